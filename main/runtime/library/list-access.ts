import { itemAt } from '../values/lookups.ts';
import { area } from './definition.ts';
import { drop, elem, head, last, size, tail } from './native/list-access.ts';

export const listAccess = area('Parts of lists', {
  'len(xs)': {
    summary: 'The number of items in a list or tuple, of characters in a string, or of keys in a dictionary.',
    example: ['len([4, 7, 2])', '3'],
    native: size,
    notation: 'aggregate',
  },
  'length(xs)': {
    summary: 'The same as `len`.',
    example: ['length([4, 7, 2])', '3'],
    native: size,
    notation: 'aggregate',
  },
  'head(xs)': { summary: 'The first item.', example: ['head([4, 7, 2])', '4'], native: head, mayReturnFunction: true },
  'tail(xs)': { summary: 'All but the first item.', example: ['tail([4, 7, 2])', '[7, 2]'], native: tail },
  'last(xs)': { summary: 'The last item.', example: ['last([4, 7, 2])', '2'], native: last, mayReturnFunction: true },
  'nth(i, xs)': {
    summary: 'The same as `xs[i]`. Positions count from 0.',
    example: ['nth(1, [4, 7, 2])', '7'],
    native: (g, site, index, list) => itemAt(g, site, list, index),
    mayReturnFunction: true,
  },
  'nth2(i, j, xss)': {
    summary: 'The same as `xss[i][j]`.',
    example: ['nth2(1, 0, [[1, 2], [3, 4]])', '3'],
    native: (g, site, i, j, lists) => itemAt(g, site, itemAt(g, site, lists, i), j),
    mayReturnFunction: true,
  },
  'take(n, xs)': {
    summary: 'The first `n` items, or all if there are fewer.',
    example: ['take(2, [4, 7, 2])', '[4, 7]'],
    source: `
def take(n, xs):
  if n <= 0: []
  else:
    match xs:
      case []: []
      case x :| rest: x :| take(n - 1, rest)`,
  },
  'drop(n, xs)': { summary: 'All but the first `n` items.', example: ['drop(2, [4, 7, 2])', '[2]'], native: drop },
  'last_n(n, xs)': {
    summary: 'The last `n` items, or all if there are fewer.',
    example: ['last_n(2, [4, 7, 2])', '[7, 2]'],
    source: 'def last_n(n, xs): drop(length(xs) - n, xs)',
  },
  'slice(from, to, xs)': {
    summary: 'The items from position `from` up to, but not including, `to`.',
    example: ['slice(1, 3, [4, 7, 2, 9])', '[7, 2]'],
    source: 'def slice(start, stop, xs): take(stop - start, drop(start, xs))',
  },
});

export const listSearch = area('Searching lists', {
  'elem(x, xs)': {
    summary: 'The same as `x in xs`.',
    example: ['elem(7, [4, 7])', 'True'],
    native: elem,
    notation: 'aggregate',
  },
  'find(test, xs)': {
    summary: '`Some` of the first item that passes `test`, or `None`.',
    example: ['find(lambda x: x > 5, [4, 7, 9])', 'Some(7)'],
    source: `
def find(_, []): None
def find(test, x :| xs): Some(x) if test(x) else find(test, xs)`,
  },
  'find_with_key(key, value, rows)': {
    summary: '`Some` of the first row that has `value` under `key`, or `None`.',
    example: ['find_with_key("id", "b", [{ id: "a" }, { id: "b" }])', 'Some({ id: "b" })'],
    source: 'def find_with_key(key, value, rows): find(lambda row: row[key] == value, rows)',
  },
  'lookup(key, pairs)': {
    summary: 'The second half of the first pair that starts with `key`. It is an error if there is none.',
    example: ['lookup("y", [("x", 10), ("y", 20)])', '20'],
    source: `
def lookup(key, []): error(f"No pair starts with {key}.")
def lookup(key, (k, v) :| pairs): v if k == key else lookup(key, pairs)`,
    mayReturnFunction: true,
  },
});
