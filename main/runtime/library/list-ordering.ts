import { area } from './definition.ts';
import { group, sortOn } from './native/list-ordering.ts';

export const listOrdering = area('Sorting and grouping', {
  'sorted(xs)': {
    summary: 'The items in ascending order. Lists and tuples are ordered by their first difference.',
    example: ['sorted([4, 7, 2])', '[2, 4, 7]'],
    native: (g, site, list) => sortOn(g, site, list, list),
  },
  'sort_by(key, xs)': {
    summary: 'The items in ascending order of `key`. Items with equal keys keep their order.',
    example: ['sort_by(negate, [4, 7, 2])', '[7, 4, 2]'],
    source: 'def sort_by(key, xs): _sort_on(map(key, xs), xs)',
  },
  '_sort_on(keys, xs)': { native: sortOn },
  'group_on(key, xs)': {
    summary: 'One `{ key, rows }` for each distinct key, in order of first appearance.',
    example: ['group_on(lambda x: x % 2, [1, 2, 3])', '[{ key: 1, rows: [1, 3] }, { key: 0, rows: [2] }]'],
    source: 'def group_on(key, xs): _group(map(key, xs), xs)',
  },
  '_group(keys, xs)': { native: group },
  'group_by(same, xs)': {
    summary:
      'The runs of adjacent items that are the `same` as the first of their run. To gather by key, use `group_on`.',
    example: ['group_by((==), [1, 1, 2, 1])', '[[1, 1], [2], [1]]'],
    source: `
def group_by(_, []): []
def group_by(same, x :| xs):
  match span(same(x), xs):
    case { init: run, rest: rest }: (x :| run) :| group_by(same, rest)`,
  },
  'span(test, xs)': {
    summary: 'The leading items that pass `test`, as `init`, and the others, as `rest`.',
    example: ['span(lambda x: x < 5, [4, 7, 2])', '{ init: [4], rest: [7, 2] }'],
    source: `
def span(_, []): { init: [], rest: [] }
def span(test, x :| xs):
  if test(x):
    match span(test, xs):
      case { init: init, rest: rest }: { init: x :| init, rest: rest }
  else: { init: [], rest: x :| xs }`,
  },
  'split_on(test, xs)': {
    summary: 'A pair: the items that fail `test`, and those that pass.',
    example: ['split_on(lambda x: x > 3, [4, 2, 7])', '([2], [4, 7])'],
    source: `
def split_on(test, xs):
  def tested: map(lambda x: (True if test(x) else False, x), xs)
  (_where(False, tested), _where(True, tested))`,
  },
  '_where(wanted, tested)': {
    source: `
def _where(_, []): []
def _where(wanted, (outcome, x) :| rest): x :| _where(wanted, rest) if outcome == wanted else _where(wanted, rest)`,
  },
});
