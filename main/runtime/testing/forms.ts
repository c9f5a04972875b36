/**
 * The grammar of generated programs, by type. `$(int x)` is any term of type `int`, with `x` in scope. A name's first
 * letter gives its type: see `typeOfName`. Between them the forms use every construct and every library function.
 */
export const forms = {
  int: [
    ...['+', '-', '*', '//', '%', '|quot|', '|rem|', '|max|', '|min|'].map((operator) => `$(int) ${operator} $(int)`),
    ...['-', 'abs', 'negate', 'id', 'debug_log'].map((name) => `${name}($(int))`),
    ...['floor', 'ceiling', 'round', 'int'].map((name) => `${name}($(float))`),
    ...['len', 'length', 'head', 'last', 'sum', 'maximum', 'minimum'].map((name) => `${name}($(ints))`),
    ...['foldl', 'foldr'].map((name) => `${name}($(op), $(int), $(ints))`),
    ...['foldl1', 'foldr1'].map((name) => `${name}($(op), $(ints))`),
    ...['zero', 'wrap', 'extend'].map((name) => `${name}($(int), $(int), $(matrix))`),
    ...['fst($(pair))', 'snd($(pair))', '$(pair)[$(index)]', 'uncurry($(op), $(pair))', 'curry(snd, $(int), $(int))'],
    ...[
      '$(ints)[$(index)]',
      '$(ints)[-1]',
      'nth($(index), $(ints))',
      'nth2($(index), $(index), $(lists))',
      'count_if($(test), $(ints))',
    ],
    ...[
      '$(row).n',
      '$(dict).p',
      '$(dict)[$(key)]',
      'len($(dict))',
      'len($(rows))',
      'len($(lists))',
      'len($(strings))',
      'len($(string))',
    ],
    ...['$(matrix) ! ($(index), $(index))', '$(matrix) ! $(position)', 'matrix_sum($(matrix))'],
    ...[
      'from_some($(option))',
      'from_option($(option), $(int))',
      'lookup($(int), $(pairs))',
      'find_str($(key), $(string))',
    ],
    ...[
      '$(fn)($(int))',
      '$(op)($(int))($(int))',
      'const($(int), $(int))',
      'flip($(op), $(int), $(int))',
      'on($(op), $(fn), $(int), $(int))',
    ],
    ...['ceiling_to_nearest($(float), $(int))', 'count_down($(int))', 'classify($(ints), $(bool))', 'int($(bool))'],
    'foldl_with_index(lambda w, x, y: $(int w x y), $(int), $(dict))',
    'match compare($(int), $(int)):\n  case LT: $(int)\n  case EQ: $(int)\n  case GT: $(int)',
    '$(int) if $(bool) or True else error("never")',
  ],
  index: ['0', '1', '$(int) % 2'],
  position: ['($(index), $(index))'],
  float: [
    ...[
      '$(int) / $(int)',
      '$(int) ** $(index)',
      '$(float) * $(int)',
      'float($(int))',
      'round_to($(index), $(float))',
      'pi',
    ],
    ...['sqrt', 'exp', 'log', 'sin', 'cos'].map((name) => `${name}($(int))`),
    ...['mean', 'median', 'stdev'].map((name) => `${name}($(ints))`),
    ...['likelihood_le', 'likelihood_ge'].map((name) => `${name}($(ints), $(int))`),
    ...['log_base(2, $(int))', 'find_percentile(30, $(ints))', 'find_quantile(4, $(index), $(ints))'],
  ],
  bool: [
    ...['==', '!=', '<', '<=', '>', '>='].map((operator) => `$(int) ${operator} $(int)`),
    ...['$(bool) and $(bool)', '$(bool) or $(bool)', 'not $(bool)', '$(int) < $(int) <= $(int)', '$(test)($(int))'],
    ...[
      '$(string) == $(key)',
      '$(key) < $(key)',
      '$(ints) == $(ints)',
      '$(ints) < $(ints)',
      '$(pair) <= $(pair)',
      '$(option) != None',
    ],
    ...['$(dict) == $(dict)', '$(matrix) == $(matrix)', '$(key) in $(dict)', '$(key) in $(string)'],
    ...['$(int) in $(ints)', '$(int) not in $(ints)', '$(int) in $(pair)', 'elem($(pair), $(pairs))'],
    ...['any', 'all'].map((name) => `${name}([$(bool x) for x in $(ints)])`),
  ],
  key: ['"p"', '"q"', '$(row).k'],
  string: [
    ...[
      '$(key)',
      '$(string) ++ $(key)',
      'num_to_str($(int))',
      'str($(ints))',
      'str($(bool))',
      'join($(strings))',
      'mk_percent($(int))',
    ],
    ...['lower', 'upper', 'strip', 'head(split("p", $(string))) ++ '].map((name) => `${name}($(string))`),
    ...['f"{$(int)} of {$(int):03d}"', '$(string)[$(index)]', '$(string)[$(index):]'],
    'likelihood_map([{ prob: $(int), msg: $(key) }, { prob: -9, msg: $(key) }], $(int))',
  ],
  strings: [
    'keys($(dict))',
    'split($(key), $(string))',
    '[r.k for r in $(rows)]',
    'nub($(strings))',
    'sorted($(strings))',
  ],
  ints: [
    ...[
      '[]',
      '[$(int), $(int)]',
      '$(int) :| $(ints)',
      '$(ints) ++ $(ints)',
      '[$(int) .. $(int)]',
      'range($(int), $(int))',
    ],
    ...[
      '[$(int x) for x in $(ints)]',
      '[$(int x) for x in $(ints) if $(bool x) if $(bool x)]',
      '[$(int r) for r in $(rows) if $(bool r)]',
    ],
    ...[
      '[$(int x y) for x in $(ints) if $(bool x) for y in $(ints x)]',
      '[$(int x y) for x in $(ints) def y: $(int x) if $(bool y)]',
    ],
    ...[
      '[$(int x) for Some(x) in [$(option), $(option)]]',
      '[$(int x) for (1, x) in $(pairs)]',
      '[$(int x y) for x :| y :| _ in $(lists)]',
    ],
    ...[
      '$(ints)[$(int):]',
      '$(ints)[:$(int)]',
      '$(ints)[$(int):$(int)]',
      'slice($(index), $(int), $(ints))',
      'values($(dict))',
    ],
    ...['tail', 'reverse', 'nub', 'sorted', 'mergesort'].map((name) => `${name}($(ints))`),
    ...['take', 'drop', 'last_n'].map((name) => `${name}($(int), $(ints))`),
    ...['scanl', 'scanl1'].map((name) => `${name}($(op), $(int), $(ints))`),
    ...[
      'map($(fn), $(ints))',
      'filter($(test), $(ints))',
      'filter_map(lambda x: $(option x), $(ints))',
      'sort_by($(fn), $(ints))',
    ],
    ...[
      'concat($(lists))',
      'concat2($(ints), $(ints))',
      'append(($(ints), $(ints)))',
      'concat_map(lambda x: $(ints x), $(ints))',
    ],
    ...[
      'intersperse($(ints), $(int))',
      'zip_with($(op), $(ints), $(ints))',
      'iterate($(int), $(fn), $(int))',
      'repeat($(int), $(int))',
    ],
    ...[
      'span($(test), $(ints)).init',
      'span($(test), $(ints)).rest',
      'split_on($(test), $(ints))[$(index)]',
      'unzip($(pairs))[$(index)]',
    ],
    ...[
      '$(lists)[$(index)]',
      '[g.key for g in group_on($(fn), $(ints))]',
      'drop($(int) + 14, $(long))',
      'last_n($(int), $(long))',
    ],
    '[b.segments[0].z for BarChart(c) in [histogram($(index) + 2, $(ints))] for b in c.stackedBars]',
  ],
  long: ['concat([$(ints), $(ints), range(0, 12), $(ints)])'],
  lists: [
    ...['[$(ints), $(ints)]', 'group_by(on((==), $(fn)), $(ints))', '[g.rows for g in group_on($(fn), $(ints))]'],
    ...[
      'map(fst, cut($(ints), $(index) + 1))',
      'map(fst, qcut($(ints), [0, 50, 100]))',
      'nub($(lists))',
      'sorted($(lists))',
    ],
  ],
  pair: [
    ...[
      '($(int), $(int))',
      'swap($(pair))',
      'first($(fn), $(pair))',
      'second($(fn), $(pair))',
      'prod($(fn), $(fn), $(int))',
    ],
    ...['dims($(matrix))', 'head($(pairs))'],
  ],
  pairs: [
    'zip($(ints), $(ints))',
    'enumerate($(ints))',
    'range2d((0, 0), $(pair))',
    '[$(pair), $(pair)]',
    'nub($(pairs))',
  ],
  option: ['None', 'Some($(int))', 'find($(test), $(ints))', 'get($(key), $(dict))'],
  row: ['{ k: $(key), n: $(int) }', '$(rows)[$(index)]', 'from_some(find_with_key("k", $(key), $(rows)))'],
  rows: [
    '[r for r in $(rows) if $(bool r)]',
    'sort_by(lambda r: $(int r), $(rows))',
    'head(group_on(lambda r: r.k, $(rows))).rows',
  ],
  dict: [
    ...[
      '{ p: $(int), q: $(int) }',
      '{ p: $(int), [$(key)]: $(int) }',
      'insert($(dict), $(key), $(int))',
      'dict_map($(fn), $(dict))',
    ],
    ...[
      'dict([(r.k, $(int r)) for r in $(rows)])',
      'dict(items($(dict)))',
      'dict_intersectionWith($(op), $(dict), $(dict))',
    ],
    ...['dict_difference($(dict), { [$(key)]: 0 })', 'dict_disjointUnion($(dict), { z: $(int) })'],
  ],
  matrix: [
    ...[
      '[| $(int i j) for (i, j) in (2, 2) |]',
      '[| $(int i j) for (i, j) in ($(index) + 1, 2) |]',
      'mat_mul($(matrix), $(matrix))',
    ],
    ...['matrixUpdate($(matrix), $(position), $(int))', 'convolve($(matrix), $(matrix), zero)'],
  ],
  fn: ['lambda x: $(int x)', '$(op)($(int))', 'compose($(fn), $(fn))', 'abs'],
  op: ['lambda x, y: $(int x y)', '(+)', '(-)', 'max'],
  test: ['lambda x: $(bool x)', '(<)($(int))'],
  view: ['f"""of {$(int)} and {$(string)}"""', 'MultiView([$(ints), $(option)])'],
};

