import type { Sticking } from '../parse/sticking.ts';
import { T, valueEnds } from '../parse/token.ts';
import { type Advice, after, before, between } from '../report.ts';

/** The advice for a form of expression that Python or JavaScript has and Fluid lacks, if the parser stopped at one. */
export function foreignExpression(sticking: Sticking): Advice | undefined {
  const { token, previous, next, list, opener } = sticking;
  const { report } = list;
  if (token.text === '=') return equalsSign(sticking);
  if (token.type === T.FOR) return comprehension(sticking);
  if (opener.type === T.LBRACE && !sticking.inPattern) {
    const index = list.seek(sticking.openerAt + 1, ({ type }) => type === T.FOR);
    if (list.at(index).type === T.FOR) return comprehension({ ...sticking, index });
  }
  if (token.type === T.COLON && sticking.within === 'callArguments') return equalsSign(sticking);
  if (token.type === T.BAR && sticking.within === 'matchCase') {
    return { message: 'A `case` has one pattern.', hint: 'Give each its own `case`, or test with `if x in [a, b]`.' };
  }
  if (sticking.within === 'subscript') {
    const advice = subscript(sticking);
    if (advice) return advice;
  }
  if (
    (token.text === '*' || token.text === '**' || token.text === '...') &&
    !valueEnds.has(previous.type) &&
    next.start === token.end
  ) {
    const message = `Fluid has no \`${token.text}\` to spread or gather values.`;
    if (sticking.inPattern)
      return { message, hint: 'Take a list. The pattern `x :| rest` matches its first element and the rest.' };
    if (opener.type === T.LBRACE)
      return { message, hint: 'Add a key with `insert(d, key, value)`, or merge with `dict_disjointUnion(d, e)`.' };
    return { message, hint: 'Join lists with `xs ++ ys`, and pass arguments one by one.' };
  }
  switch (token.text) {
    case '...':
      return {
        message: 'A range has two dots.',
        hint: 'Write `[1 .. 10]`, which includes both ends.',
        fixes: sticking.within === 'list' ? report.rewrite(token, '..') : undefined,
      };
    case '::':
      return { message: 'Fluid writes `:|` to put an element before a list.', fixes: report.rewrite(token, ':|') };
    case '=>':
    case '->':
      if (sticking.within === 'lambda' || sticking.within === 'matchCase') {
        return {
          message: `Fluid writes \`:\` in place of \`${token.text}\`.`,
          fixes: report.fix('Write `:`', [between(after(previous), token), ':']),
        };
      }
      return {
        message: `Fluid has no \`${token.text}\`.`,
        hint: 'A function is written `lambda x: x + 1`, and "at least" is `>=`.',
      };
    case '?':
      return { message: 'Fluid has no `?`.', hint: 'A choice between two values is written `a if test else b`.' };
    case '@':
      return {
        message: '`@` is not an operator.',
        hint: 'Multiply matrices with `mat_mul(a, b)`, after `import lib.matrix`.',
      };
    case ';':
      return {
        message: 'Fluid has no `;`.',
        hint: 'Give each definition its own line.',
        fixes: next.text === '' ? report.fix('Remove `;`', [token, '']) : undefined,
      };
    case ':=':
    case '+=':
    case '-=':
    case '*=':
      return {
        message: `Fluid has no \`${token.text}\`.`,
        hint: 'Name a value with `def name: value`. That works among the qualifiers of a comprehension too.',
      };
    case 'then':
      return { message: 'An `if` has `:` after its test, not `then`.', hint: 'Write `if test: a else: b`.' };
    default:
      return undefined;
  }
}

const keywordHints = new Map(
  Object.entries({
    key: 'To sort by a key, write `sort_by(key, xs)`. The greatest by a key is `last(sort_by(key, xs))`.',
    reverse: 'To sort from high to low, write `reverse(sorted(xs))`.',
    load_csv: 'Options go in a dictionary: `load_csv_with({ separator: ";" }, path)`.',
    load_xlsx: 'Options go in a dictionary: `load_xlsx_with({ sheet: "Sales" }, path)`.',
    dict: 'A dictionary is written `{ a: 1, b: 2 }`.',
  }),
);

