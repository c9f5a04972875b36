import { calculate, cellIndex, equal, order } from './plain-operators.ts';
import {
  as,
  boolean,
  cellsOf,
  construct,
  dictionary,
  entriesOf,
  everyPart,
  fail,
  intOf,
  isList,
  isTrue,
  itemsOf,
  list,
  number,
  numberOf,
  record,
  show,
  string,
  textOf,
  type Value,
} from './plain-values.ts';

export type Primitive = (...args: Value[]) => Value;

const onNumber =
  (isFloat: boolean | 'same', compute: (x: number) => number): Primitive =>
  (x) =>
    number(
      compute(x.kind === 'construct' ? Number(isTrue(x)) : numberOf(x)),
      isFloat === 'same' ? x.kind === 'float' : isFloat,
      [x],
    );
const onString =
  (compute: (text: string) => string): Primitive =>
  (x) =>
    string(compute(textOf(x)), [x]);
const halfToEven = (x: number) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));
const meanOf = (xs: number[]) => xs.reduce((a, b) => a + b, 0) / xs.length;
const pairsOf = (d: Value) => entriesOf(d).map(({ key, value }): [Value, Value] => [key, value]);
const valueIn = (d: Value, key: Value) => as('dictionary', d).entries.get(textOf(key))?.value;

export const plainText = (value: Value) => (value.kind === 'string' ? value.text : show(value));

/** Each cell of a sorted list depends on every key. */
function sortOn(keyList: Value, xs: Value): Value {
  const [keys, items] = [itemsOf(keyList), itemsOf(xs)];
  if (items.length < 2) return xs;
  const sorted = [...items.keys()].sort((a, b) => order(keys[a], keys[b], [])).map((at) => items[at]);
  return list(sorted, [...keys.flatMap(everyPart), ...cellsOf(xs)]);
}

/** Each cell of a group depends on its own row's key. */
function group(keyList: Value, xs: Value): Value {
  const [keys, items, cells] = [itemsOf(keyList), itemsOf(xs), cellsOf(xs)];
  const under = (at: number) => [...everyPart(keys[at]), cells[at]];
  const listed = (positions: number[], item: (at: number) => Value) =>
    positions.reduceRight(
      (tail, at) => construct('Cons', [item(at), tail], under(at)),
      construct('Nil', [], [cells[items.length]]),
    );
  const like = (at: number) => [...keys.keys()].filter((other) => equal(keys[at], keys[other], []));
  const firsts = [...keys.keys()].filter((at) => like(at)[0] === at);
  return listed(firsts, (at) => record({ key: keys[at], rows: listed(like(at), (other) => items[other]) }, under(at)));
}

/** Only the counts are modelled, each of which depends on the numbers in its bin. */
function bars(bins: Value, xs: Value): Value {
  const numbers = itemsOf(xs).map(numberOf);
  if (numbers.length === 0) return xs;
  const [low, high, count] = [Math.min(...numbers), Math.max(...numbers), intOf(bins)];
  const binOf = (x: number) =>
    Math.min(count - 1, Math.floor(low === high ? count / 2 : ((x - low) * count) / (high - low)));
  const bar = (_: unknown, bin: number) => {
    const inside = itemsOf(xs).filter((x) => binOf(numberOf(x)) === bin);
    return record({ segments: list([record({ z: number(inside.length, false, inside) }, [])], []) }, []);
  };
  return list(Array.from({ length: count }, bar), [bins, xs]);
}

/** The library functions that have no definition in Fluid. */
export const primitives: Record<string, Primitive> = {
  abs: onNumber('same', Math.abs),
  negate: onNumber('same', (x) => -x),
  floor: onNumber(false, Math.floor),
  ceiling: onNumber(false, Math.ceil),
  round: onNumber(false, halfToEven),
  int: onNumber(false, Math.trunc),
  float: onNumber(true, (x) => x),
  ...Object.fromEntries(
    (['sqrt', 'exp', 'log', 'sin', 'cos'] as const).map((name) => [name, onNumber(true, Math[name])]),
  ),
  round_to(digits, x) {
    const scaled = numberOf(x) * 10 ** intOf(digits);
    const isTie = Number.isInteger(numberOf(x) * 4) && Math.abs(scaled % 1) === 0.5;
    return number(
      isTie ? halfToEven(scaled) / 10 ** intOf(digits) : Number(numberOf(x).toFixed(intOf(digits))),
      x.kind === 'float',
      [digits, x],
    );
  },
  quot: (a, b) => calculate('quot', a, b),
  rem: (a, b) => calculate('rem', a, b),
  mean: (xs) => number(meanOf(itemsOf(xs).map(numberOf)), true, itemsOf(xs)),
  stdev(xs) {
    const numbers = itemsOf(xs).map(numberOf);
    const squares = numbers.reduce((total, x) => total + (x - meanOf(numbers)) ** 2, 0);
    return numbers.length < 2 ? fail() : number(Math.sqrt(squares / (numbers.length - 1)), true, itemsOf(xs));
  },
  str: (x) => string(plainText(x), everyPart(x)),
  lower: onString((text) => text.toLowerCase()),
  upper: onString((text) => text.toUpperCase()),
  strip: onString((text) => text.trim()),
  find_str: (needle, text) => number(textOf(text).indexOf(textOf(needle)), false, [needle, text]),
  split: (mark, text) =>
    list(
      textOf(text)
        .split(textOf(mark))
        .map((piece) => string(piece, [mark, text])),
      [mark, text],
    ),
  error: (_message) => fail(),
  debug_log: (x) => x,
  len(x) {
    if (isList(x)) return number(itemsOf(x).length, false, cellsOf(x));
    return number(x.kind === 'string' ? x.text.length : entriesOf(x).length, false, [x]);
  },
  get: (key, d) => construct(valueIn(d, key) ? 'Some' : 'None', [valueIn(d, key) ?? []].flat(), [key]),
  insert: (d, key, value) => dictionary([...pairsOf(d), [key, value]], [d]),
  items: (d) =>
    list(
      pairsOf(d).map((pair) => construct('Pair', pair, [d])),
      [d],
    ),
  _with_values: (d, xs) =>
    dictionary(
      pairsOf(d).map(([key], index) => [key, itemsOf(xs)[index]]),
      [d],
    ),
  dict_difference: (d, e) =>
    dictionary(
      pairsOf(d).filter(([key]) => !valueIn(e, key)),
      [d, e],
    ),
  dict_disjointUnion: (d, e) =>
    pairsOf(d).some(([key]) => valueIn(e, key)) ? fail() : dictionary([...pairsOf(d), ...pairsOf(e)], [d, e]),
  _paired(d, e) {
    const shared = pairsOf(d).filter(([key]) => valueIn(e, key));
    return dictionary(
      shared.map(([key, value]) => [key, construct('Pair', [value, valueIn(e, key) ?? fail()], [])]),
      [d, e],
    );
  },
  dims: (m) => construct('Pair', [as('matrix', m).rows, as('matrix', m).columns], [m]),
  matrixUpdate: (m, position, value) => ({
    ...as('matrix', m),
    cells: as('matrix', m).cells.with(cellIndex(m, position), value),
    from: [m],
  }),
  _wholly_equal: (a, b) => boolean(equal(a, b, []), [a, b].flatMap(everyPart)),
  _sort_on: sortOn,
  _group: group,
  _bars: bars,
};
