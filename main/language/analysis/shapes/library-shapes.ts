import {
  anyFieldOf,
  apply,
  argumentOf,
  dictionaryOf,
  either,
  elementOf,
  fieldsOf,
  listOf,
  type Shape,
  someOf,
  tupleOf,
  unknown,
} from './shape.ts';

type Rule = (...args: Shape[]) => Shape;

const last: Rule = (...args) => args.at(-1) ?? unknown;

/** For a function whose first argument is a test or a key. Calling that is how its parameter's shape is learnt. */
const testing =
  (result: (xs: Shape) => Shape): Rule =>
  (test, xs) => {
    apply(test, elementOf(xs));
    return result(xs);
  };

const foldl: Rule = (f, z, xs) => either(z, apply(f, z, elementOf(xs)));
const fold1: Rule = (f, xs) => either(elementOf(xs), apply(f, elementOf(xs), elementOf(xs)));
const first: Rule = (value) => value;

/** Under their names, the library functions that pass records along. The others give an unknown shape. */
const groups: [names: string, rule: Rule][] = [
  ['id debug_log tail reverse nub sorted mergesort take drop last_n slice', last],
  ['const intersperse insert dict_difference', first],
  ['max min concat2 dict_disjointUnion', either],
  ['head last nth', (...args) => elementOf(last(...args))],
  ['nth2', (_i, _j, xss) => elementOf(elementOf(xss))],
  ['concat', elementOf],
  ['append', (pair) => either(argumentOf(pair, 0), argumentOf(pair, 1))],
  ['repeat', (_n, x) => listOf(x)],
  ['iterate', (_n, f, x) => listOf(either(x, apply(f, x)))],
  ['map', (f, xs) => listOf(apply(f, elementOf(xs)))],
  ['concat_map', (f, xs) => apply(f, elementOf(xs))],
  ['filter_map', (f, xs) => listOf(argumentOf(apply(f, elementOf(xs)), 0))],
  ['filter sort_by', testing((xs) => xs)],
  ['count_if', testing(() => unknown)],
  ['find', testing((xs) => someOf(elementOf(xs)))],
  ['find_with_key', (_key, _value, rows) => someOf(elementOf(rows))],
  ['lookup', (_key, pairs) => argumentOf(elementOf(pairs), 1)],
  ['split_on', testing((xs) => tupleOf(xs, xs))],
  ['span', testing((xs) => dictionaryOf(Object.entries({ init: xs, rest: xs })))],
  ['group_on', (key, rows) => listOf(dictionaryOf(Object.entries({ key: apply(key, elementOf(rows)), rows })))],
  ['group_by', (same, xs) => testing(listOf)(apply(same, elementOf(xs)), xs)],
  ['zip', (xs, ys) => listOf(tupleOf(elementOf(xs), elementOf(ys)))],
  ['zip_with', (f, xs, ys) => listOf(apply(f, elementOf(xs), elementOf(ys)))],
  ['unzip', (pairs) => tupleOf(...[0, 1].map((side) => listOf(argumentOf(elementOf(pairs), side))))],
  ['enumerate', (xs) => listOf(tupleOf(unknown, elementOf(xs)))],
  ['foldl', foldl],
  ['foldr', (f, z, xs) => either(z, apply(f, elementOf(xs), z))],
  ['foldl1 foldr1', fold1],
  ['scanl scanl1', (...args) => listOf(foldl(...args))],
  ['fst from_some', (value) => argumentOf(value, 0)],
  ['snd', (pair) => argumentOf(pair, 1)],
  ['swap', (pair) => tupleOf(argumentOf(pair, 1), argumentOf(pair, 0))],
  ['first', (f, pair) => tupleOf(apply(f, argumentOf(pair, 0)), argumentOf(pair, 1))],
  ['second', (f, pair) => tupleOf(argumentOf(pair, 0), apply(f, argumentOf(pair, 1)))],
  ['from_option', (option, fallback) => either(argumentOf(option, 0), fallback)],
  ['compose', (f, g, x) => apply(f, apply(g, x))],
  ['flip', (f, x, y) => apply(f, y, x)],
  ['on', (op, key, x, y) => apply(op, apply(key, x), apply(key, y))],
  ['get', (_key, d) => someOf(anyFieldOf(d))],
  ['values', (d) => listOf(anyFieldOf(d))],
  ['items', (d) => listOf(tupleOf(unknown, anyFieldOf(d)))],
  ['dict_map', (f, d) => dictionaryOf([...fieldsOf(d)].map(([key, value]) => [key, apply(f, value)]))],
];

export const libraryShapes: ReadonlyMap<string, Rule> = new Map(
  groups.flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule] as const)),
);