function equalsSign({ token, previous, list, index, within, openerAt, inPattern }: Sticking): Advice {
  const { report } = list;
  const colon = report.fix('Write `:`', [between(after(previous), token), report.text[token.end] === ' ' ? ':' : ': ']);
  const isNamed =
    [T.NAME, T.STRING].includes(previous.type) && (index - 2 === openerAt || list.at(index - 2).type === T.COMMA);
  if (within === 'splice' && list.at(index + 1).type === T.SPLICE_END) {
    return {
      message: 'A splice cannot end with `=`.',
      hint: `Write the label out: \`${previous.text}={${previous.text}}\`.`,
    };
  }
  if (within === 'entry')
    return { message: 'A dictionary has `:` between a key and its value, not `=`.', fixes: colon };
  if (inPattern) {
    return {
      message: 'A parameter cannot have a default value.',
      hint: 'Pass it in every call, or define a second function that does.',
    };
  }
  if (within === 'callArguments' && isNamed) {
    const callee = list.at(openerAt - 1);
    const hint =
      callee.type === T.CONSTRUCTOR
        ? `A view takes one dictionary: \`${callee.text}({ ${previous.text}: … })\`.`
        : (keywordHints.get(previous.text) ??
          keywordHints.get(callee.text) ??
          `Pass the arguments in order, without \`${previous.text}=\`.`);
    return { message: 'Fluid has no keyword arguments.', hint };
  }
  if (token.type === T.COLON)
    return { message: 'This `:` cannot stand among arguments.', hint: 'A dictionary needs braces: `{ key: value }`.' };
  if (within === 'item' && list.at(index - 2).type === T.ITEM_START) {
    return {
      message: 'Fluid has no `=`.',
      hint: `Define a name with \`def ${previous.text}: …\`, or compare with \`==\`.`,
    };
  }
  return { message: 'Fluid compares with `==`, and has no `=`.', fixes: report.rewrite(token, '==') };
}

function comprehension({ list, index, opener, openerAt, within }: Sticking): Advice | undefined {
  const { report } = list;
  const closerAt = list.partners[openerAt];
  const stop = (type: number) => list.seek(openerAt + 1, (token, at) => token.type === type || at === index);
  const isSole = stop(T.COMMA) === index;
  if (within === 'callArguments' || within === 'group') {
    const closer = list.at(closerAt);
    const fixes =
      within === 'group'
        ? report.fix('Use square brackets', [opener, '['], [closer, ']'])
        : report.fix('Add square brackets', [after(opener), '['], [before(closer), ']']);
    return {
      message: 'A comprehension needs square brackets.',
      hint: 'Write `[e for x in xs]`, as in `sum([r.n for r in rows])`.',
      fixes: isSole ? fixes : undefined,
    };
  }
  if (within === 'list') {
    const fixes = report.fix('Add parentheses', [after(opener), '('], [after(list.at(index - 1)), ')']);
    return {
      message: 'A comprehension gives one value for each element.',
      hint: 'For a tuple, add parentheses: `[(a, b) for …]`.',
      fixes: list.at(index - 1).type === T.COMMA ? undefined : fixes,
    };
  }
  if (opener.type !== T.LBRACE) return undefined;
  const colon = stop(T.COLON);
  if (colon === index)
    return { message: 'Fluid has no sets.', hint: 'For the distinct values of a list, write `nub([e for x in xs])`.' };
  const pair = `(${list.source(openerAt + 1, colon)}, ${list.source(colon + 1, index)})`;
  const fixes = report.rewrite(list.extent(openerAt, closerAt + 1), `dict([${pair} ${list.source(index, closerAt)}])`);
  return {
    message: 'Fluid has no dictionary comprehensions.',
    hint: 'Build it from pairs: `dict([(key, value) for x in xs])`.',
    fixes,
  };
}

function subscript({ token, list, openerAt }: Sticking): Advice | undefined {
  const closerAt = list.partners[openerAt];
  if (token.type === T.DOTS) {
    return { message: 'A slice is written with `:`.', hint: '`xs[1:3]` is the elements at 1 and 2.' };
  }
  if (token.type === T.COMMA && list.at(openerAt).first) {
    const fixes = list.report.fix('Add `,`', [after(list.at(openerAt - 1)), ',']);
    return {
      message: 'This list is read as an index into the line above.',
      hint: 'A comma is missing between them.',
      fixes,
    };
  }
  if (token.type === T.COMMA) {
    const inside = list.source(openerAt + 1, closerAt);
    const fixes = inside.includes(':')
      ? undefined
      : list.report.rewrite(list.extent(openerAt, closerAt + 1), ` ! (${inside})`);
    return {
      message: 'Square brackets take one index.',
      hint: 'A cell of a matrix is `m ! (i, j)`. For a list of lists, write `xs[i][j]`.',
      fixes,
    };
  }
  if (token.type !== T.COLON && token.text !== '::') return undefined;
  return {
    message: 'A slice has no step.',
    hint: 'Reverse a list with `reverse(xs)`. For every other element, write `[x for i, x in enumerate(xs) if i % 2 == 0]`.',
  };
}
