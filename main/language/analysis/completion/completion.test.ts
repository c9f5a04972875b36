import { describe, expect, test } from 'vitest';
import { constructorArity } from '../../../../common/constructors.ts';
import { library } from '../../../runtime/index.ts';
import { constructorGuides } from '../constructor-guide.ts';
import { libraryShapes } from '../shapes/library-shapes.ts';
import { ask } from '../testing/ask.ts';

const labels = (source) => ask(source, 'completions').result.map(({ label }) => label);

function accepting(label, source) {
  const { result, edited } = ask(source, 'completions');
  const { edit, also } = result.find((item) => item.label === label);
  return edited([edit, also]);
}

const load = 'def rows: load_csv("sales.csv")\n';
const columns = ['region', 'year', 'amount', 'unit price'];

describe('names', () => {
  test('the nearest come first, and those out of scope not at all', () => {
    const offered = labels('def a: 1\ndef g(hidden): 2\ndef f(x):\n  def y: 2\n  ‸\ndef later: 3\nlater');
    expect(offered.slice(0, 5)).toEqual(['y', 'x', 'f', 'g', 'a']);
    expect(offered).toEqual(expect.arrayContaining(['map', 'Some', 'lambda']));
    expect(offered).not.toContain('hidden');
    expect(offered).not.toContain('later');
  });

  test.each([
    'def f(mine): ‸',
    'def f(mine): 1 + ‸\nf(1)',
    'def f(mine): sum([m‸\ndef g: 2\ng',
    'def f(mine): max(1, (2 * m‸\nf(1)',
    'def f(mine):\n  if m‸\nf(1)',
    'def f(mine):\n  if 1 < 2: 1\n  elif ‸\nf(1)',
    'def f(mine):\n  match ‸\nf(1)',
    'def f(mine): 1 if ‸',
    'def f(mine): in‸',
    'def f(mine): { a: ‸',
    'def f(mine): f"""Total {‸}"""',
    'def f(mine): f"""Total {m‸ so far"""',
    'def f(mine): f"{‸',
    'def f(mine): [1 .. ‸]',
    'def f(mine): [1..m‸]',
    '[‸ for mine in [1]]',
    '[1 for mine in [1] if ‸]',
    'map(lambda mine: ‸, [1])',
    'match Some(1):\n  case Some(mine): ‸',
    'def broken: ) 1 +\ndef f(mine): ‸\ndef worse: [[',
    'def mine: "😀"\n("😀", ‸)',
  ])('%j has its names', (source) => expect(labels(source)).toContain('mine'));

  test.each([
    '# su‸',
    '1 # su‸',
    '"su‸"',
    'f"""su‸"""',
    'f"""{1:.‸}"""',
    'def su‸',
    'def f(su‸): 1',
    'lambda su‸',
    '1.‸',
    '12‸',
    '[1 for su‸]',
    '"a"‸',
  ])('%j offers nothing', (source) => expect(labels(source)).toEqual([]));

  test('after a value only a keyword can come', () => {
    expect(labels('[1 fo‸]')).toEqual(['for', 'if', 'in', 'else', 'and', 'or', 'not', 'def']);
  });

  test('self is offered only in a doc', () => {
    expect(labels('@doc(f"""{‸}""") 1')).toContain('self');
    expect(labels('@doc(f"""a""") ‸')).not.toContain('self');
  });

  test('a name from another part of the library brings its import, once', () => {
    expect(accepting('convolve', '# Title\n\nconv‸')).toBe('# Title\n\nimport lib.matrix\n\nconvolve');
    expect(accepting('convolve', 'import lib.stats\nconv‸')).toBe('import lib.stats\nimport lib.matrix\nconvolve');
    expect(accepting('convolve', 'import lib.matrix\nconv‸')).toBe('import lib.matrix\nconvolve');
  });

  test('an imported name has its file, parameters and comment', () => {
    const { result } = ask(
      { 'main.fld': 'import parts\n‸', 'parts.fld': '# Twice *x*.\ndef double(x): 2 * x' },
      'completions',
    );
    expect(result[0]).toMatchObject({ label: 'double', parameters: '(x)', detail: 'parts.fld', note: 'Twice *x*.' });
  });

  test('a case offers constructors, and an at sign annotations', () => {
    expect(labels('match None:\n  case So‸')).toEqual([...constructorGuides.keys()]);
    expect(labels('@‸')).toEqual(['@doc', '@input']);
    expect(accepting('@doc', 'def x: @d‸ 1')).toBe('def x: @doc(f"""$0""") 1');
  });
});

