import { area } from './definition.ts';
import { mean, stdev } from './native/aggregates.ts';
import { bars } from './native/histogram.ts';

export const statistics = area('Statistics', {
  'mean(xs)': {
    summary: 'The average of a list of numbers.',
    example: ['mean([4, 7, 1])', '4.0'],
    native: mean,
    notation: 'aggregate',
  },
  'median(xs)': {
    summary: 'The middle number, or the average of the middle two.',
    example: ['median([4, 7, 2, 9])', '5.5'],
    source: `
def median(xs):
  def ordered: sorted(xs)
  def n: length(xs)
  def middle: n // 2
  if n == 0: error("It needs at least one item, but the list is empty.")
  elif n % 2 == 1: ordered[middle]
  else: mean([ordered[middle - 1], ordered[middle]])`,
  },
  'stdev(xs)': {
    summary: 'The standard deviation of a sample, which divides by n - 1.',
    example: ['stdev([2, 4, 6])', '2.0'],
    native: stdev,
    notation: 'aggregate',
  },
  'histogram(bins, xs)': {
    summary:
      'A `BarChart` that counts the numbers in `bins` equal steps from the least to the greatest. A number on an edge goes in the higher bin.',
    example: [
      'match histogram(2, [1, 2, 5]): case BarChart(c): [(b.x, b.segments[0].z) for b in c.stackedBars]',
      '[("1–3", 2), ("3–5", 1)]',
    ],
    source: 'def histogram(bins, xs): BarChart({ legend: False, stackedBars: _bars(bins, xs) })',
  },
  '_bars(bins, xs)': { native: bars, notation: 'aggregate' },
});

export const statsModule = area(
  'lib.stats',
  {
    'mergesort(xs)': {
      summary: 'The same as `sorted`.',
      example: ['mergesort([4, 7, 2])', '[2, 4, 7]'],
      source: 'def mergesort(xs): _sort_on(xs, xs)',
    },
    'find_percentile(p, ordered)': {
      summary: 'The `p`th percentile of a sorted list, by linear interpolation.',
      example: ['find_percentile(50, [2, 4, 7, 9])', '5.5'],
      source: 'def find_percentile(p, ordered): find_quantile(100, p, ordered)',
    },
    'find_quantile(q, p, ordered)': {
      summary: 'The value `p` parts in `q` along a sorted list, by linear interpolation.',
      example: ['find_quantile(4, 1, [2, 4, 7, 9, 10])', '4'],
      source: `
def find_quantile(q, p, ordered):
  def rank: p * (length(ordered) - 1) / q
  def below: floor(rank)
  if ordered == []: error("It needs at least one item, but the list is empty.")
  elif p < 0 or p > q: error(f"The point must be from 0 to {q}, but is {p}.")
  elif rank == below: ordered[below]
  else: ordered[below] + (rank - below) * (ordered[below + 1] - ordered[below])`,
    },
    'likelihood_le(xs, x)': {
      summary: 'The share of the items that are at most `x`, from 0 to 1.',
      example: ['likelihood_le([4, 7, 2, 9], 4)', '0.5'],
      source: 'def likelihood_le(xs, x): count_if(lambda y: y <= x, xs) / length(xs)',
    },
    'likelihood_ge(xs, x)': {
      summary: 'The share of the items that are at least `x`, from 0 to 1.',
      example: ['likelihood_ge([4, 7, 2, 9], 9)', '0.25'],
      source: 'def likelihood_ge(xs, x): count_if(lambda y: y >= x, xs) / length(xs)',
    },
    'likelihood_map(rows, p)': {
      summary: 'The `msg` of the first row whose `prob` is at most `p`.',
      example: ['likelihood_map([{ prob: 0.66, msg: "likely" }, { prob: 0, msg: "unsure" }], 0.7)', '"likely"'],
      source: `
def likelihood_map([], p): error(f"No row has a prob of {p} or less.")
def likelihood_map(row :| rows, p): row.msg if row.prob <= p else likelihood_map(rows, p)`,
    },
    'mk_percent(x)': {
      summary: 'A share as a percentage, unrounded. `f"{x:.0%}"` rounds it.',
      example: ['mk_percent(0.25)', '"25.0%"'],
      source: 'def mk_percent(x): num_to_str(x * 100) ++ "%"',
    },
    'cut(xs, bins)': {
      summary:
        "Pairs of a bin's values and its width. `bins` is a number of equal bins, or a list of edges. The last bin includes its upper edge.",
      example: ['cut([1, 2, 5], 2)', '[([1, 2], 2.0), ([5], 2.0)]'],
      source: `
def cut(xs, first :| others): _between(xs, first :| others)
def cut(xs, bins):
  def low: minimum(xs)
  def high: maximum(xs)
  _between(xs, [low + (high - low) * i / bins for i in range(0, bins)] ++ [high])`,
    },
    'qcut(xs, percentiles)': {
      summary: 'As `cut`, with an edge at each of the percentiles.',
      example: ['qcut([1, 2, 5], [0, 50, 100])', '[([1], 1), ([2, 5], 3)]'],
      source: `
def qcut(xs, percentiles):
  def ordered: sorted(xs)
  _between(xs, [find_percentile(p, ordered) for p in percentiles])`,
    },
    '_between(xs, edges)': {
      source: `
def _between(xs, [low, high]): [([x for x in xs if low <= x <= high], high - low)]
def _between(xs, low :| high :| edges): ([x for x in xs if low <= x < high], high - low) :| _between(xs, high :| edges)
def _between(_, _): []`,
    },
  },
  'lib.stats',
);
