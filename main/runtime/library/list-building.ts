import { concatenate, range } from '../values/lists.ts';
import { area } from './definition.ts';
import { nub, reverse } from './native/list-building.ts';

export const listBuilding = area('Building lists', {
  'range(from, to)': {
    summary: 'The Ints from `from` up to, but not including, `to`. `[a .. b]` includes both ends.',
    example: ['range(0, 3)', '[0, 1, 2]'],
    native: (g, site, from, to) => range(g, site, from, to, false),
  },
  'range2d((i0, j0), (i1, j1))': {
    summary: 'Every pair from `range(i0, i1)` and `range(j0, j1)`, row by row.',
    example: ['range2d((0, 0), (2, 1))', '[(0, 0), (1, 0)]'],
    source: 'def range2d((i0, j0), (i1, j1)): [(i, j) for i in range(i0, i1) for j in range(j0, j1)]',
  },
  'map(f, xs)': {
    summary: '`f` of each item.',
    example: ['map(lambda x: x * 2, [4, 7])', '[8, 14]'],
    source: `
def map(_, []): []
def map(f, x :| xs): f(x) :| map(f, xs)`,
  },
  'filter(test, xs)': {
    summary: 'The items that pass `test`.',
    example: ['filter(lambda x: x > 3, [4, 2, 7])', '[4, 7]'],
    source: `
def filter(_, []): []
def filter(test, x :| xs): x :| filter(test, xs) if test(x) else filter(test, xs)`,
  },
  'filter_map(f, xs)': {
    summary: 'The value inside each `Some` that `f` gives. Each `None` is left out.',
    example: ['filter_map(get("n"), [{ n: 1 }, {}])', '[1]'],
    source: `
def filter_map(_, []): []
def filter_map(f, x :| xs):
  match f(x):
    case None: filter_map(f, xs)
    case Some(y): y :| filter_map(f, xs)`,
  },
  'concat(xss)': {
    summary: 'Joins a list of lists.',
    example: ['concat([[1], [2, 3]])', '[1, 2, 3]'],
    source: `
def concat([]): []
def concat(xs :| xss): concat2(xs, concat(xss))`,
  },
  'concat2(xs, ys)': {
    summary: 'The same as `xs ++ ys`.',
    example: ['concat2([1], [2, 3])', '[1, 2, 3]'],
    native: concatenate,
  },
  'append((xs, ys))': {
    summary: 'Joins a pair of lists. To add one item, write `xs ++ [x]`.',
    example: ['append(([1], [2, 3]))', '[1, 2, 3]'],
    source: 'def append((xs, ys)): concat2(xs, ys)',
  },
  'concat_map(f, xs)': {
    summary: 'Joins the lists that `f` gives.',
    example: ['concat_map(lambda x: [x, -x], [1, 2])', '[1, -1, 2, -2]'],
    source: 'def concat_map(f, xs): concat(map(f, xs))',
  },
  'reverse(xs)': {
    summary: 'The items from last to first.',
    example: ['reverse([4, 7, 2])', '[2, 7, 4]'],
    native: reverse,
  },
  'intersperse(xs, separator)': {
    summary: 'Puts `separator` between the items.',
    example: ['intersperse([1, 2, 3], 0)', '[1, 0, 2, 0, 3]'],
    source: `
def intersperse([], _): []
def intersperse(x :| xs, separator): x :| _each_after(separator, xs)`,
  },
  '_each_after(separator, xs)': {
    source: `
def _each_after(_, []): []
def _each_after(separator, x :| xs): separator :| x :| _each_after(separator, xs)`,
  },
  'nub(xs)': {
    summary: 'The distinct items, in order of first appearance.',
    example: ['nub(["b", "a", "b"])', '["b", "a"]'],
    native: nub,
  },
  'zip(xs, ys)': {
    summary: 'Pairs the items of two lists, up to the end of the shorter.',
    example: ['zip([1, 2, 3], ["a", "b"])', '[(1, "a"), (2, "b")]'],
    source: 'def zip(xs, ys): zip_with(lambda x, y: (x, y), xs, ys)',
  },
  'zip_with(f, xs, ys)': {
    summary: '`f` of the items at each position, up to the end of the shorter list.',
    example: ['zip_with((*), [2, 3], [10, 100])', '[20, 300]'],
    source: `
def zip_with(_, [], _): []
def zip_with(_, _ :| _, []): []
def zip_with(f, x :| xs, y :| ys): f(x, y) :| zip_with(f, xs, ys)`,
  },
  'unzip(pairs)': {
    summary: 'The first halves and the second halves, as a pair of lists.',
    example: ['unzip([(1, "a"), (2, "b")])', '([1, 2], ["a", "b"])'],
    source: 'def unzip(pairs): (map(fst, pairs), map(snd, pairs))',
  },
  'enumerate(xs)': {
    summary: 'Pairs each item with its position.',
    example: ['enumerate(["a", "b"])', '[(0, "a"), (1, "b")]'],
    source: 'def enumerate(xs): _numbered(0, xs)',
  },
  '_numbered(i, xs)': {
    source: `
def _numbered(_, []): []
def _numbered(i, x :| xs): (i, x) :| _numbered(i + 1, xs)`,
  },
  'iterate(n, f, x)': {
    summary: 'The first `n` of `x`, `f(x)`, `f(f(x))` and so on.',
    example: ['iterate(4, lambda x: x * 2, 1)', '[1, 2, 4, 8]'],
    source: `
def iterate(n, f, x):
  if n <= 0: []
  elif n <= 1: [x]
  else: x :| iterate(n - 1, f, f(x))`,
  },
  'repeat(n, x)': {
    summary: 'A list that holds `x`, `n` times.',
    example: ['repeat(3, "a")', '["a", "a", "a"]'],
    source: 'def repeat(n, x): [] if n <= 0 else x :| repeat(n - 1, x)',
  },
});
