/** What Fluid has in place of a name from Python and its neighbours: a name to write instead, or else a hint. */
export const otherSpellings: ReadonlyMap<string, string> = spread({
  'true TRUE': 'True',
  'false FALSE': 'False',
  'null none nil undefined NULL Null NA NaN nan Nothing': 'None',
  Just: 'Some',
  reversed: 'reverse',
  ceil: 'ceiling',
  'avg average fmean': 'mean',
  'std sd stddev': 'stdev',
  sort: 'sorted',
  'unique distinct set frozenset': 'nub',
  'flatten chain': 'concat',
  ln: 'log',
  fabs: 'abs',
  size: 'len',
  'repr string String toString to_string': 'str',
  Int: 'int',
  Float: 'float',
  read_csv: 'load_csv',
  read_json: 'load_json',
  'read_excel load_excel': 'load_xlsx',
  groupby: 'group_on',
  'amax nanmax': 'maximum',
  'amin nanmin': 'minimum',
  PI: 'pi',
  Bar: 'BarChart',
  'Scatter ScatterChart': 'ScatterPlot',
  'Column Col': 'MultiView',
});

const noLoops =
  'Fluid has no loops. Keep some elements with `[x for x in xs if test]`, or take the first with `find(test, xs)`.';

export const absentNames: ReadonlyMap<string, string> = spread({
  'print display':
    'A document shows its last expression, so write the value alone. To log one on the way, use `debug_log(x)`.',
  return: 'The last expression of a block is its result, so leave `return` out.',
  pass: 'Every block has a result. For "no value", write `None`.',
  'break continue': noLoops,
  'list tuple iter': '`map`, `filter`, `zip` and `range` already give lists, so nothing needs converting.',
  'type isinstance': 'Tell values apart with `match`, or compare with `== None`.',
  bool: 'Only `True` and `False` are conditions. Write the test out, as in `x != 0` or `xs != []`.',
  open: 'Read a file with `load_csv(path)`, `load_json(path)` or `load_xlsx(path)`.',
  input: 'A document cannot ask for input. Define the value, with `@input` on the line above it.',
  reduce: 'Write `foldl(f, start, xs)`, or `foldl1(f, xs)` to start from the first element.',
  'accumulate cumsum': 'Running totals are `scanl1((+), 0, xs)`.',
  pow: 'Write `x ** y`.',
  divmod: 'Write `(x // y, x % y)`.',
  format: 'Write an f-string, as in `f"{x:,.2f}"`.',
  log10: 'Write `log_base(10, x)`.',
  log2: 'Write `log_base(2, x)`.',
  tan: 'Write `sin(x) / cos(x)`.',
  next: 'The first element is `head(xs)`, and the first that passes a test is `find(test, xs)`.',
  count: 'The number of elements is `len(xs)`, and the number that pass a test is `count_if(test, xs)`.',
  'Counter defaultdict': 'Write `[(g.key, len(g.rows)) for g in group_on(id, xs)]`.',
  'inf Inf Infinity': 'Every number is finite. For "no bound", use `None`.',
  DataFrame: 'A table is a list of dictionaries, as `load_csv(path)` gives.',
  'Exception ValueError TypeError KeyError RuntimeError': 'Stop with `error("message")`.',
  'PieChart Histogram':
    'The charts are `BarChart`, `LineChart` and `ScatterPlot`. `histogram(bins, xs)` gives a `BarChart`.',
  __name__: 'A document needs no main block: its last expression is its output.',
  self: '`self` means the documented value, and only inside the paragraph of a `@doc(…)`.',
  _: '`_` matches a value without naming it. To use the value, give it a name.',
});

/** The packages that Python programs commonly abbreviate. */
export const packageAliases: ReadonlyMap<string, string> = spread({
  pd: 'pandas',
  np: 'numpy',
  plt: 'matplotlib',
  sns: 'seaborn',
  px: 'plotly',
  Math: 'math',
});

/** A map from a table whose keys are several words each. */
export function spread(table: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(table).flatMap(([words, text]) => words.split(' ').map((word) => [word, text])));
}
