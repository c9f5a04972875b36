import { anyTypeForms, forms, leaves, preamble, type Type, typeOfName } from './forms.ts';

export class Random {
  constructor(private state: number) {
    for (let warming = 0; warming < 3; warming++) this.below(2);
  }

  below(bound: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * bound);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}

/** A program, as it is and with a `@doc` on some of its terms. */
export interface Generated {
  plain: string;
  documented: string;
}

const docMark = '§';

/** Fills the holes of a form. Every line of a term stays to the right of where the term starts. */
function fill(random: Random, form: string, depth: number, scope: string[]): string {
  let text = '';
  for (const [index, piece] of form.split(/\$\(([\w ]+)\)/).entries()) {
    if (index % 2 === 0) {
      text += piece;
      continue;
    }
    const [type, ...names] = piece.split(' ');
    const inText = form.startsWith('f"');
    const inner = term(random, type as Type, inText ? 0 : depth - 1, [...scope, ...names]);
    const indent = ' '.repeat(text.length - text.lastIndexOf('\n') + 2);
    const mark = !inText && random.below(5) === 0 ? docMark : '';
    text += inner.includes('\n')
      ? `(${mark}(\n${indent}${inner.replaceAll('\n', `\n${indent}`)}))`
      : `(${mark}(${inner}))`;
  }
  return text;
}

function term(random: Random, type: Type, depth: number, scope: string[]): string {
  const names = scope.filter((name) => typeOfName(name) === type);
  if (names.length > 0 && random.below(depth > 0 ? 4 : 2) === 0) return random.pick(names);
  const smallest = leaves[type];
  if (smallest && (depth <= 0 || random.below(5) === 0)) return random.pick(smallest);
  if (depth > 0 && random.below(5) === 0)
    return fill(random, random.pick(anyTypeForms).replaceAll('$(T', `$(${type}`), depth, scope);
  return fill(random, depth < 0 ? forms[type][0] : random.pick(forms[type]), depth, scope);
}

/** A program whose output is the given form, with terms of at most about `depth` levels in its holes. */
export function programOf(random: Random, form: string, depth: number): Generated {
  const source = `${preamble}${fill(random, form, depth + 1, [])}\n`;
  return { plain: source.replaceAll(docMark, ''), documented: source.replaceAll(docMark, '@doc(f"""on {data.b}""") ') };
}

const calls: Record<string, string> = { fn: '($(int))', test: '($(int))', op: '($(int), $(int))' };

/** Every form, as a document's output. A function is called. */
export const everyForm: string[] = [
  ...Object.entries(forms).flatMap(([type, each]) =>
    each.map((form) => (calls[type] ? `(${form})${calls[type]}` : form)),
  ),
  ...anyTypeForms.flatMap((form) => ['int', 'ints'].map((type) => form.replaceAll('$(T', `$(${type}`))),
];

/** Data of one fixed shape. Its cells come from few values, so that ties, zeros and repeats are common. */
export function dataOf(random: Random) {
  const int = () => random.below(5) - (random.below(6) === 0 ? 1 : 0);
  const ints = (length: number) => Array.from({ length }, int);
  const key = () => random.pick(['p', 'q']);
  const bool = () => random.below(2) === 0;
  const rows = Array.from({ length: 3 }, () => ({ k: key(), n: int() }));
  const cells = { a: int(), b: int(), c: int(), i: random.below(2), t: bool(), u: bool(), k: key(), l: key() };
  return { ...cells, xs: ints(4), ys: ints(3), grid: [ints(2), ints(2)], rows, d: { p: int(), q: int() } };
}
