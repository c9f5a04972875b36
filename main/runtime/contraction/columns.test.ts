import { expect, test } from 'vitest';
import { DataTable } from '../../../common/data.ts';
import { Snapshot, valueText } from '../../../common/snapshot/index.ts';
import { takeSnapshot } from '../index.ts';
import { runOf } from '../testing/run-source.ts';

const table = new DataTable(
  ['year', 'n', 'name'],
  [
    [1, 2],
    [10, 20],
    ['SECRET-A', 'SECRET-B'],
  ],
  [2, 3],
);
const nested = { rows: [{ n: 1, home: { street: 'SECRET-A' }, tags: ['SECRET-B'] }] };

function embedded(term, keepColumns = () => false, file = 't.csv') {
  const run = runOf(`def rows: load_${file.split('.')[1]}("${file}")\n${term}`, {
    data: { 't.csv': table, 'nested.json': nested },
  });
  const { data, files } = takeSnapshot(run, { keepColumns });
  const snapshot = new Snapshot(data);
  return {
    listed: files[0].columns.flatMap((column) => (column.embedded ? [column.name] : [])),
    inputs: data.inputs.map(({ place }) => valueText(snapshot, place)),
    intermediates: [...data.intermediates.value].map((place) => valueText(snapshot, place)),
    leaks: /secret/i.test(data.strings.join()),
  };
}

test('columns that were used or consulted stay, and the others go', () => {
  expect(embedded('sum([r.n for r in rows if r.year == 1])')).toEqual({
    listed: ['year', 'n'],
    inputs: ['[{ year: 1, n: 10 }, { year: 2, n: 20 }]'],
    intermediates: [],
    leaks: false,
  });
});

test('the author can keep a column', () => {
  expect(embedded('head(rows).n', (file, column) => file === 't.csv' && column === 'name')).toMatchObject({
    listed: ['n', 'name'],
    leaks: true,
  });
});

test('an intermediate loses the fields that come from a left-out column', () => {
  const term = 'head(@doc(f"""both""") [{ n: r.n, who: lower(r.name), row: r } for r in rows]).n';
  expect(embedded(term)).toMatchObject({
    intermediates: ['[{ n: 10, row: { n: 10 } }, { n: 20, row: { n: 20 } }]'],
    leaks: false,
  });
});

test.each([
  '@doc(f"""names""") [r.name for r in rows]',
  '@doc(f"""{head(rows).name}""") 1',
  '@doc(f"""some""") [1 for r in rows if "A" in r.name]',
])('an intermediate off the way is dropped if it would give a column away: %s', (term) => {
  const source = `def aside: ${term}\ndef harmless: @doc(f"""five""") 5\nhead(rows).n`;
  expect(embedded(source)).toMatchObject({ listed: ['n'], intermediates: ['5'], leaks: false });
});

test('a column that an intermediate on the way has to show is listed', () => {
  expect(embedded('len(@doc(f"""names""") [r.name for r in rows])')).toMatchObject({ listed: ['name'], leaks: true });
  expect(embedded('@doc(f"""{head(rows).name}""") head(rows).n')).toMatchObject({ listed: ['n', 'name'], leaks: true });
});

test('an input with no used column is left out whole, and so are unused parts of JSON', () => {
  expect(embedded('len(rows)')).toEqual({ listed: [], inputs: [], intermediates: [], leaks: false });
  expect(embedded('head(rows.rows).n', undefined, 'nested.json')).toMatchObject({
    inputs: ['{ rows: [{ n: 1 }] }'],
    leaks: false,
  });
});

test('a Table embeds only the columns that it shows, sorts by or groups by', () => {
  expect(embedded('Table({ rows: rows, columns: ["n"], sort_by: "-year" })')).toMatchObject({
    listed: ['year', 'n'],
    leaks: false,
  });
  expect(embedded('Table({ rows: rows })')).toMatchObject({ listed: ['year', 'n', 'name'], leaks: true });
});
