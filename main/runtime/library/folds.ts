import { area } from './definition.ts';
import { stoppingAt, sum } from './native/aggregates.ts';

export const folds = area('Folds', {
  'sum(xs)': {
    summary: 'The total of a list of numbers.',
    example: ['sum([4, 7, 2])', '13'],
    native: sum,
    notation: 'aggregate',
  },
  'maximum(xs)': {
    summary: 'The greatest item.',
    example: ['maximum([4, 7, 2])', '7'],
    source: 'def maximum(xs): foldl1(max, xs)',
  },
  'minimum(xs)': {
    summary: 'The least item.',
    example: ['minimum([4, 7, 2])', '2'],
    source: 'def minimum(xs): foldl1(min, xs)',
  },
  'count_if(test, xs)': {
    summary: 'How many items pass `test`.',
    example: ['count_if(lambda x: x > 3, [4, 7, 2])', '2'],
    source: 'def count_if(test, xs): length(filter(test, xs))',
  },
  'any(xs)': {
    summary: 'Whether some item is `True`.',
    example: ['any([False, True])', 'True'],
    native: stoppingAt(true),
    notation: 'aggregate',
  },
  'all(xs)': {
    summary: 'Whether every item is `True`.',
    example: ['all([False, True])', 'False'],
    native: stoppingAt(false),
    notation: 'aggregate',
  },
  'foldl(f, start, xs)': {
    summary: 'Combines the items from the left, as `f(so_far, x)`.',
    example: ['foldl((-), 10, [1, 2])', '7'],
    source: `
def foldl(_, so_far, []): so_far
def foldl(f, so_far, x :| xs): foldl(f, f(so_far, x), xs)`,
    mayReturnFunction: true,
  },
  'foldr(f, start, xs)': {
    summary: 'Combines the items from the right, as `f(x, so_far)`.',
    example: ['foldr((-), 10, [1, 2])', '9'],
    source: `
def foldr(_, start, []): start
def foldr(f, start, x :| xs): f(x, foldr(f, start, xs))`,
    mayReturnFunction: true,
  },
  'foldl1(f, xs)': {
    summary: '`foldl`, starting with the first item.',
    example: ['foldl1((-), [10, 1, 2])', '7'],
    source: `
def foldl1(_, []): error("It needs at least one item, but the list is empty.")
def foldl1(f, x :| xs): foldl(f, x, xs)`,
    mayReturnFunction: true,
  },
  'foldr1(f, xs)': {
    summary: '`foldr`, starting with the last item.',
    example: ['foldr1((-), [1, 2, 10])', '9'],
    source: `
def foldr1(_, []): error("It needs at least one item, but the list is empty.")
def foldr1(_, [x]): x
def foldr1(f, x :| xs): f(x, foldr1(f, xs))`,
    mayReturnFunction: true,
  },
  'scanl(f, start, xs)': {
    summary: 'Each step of `foldl`, with `start`.',
    example: ['scanl((+), 0, [4, 7])', '[0, 4, 11]'],
    source: 'def scanl(f, start, xs): start :| scanl1(f, start, xs)',
  },
  'scanl1(f, start, xs)': {
    summary: 'Each step of `foldl`, without `start`.',
    example: ['scanl1((+), 0, [4, 7])', '[4, 11]'],
    source: `
def scanl1(_, _, []): []
def scanl1(f, so_far, x :| xs):
  match f(so_far, x):
    case step: step :| scanl1(f, step, xs)`,
  },
});
