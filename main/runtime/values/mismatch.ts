import { nearest } from '../../language/index.ts';
import { Fault } from '../fault.ts';
import type { Graph } from '../graph/graph.ts';
import {
  CLOSURE,
  CONS,
  DICTIONARY,
  FLOAT,
  isNumberKind,
  MATRIX,
  NIL,
  type SiteId,
  STRING,
  type Vertex,
} from '../graph/vertex.ts';
import { applicationOf } from './closures.ts';
import { constructorOf } from './constructors.ts';
import { entriesOf } from './dictionaries.ts';
import { columnCount, rowCount } from './matrices.ts';
import { show } from './show.ts';

/** The faults of a value in the wrong place, in the author's words. */

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Such as `the string "3"`. */
export function phrase(g: Graph, value: Vertex): string {
  const kind = g.kind(value);
  if (kind === MATRIX) return `a matrix of ${rowCount(g, g.c(value))} by ${columnCount(g, g.c(value))}`;
  if (kind === NIL) return 'an empty list';
  if (kind === CLOSURE) {
    const { info, args } = applicationOf(g, value);
    const name = info.name ? `the function \`${info.name}\`` : 'a lambda';
    return args.length === 0 ? name : `${name} with only ${args.length} of its ${info.arity} arguments`;
  }
  const nouns: Record<number, string> = {
    [STRING]: 'the string ',
    [CONS]: 'the list ',
    [DICTIONARY]: 'the dictionary ',
  };
  return (isNumberKind(kind) ? 'the number ' : (nouns[kind] ?? '')) + show(g, value);
}

const isNone = (g: Graph, value: Vertex) => constructorOf(g, value)?.name === 'None';

const missingHint = 'None marks a missing value. Leave such rows out first, as in `[r for r in rows if r.x != None]`.';

/** What to write instead, when a function stands where its result was meant. */
function unfinishedCallHint(g: Graph, value: Vertex): string | undefined {
  const { info, args } = applicationOf(g, value);
  const given = args.map((arg) => show(g, arg, 20));
  if (info.parameters && info.name === 'range' && args.length === 1) {
    return `\`range\` takes 2 arguments, the start and the end: write \`range(0, ${given[0]})\`.`;
  }
  if (info.parameters) return `It is called as \`${info.name}(${info.parameters.join(', ')})\`.`;
  return info.name && `Call \`${info.name}\` with ${counted(info.arity, 'argument')}.`;
}

export function hintFor(g: Graph, expected: string, value: Vertex): string | undefined {
  const kind = g.kind(value);
  if (kind === CLOSURE) return unfinishedCallHint(g, value);
  if (isNone(g, value)) return missingHint;
  if (constructorOf(g, value)?.name === 'Some')
    return 'Take the value out with `from_some`, `from_option` or a `match`.';
  if (expected === 'True or False')
    return 'Only a Boolean is true or false. Write the test out, as in `x != 0` or `xs != []`.';
  if (expected === 'a whole number' && kind === FLOAT) return 'Use `//` to divide, or `round`, `floor` or `int`.';
  if (expected.endsWith('number') && kind === STRING) return 'Convert it with `float` or `int`.';
  if (expected === 'a string' && isNumberKind(kind)) return 'Convert it with `str`.';
  if (expected === 'a list' && kind === DICTIONARY) return 'Use `keys(d)`, `values(d)` or `items(d)`.';
  if (expected === 'a list' && kind === STRING) return 'Use `split(separator, text)` to make a list of it.';
  return undefined;
}

export function mismatch(g: Graph, site: SiteId, expected: string, value: Vertex): Fault {
  const message = `\`${g.sites[site].operation}\` needs ${expected}, but got ${phrase(g, value)}.`;
  return new Fault(site, message, hintFor(g, expected, value), [value]);
}

export function operandMismatch(g: Graph, site: SiteId, a: Vertex, b: Vertex): Fault {
  const { operation } = g.sites[site];
  const wrong = isNumberKind(g.kind(a)) ? b : a;
  const joinable = [a, b].every((operand) => [STRING, CONS, NIL].includes(g.kind(operand)));
  let hint = hintFor(g, 'a number', wrong);
  if (operation === '+' && joinable) hint = 'Strings and lists are joined with `++`.';
  else if (operation === '+' && g.kind(wrong) === STRING)
    hint = 'Convert the string with `float`, or make text with f"{a}{b}".';
  else if ([CONS, NIL].includes(g.kind(wrong)))
    hint = `To work on each item, write \`[x ${operation} … for x in xs]\`.`;
  return new Fault(site, `\`${operation}\` needs two numbers, but got ${phrase(g, a)} and ${phrase(g, b)}.`, hint, [
    wrong,
  ]);
}

export function incomparable(g: Graph, site: SiteId, a: Vertex, b: Vertex): Fault {
  const kinds = [g.kind(a), g.kind(b)];
  const odd = [a, b].find((value) => isNone(g, value) || g.kind(value) === CLOSURE);
  const mixed = kinds.includes(STRING) && kinds.some(isNumberKind);
  const hint = mixed ? 'Convert one of them with `str`, `int` or `float`.' : odd && hintFor(g, '', odd);
  const message = `Cannot compare ${phrase(g, a)} with ${phrase(g, b)}.`;
  return new Fault(site, message, hint || undefined, odd ? [odd] : [a, b]);
}

export function missingField(g: Graph, site: SiteId, target: Vertex, key: string, keyVertex: Vertex): Fault {
  const keys = entriesOf(g, target).map((entry) => entry.key);
  const near = nearest(key, keys);
  const listed = keys.slice(0, 40).map((name) => JSON.stringify(name).replace(/^"(\w+)"$/, '$1'));
  const has =
    keys.length === 0 ? 'This dictionary is empty.' : `It has: ${listed.join(', ')}${keys.length > 40 ? ', …' : '.'}`;
  const method = ['keys', 'values', 'items'].includes(key)
    ? `Write \`${key}(d)\`.`
    : key === 'get'
      ? 'Write `get(key, d)`.'
      : undefined;
  const hint = near === undefined ? method : `Did you mean ${JSON.stringify(near)}?`;
  return new Fault(site, `There is no field ${JSON.stringify(key)} here. ${has}`, hint, [keyVertex, target]);
}

const methodSpellings = new Map(
  Object.entries({
    append: 'xs ++ [x]',
    extend: 'xs ++ ys',
    sort: 'sorted(xs)',
    reverse: 'reverse(xs)',
    count: 'count_if(test, xs)',
    length: 'len(xs)',
    size: 'len(xs)',
    sum: 'sum(xs)',
    mean: 'mean(xs)',
    max: 'maximum(xs)',
    min: 'minimum(xs)',
    upper: 'upper(text)',
    lower: 'lower(text)',
    strip: 'strip(text)',
    split: 'split(separator, text)',
    join: 'join(intersperse(strings, separator))',
    find: 'find_str(needle, text)',
    format: 'f"{x} text"',
    shape: 'dims(m)',
  }),
);

export function noFields(g: Graph, site: SiteId, target: Vertex, key: string): Fault {
  const spelling = methodSpellings.get(key);
  let hint = spelling ? `Fluid has no methods. Write \`${spelling}\`.` : hintFor(g, '', target);
  if (!hint && g.kind(target) === CONS) hint = `For a column of a table, write \`[r.${key} for r in rows]\`.`;
  return new Fault(site, `\`.${key}\` needs a dictionary, but got ${phrase(g, target)}.`, hint, [target]);
}