export type Type = keyof typeof forms;

/** The forms that give any type, which stands in place of `T`. */
export const anyTypeForms = [
  '$(T) if $(bool) else $(T)',
  'if $(bool): $(T) else: $(T)',
  'if $(bool):\n  def x: $(int)\n  $(T x)\nelse:\n  def (x, y): $(pair)\n  $(T x y)',
  'match $(ints):\n  case []: $(T)\n  case [x]: $(T x)\n  case x :| ys: $(T x ys)',
  'match $(option):\n  case Some(1): $(T)\n  case Some(x): $(T x)\n  case _: $(T)',
  'match ($(key), $(bool)):\n  case ("p", True): $(T)\n  case (w, False): $(T w)\n  case _: $(T)',
  'match $(dict):\n  case { q: x }: $(T x)\n  case _: $(T)',
  'match $(int):\n  case x:\n    def f(0): $(int x)\n    def f(y): $(int x y)\n    $(T f x)',
  '(lambda (x, y): $(T x y))($(pair))',
  '[$(T), $(T)][$(index)]',
  '{ p: $(T), q: $(T) }[$(key)]',
];

const types: Record<string, Type> = { w: 'key', r: 'row', ys: 'ints', f: 'fn' };
export const typeOfName = (name: string): Type => types[name] ?? 'int';

/** The smallest terms of each type that has some. */
export const leaves: Partial<Record<Type, string[]>> = {
  int: ['data.a', 'data.b', 'data.c', 'data.xs[1]', '1', '2'],
  index: ['0', '1', 'data.i'],
  bool: ['data.t', 'data.u', 'True'],
  key: ['"p"', 'data.k', 'data.l'],
  ints: ['data.xs', 'data.ys', 'kept'],
  lists: ['data.grid'],
  rows: ['data.rows'],
  dict: ['data.d'],
  matrix: ['grid'],
};

export const preamble = `import lib.matrix
import lib.stats
def data: load_json("data.json")
def grid: [| nth2(i, j, data.grid) for (i, j) in (2, 2) |]
def kept: [x for x in data.xs if x != data.c]
def count_down(n): 0 if n <= 0 else 1 + count_down(n - 1)
def classify([], _): 0
def classify(0 :| _, True): 1
def classify(x :| y :| _, False): x + y
def classify(xs, _): head(xs)
`;
