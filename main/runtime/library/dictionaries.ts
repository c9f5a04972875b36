import { insert } from '../values/dictionaries.ts';
import { area } from './definition.ts';
import {
  difference,
  disjointUnion,
  fromPairs,
  get,
  items,
  keys,
  paired,
  values,
  withValues,
} from './native/dictionaries.ts';

export const dictionaries = area('Dictionaries', {
  'dict(pairs)': {
    summary: 'A dictionary from pairs of a key and a value. Of two equal keys, the last gives the value.',
    example: ['dict([("a", 1), ("b", 2), ("a", 3)])', '{ a: 3, b: 2 }'],
    native: fromPairs,
  },
  'get(key, d)': {
    summary: '`Some` of the value under `key`, or `None`.',
    example: ['get("a", { a: 1 })', 'Some(1)'],
    native: get,
  },
  'insert(d, key, value)': {
    summary: 'The dictionary with `value` under `key`.',
    example: ['insert({ a: 1 }, "b", 2)', '{ a: 1, b: 2 }'],
    native: insert,
  },
  'keys(d)': { summary: 'The keys, in order.', example: ['keys({ a: 1, b: 2 })', '["a", "b"]'], native: keys },
  'values(d)': { summary: 'The values, in order.', example: ['values({ a: 1, b: 2 })', '[1, 2]'], native: values },
  'items(d)': {
    summary: 'Pairs of each key and its value.',
    example: ['items({ a: 1 })', '[("a", 1)]'],
    native: items,
  },
  'dict_map(f, d)': {
    summary: 'The same keys, with `f` of each value.',
    example: ['dict_map(negate, { a: 1, b: 2 })', '{ a: -1, b: -2 }'],
    source: 'def dict_map(f, d): _with_values(d, map(f, values(d)))',
  },
  '_with_values(d, xs)': { native: withValues },
  'dict_difference(d, e)': {
    summary: 'The entries of `d` whose keys are not in `e`.',
    example: ['dict_difference({ a: 1, b: 2 }, { b: 0 })', '{ a: 1 }'],
    native: difference,
  },
  'dict_disjointUnion(d, e)': {
    summary: 'The entries of both. A key in both is an error.',
    example: ['dict_disjointUnion({ a: 1 }, { b: 2 })', '{ a: 1, b: 2 }'],
    native: disjointUnion,
  },
  'dict_intersectionWith(f, d, e)': {
    summary: 'The keys in both, each with `f` of its two values.',
    example: ['dict_intersectionWith((+), { a: 1, b: 2 }, { b: 10 })', '{ b: 12 }'],
    source: 'def dict_intersectionWith(f, d, e): dict_map(uncurry(f), _paired(d, e))',
  },
  '_paired(d, e)': { native: paired },
  'foldl_with_index(f, start, d)': {
    summary: 'Combines the entries in order, as `f(key, so_far, value)`.',
    example: ['foldl_with_index(lambda key, text, v: f"{text}{key}{v}", "", { a: 1, b: 2 })', '"a1b2"'],
    source:
      'def foldl_with_index(f, start, d): foldl(lambda so_far, (key, value): f(key, so_far, value), start, items(d))',
    mayReturnFunction: true,
  },
});