describe('columns', () => {
  test.each([
    '[r.‸ for r in rows]',
    '[r.am‸ for r in rows]',
    'sum([r.‸',
    '[1 for r in rows if r.‸',
    'map(lambda r: r.‸, rows)',
    'filter(lambda r: r.‸ > 1, rows)',
    'head(sort_by(lambda r: r.year, rows)).‸',
    'rows[0].‸',
    'rows[0]["‸"]',
    'rows[0]["‸',
    'get("‸", head(rows))',
    'find_with_key("‸", 1, rows)',
    'f"""In {last(rows).‸} we"""',
    'Table({ rows: rows, columns: ["year", "‸"] })',
    'Table({ sort_by: "‸", rows: rows })',
  ])('%j', (source) => expect(labels(load + source)).toEqual(columns));

  // With a second table, no guess from what is loaded could give these answers.
  test.each([
    'def f(r): r.‸\nf(head(rows))',
    'def f(k, r): r.‸\nmap(f(2), rows)',
    'def f(xs): [r.‸ for r in xs]\ndef g(ys): f(ys)\ng(rows)',
    'def f([]): 0\ndef f(r :| rest): r.‸ + f(rest)\nf(rows)',
    'def recent(xs): [x for x in xs if x.year > 1]\n[r.‸ for r in recent(rows)]',
    '[r.‸ for g in group_on(lambda r: r.year, rows) for r in g.rows]',
    'group_on(lambda r: r.‸, rows)',
    '[r.‸ for (i, r) in enumerate(rows)]',
    '[b.‸ for a, b in zip(other, rows)]',
    'foldl(lambda total, r: total + r.‸, 0, rows)',
    'match find(lambda r: True, rows):\n  case Some(r): r.‸',
    'def { all: xs }: { all: rows }\n[r.‸ for r in xs]',
    '@doc(f"""{self.‸}""") head(rows)',
  ])('%j follows the rows', (source) => {
    expect(labels(`${load}def other: load_csv("semi.csv")\n${source}`)).toEqual(columns);
  });

  test('JSON at any depth, built records, options and imported data', () => {
    const towns = 'def d: load_json("data/towns.json")\n';
    expect(labels(`${towns}[t.‸ for t in d.towns]`)).toEqual(['name', 'at', 'port']);
    expect(labels(`${towns}[t.at.‸ for t in d.towns]`)).toEqual(['lat', 'lon']);
    expect(labels(`${load}[s.‸ for s in map(lambda r: { total: r.amount }, rows)]`)).toEqual(['total']);
    expect(labels('def o: { rename: { a: "z" } }\nhead(load_csv_with(o, "semi.csv")).‸')).toEqual(['z', 'b']);
    expect(labels({ 'main.fld': 'import a.b\nhead(rows).‸', 'a/b.fld': load })).toEqual(columns);
    expect(labels('head(load_csv("missing.csv")).‸')).toEqual([]);
  });

  test('a column says what it holds, and one that is not a name is written in brackets', () => {
    const [region, , , price] = ask(`${load}rows[0].‸`, 'completions').result;
    expect(region).toMatchObject({ kind: 'column', detail: 'text', note: 'From sales.csv: "North", "South".' });
    expect(price).toMatchObject({ detail: 'number', note: 'From sales.csv: 1.5, 2.5. Some cells are None.' });
    expect(accepting('unit price', `${load}rows[0].un‸ + 1`)).toBe(`${load}rows[0]["unit price"] + 1`);
    expect(accepting('a"b\n\\', 'def d: { "a\\"b\\n\\\\": 1 }\nd["‸"]')).toContain('d["a\\"b\\n\\\\"]');
    expect(accepting("it's", `def d: { "it's": 1 }\nd['‸`)).toContain("d['it\\'s'");
  });

  test("a comparison offers the column's values", () => {
    expect(labels(`${load}[r for r in rows if r.region == "‸"]`)).toEqual(['North', 'South']);
  });

  test('endless recursion ends', () => {
    expect(labels('def f(x): { next: f(f(x)), both: (g(x), g(x)) }\ndef g(x): f({ a: g(x) })\nf(1).‸')).toEqual([
      'next',
      'both',
    ]);
  });
});

describe('fields of views', () => {
  test.each([
    ['BarChart({ ‸ })', ['stackedBars', 'grouped', 'caption', 'labels', 'size', 'tickLabels', 'legend']],
    [
      'BarChart({\n  caption: "a",\n  s‸\n  legend: True\n})',
      ['stackedBars', 'grouped', 'labels', 'size', 'tickLabels'],
    ],
    ['BarChart({ size: { ‸', ['width', 'height']],
    ['BarChart({ stackedBars: [{ x: 1, ‸ } for r in []] })', ['segments']],
    ['def seg(r): { ‸ }\ndef bars: [{ x: 1, segments: map(seg, []) }]\nBarChart({ stackedBars: bars })', ['y', 'z']],
    ['LineChart({ plots: [LinePlot({ points: map(lambda r: { ‸ }, []) })] })', ['x', 'y']],
    ['{ ‸ }', []],
  ])('%j', (source, expected) => expect(labels(source)).toEqual(expected));

  test('a field gets a colon unless it has one, and its choices come first', () => {
    expect(accepting('caption', 'Table({ ca‸ })')).toBe('Table({ caption:  })');
    expect(accepting('caption', 'Table({ ca‸: 1 })')).toBe('Table({ caption: 1 })');
    expect(labels('BarChart({ tickLabels: { x: ‸ } })').slice(0, 2)).toEqual(['Default', 'Rotated']);
    expect(labels('load_xlsx_with({ ‸ }, "a.xlsx")')[0]).toBe('sheet');
  });
});

test('modules and data files', () => {
  const files = { 'parts/one.fld': '', 'not a name.fld': '', 'main.layout.json': '{}' };
  expect(labels({ ...files, 'main.fld': 'import lib.stats\nimport ‸' })).toEqual(['parts.one', 'lib.matrix']);
  expect(accepting('parts.one', { ...files, 'main.fld': 'import parts.‸\n1' })).toBe('import parts.one\n1');
  expect(labels('load_csv("‸")')).toEqual(['sales.csv', 'semi.csv']);
  expect(labels({ ...files, 'parts/two.fld': 'def d: load_json("‸', 'main.fld': '' })).toEqual(['../data/towns.json']);
  expect(accepting('sales.csv', 'load_csv_with({}, "s‸x.csv")')).toBe('load_csv_with({}, "sales.csv")');
});

test('the guides and rules match the language and the library', () => {
  expect(new Map([...constructorGuides].map(([name, { parameters }]) => [name, parameters.length]))).toEqual(
    constructorArity,
  );
  expect(library.map(({ name }) => name)).toEqual(expect.arrayContaining([...libraryShapes.keys()]));
});
