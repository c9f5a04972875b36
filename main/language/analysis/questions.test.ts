import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from './testing/ask.ts';

test.each([
  ['foldl(‸', 'foldl', 0],
  ['foldl(lambda a, b: max(a, b), ‸', 'foldl', 1],
  ['foldl((+), [1, 2], (1 + ‸))', 'foldl', 2],
  ['map(lambda x: max(x, ‸), [])', 'max', 1],
  ['def f(a, b): 1\nf("a,b", ‸\ndef g: 1', 'f', 1],
  ['f"""It is {round_to(2, ‸}"""', 'round_to', 1],
  ['Link(1, ‸)', 'Link', 1],
  ['def f(‸', undefined, undefined],
  ['sum([1, ‸])', undefined, undefined],
  ['max(1, 2) ‸', undefined, undefined],
])('the signature at %j', (source, name, active) => {
  const { result } = ask(source, 'signature');
  expect([result?.name, result?.active]).toEqual([name, active]);
});

test('a signature has every clause', () => {
  expect(ask('def f([], n): 0\ndef f(x :| xs, n): 1\nf(‸', 'signature').result.clauses).toEqual([
    ['[]', 'n'],
    ['x :| xs', 'n'],
  ]);
});

test.each([
  ['def a: 1\n‸a + 2', 'a'],
  ['def a: 1\na ‸+ 2', 'a + 2'],
  ['def ‸a: 1 + 2\na', '1 + 2'],
  ['def f(‸x): 2 * x\nf(1)', 'x'],
  ['def ‸f(x): 2 * x\nf(1)', '2 * x'],
  ['1 + ‸sum([1])', 'sum([1])'],
  ['{ a: 1 }.‸a', '{ a: 1 }.a'],
  ['{ a: 1 }["‸a"]', '{ a: 1 }["a"]'],
  ['{ ‸a: 1 + 2 }', '1 + 2'],
  ['f"""some ‸words"""', undefined],
  ['1 +‸ 2', undefined],
  ['[1, # a ‸note\n 2]', undefined],
  ['‸12', undefined],
])('the values shown at %j', (source, expected) => {
  const { result, textAt } = ask(source, 'description');
  expect(result?.expression && textAt(result.expression)).toBe(expected);
});

test('a description has library docs, comments, fields and columns', () => {
  expect(ask('‸foldl', 'description').result).toMatchObject({
    heading: 'foldl(f, start, xs)',
    documentation: expect.stringContaining('# =>'),
  });
  expect(ask('# One\n# two.\ndef f(x): x\n‸f', 'description').result).toMatchObject({
    heading: 'def f(x)',
    note: 'One two.',
  });
  expect(ask('‸BarChart', 'description').result.documentation).toContain('`stackedBars` (required)');
  expect(ask('LinePlot({ ‸name: "a" })', 'description').result.documentation).toBe('Its name in the legend.');
  expect(ask('[r.‸year for r in load_csv("sales.csv")]', 'description').result.note).toBe(
    'From sales.csv: 2023, 2024.',
  );
});

test('the outline nests, and survives a broken definition', () => {
  const brief = (items) => items.map(({ name, kind, children }) => [name, kind, ...brief(children)]);
  const source = 'def rows: load_csv("sales.csv")\ndef bad: (1 +\ndef f(x):\n  def (a, b): x\n  a\nf(rows)';
  expect(brief(ask(source, 'outline').result)).toEqual([
    ['rows', 'input'],
    ['bad', 'value'],
    ['f', 'function', ['(a, b)', 'value']],
    ['output', 'output'],
  ]);
});

test('faults are stray only in a file that the document does not import', () => {
  const stray = (main) => ask({ 'main.fld': main, 'parts.fld': '‸def a: 1 +' }, 'strayFaults').result;
  expect(stray('1')).toHaveLength(1);
  expect(stray('import parts\n1')).toEqual([]);
});

const program = `import lib.stats
# Rows
def rows: load_csv("sales.csv")
def total([]): 0
def total(r :| rest): r.amount + total(rest)
def bar(g):
  def { key: x }: g
  @doc(f"""**{x}** is {self.x:>4} \\(a^{2}\\)""")
  { x: x, segments: [{ y: r["region"], z: r.amount } for r in g.rows if r.year == 2023] }
def sign(n):
  match compare(n, 0):
    case LT: -1
    case _: if n == 0: 0 else: [| i for (i, j) in (1, 1) |] ! (0, 0)
BarChart({ stackedBars: map(bar, group_on(lambda r: r.year, rows)) })`;

test('every question has an answer wherever text has been cut out, and a completion edits at the cursor', () => {
  const kinds = [
    'signature',
    'description',
    'definitions',
    'references',
    'renameTarget',
    'rename',
    'outline',
    'lenses',
  ];
  const place = fc.nat(program.length);
  const property = fc.property(place, fc.oneof(fc.nat(12), place), (at, length) => {
    const source = `${program.slice(0, at)}‸${program.slice(at + length)}`;
    for (const kind of kinds) expect(ask(source, kind, { name: 'other' }).result).not.toBeUndefined();
    const { result, textAt } = ask(source, 'completions');
    const astray = result.filter(
      ({ edit: { span } }) => span.start > at || span.end < at || textAt(span).includes('\n'),
    );
    expect(astray).toEqual([]);
  });
  fc.assert(property, { seed: 5, numRuns: 120 });
});
