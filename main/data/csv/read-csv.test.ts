import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DataFault } from '../../../common/data.ts';
import { reader } from '../testing/read.ts';

const { read, rows, table, notes, fault } = reader('csv');
const quote = (cell) => `"${String(cell).replaceAll('"', '""')}"`;

describe('the same table, however it was saved', () => {
  test.each([
    ['clean', 'town,people,share\nZürich,1200,0.5\nÅrhus,30,1.25\n'],
    ['CRLF, with no last line end', 'town,people,share\r\nZürich,1200,0.5\r\nÅrhus,30,1.25'],
    ['mixed line ends', 'town,people,share\rZürich,1200,0.5\r\r\nÅrhus,30,1.25\n\x1a'],
    ['tabs', 'town\tpeople\tshare\nZürich\t1,200\t0.5\nÅrhus\t30\t1.25\n'],
    ['bars', 'town|people|share\nZürich|1200|0.5\nÅrhus|30|1.25\n'],
    ['German', 'town;people;share\nZürich;1.200;0,5\nÅrhus;30;1,25\n'],
    ['French', 'town;people;share\nZürich;1\u202f200;0,5\nÅrhus;30;1,25\n'],
    ['Swiss', 'town;people;share\nZürich;1’200;0.5\nÅrhus;30;1.25\n'],
    ['a sep line', 'sep=~\ntown~people~share\nZürich~1200~0.5\nÅrhus~30~1.25\n'],
    ['padding', ' town , people, "share"\n "Zürich" ,  "1,200", 0.5\nÅrhus\u00a0, 30 ,1.25\n'],
    ['empty columns', ',town,people,,share,\n,Zürich,1200,,0.5,\n,Århus,30,,1.25,\n'],
    ['empty rows', '\n\ntown,people,share\n\nZürich,1200,0.5\n,,\n  \nÅrhus,30,1.25\n\n'],
  ])('%s', (_, text) => {
    expect(rows(text)).toEqual([
      { town: 'Zürich', people: 1200, share: 0.5 },
      { town: 'Århus', people: 30, share: 1.25 },
    ]);
    expect(notes(text)).toBe('');
  });

  test('any text survives quoting, with any separator and line end', () => {
    const letters = fc.string({ unit: fc.constantFrom(...'ab ,;|\t"\né漢') });
    const text = letters.map((middle) => `x${middle}x`);
    const record = fc.record({ name: text, count: fc.integer(), note: text }, { noNullPrototype: true });
    const forms = [fc.constantFrom(',', ';', '\t', '|'), fc.constantFrom('\n', '\r\n', '\r')] as const;
    fc.assert(
      fc.property(fc.array(record, { minLength: 1 }), ...forms, (records, separator, end) => {
        const lines = records.map(({ name, count, note }) => [quote(name), count, quote(note)].join(separator));
        expect(rows([['name', 'count', 'note'].join(separator), ...lines].join(end))).toEqual(records);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

test('a government table of 40 columns, with line breaks in its headers and paragraphs in its cells', () => {
  const headings = Array.from({ length: 40 }, (_, at) => `Measure ${at + 1}\r\n(2023–28, £m)`);
  const paragraph = (row) => `Action ${row}; see "Annex B", page 4.\n\n• Flooding, heat\n• Drought; fire`;
  const written = (row, at) =>
    [paragraph(row), `${row},250.50`, `${row + 12}/03/2024`, row % 2 ? 'n/a' : `00${row}`][at % 4];
  const expected = (row, at) => [paragraph(row), row * 1000 + 250.5, `2024-03-${row + 12}`, written(row, 3)][at % 4];
  const numbers = Array.from({ length: 15 }, (_, at) => at + 1);
  const alone = (text) => text + ','.repeat(39);
  const lines = [
    alone('\ufeffTable 3: Adaptation actions'),
    alone(''),
    headings.map(quote).join(),
    ...numbers.map((row) => headings.map((_, at) => quote(written(row, at))).join()),
    alone(''),
    alone('Source: an invented department'),
  ];
  const { columns, cells, rowNumbers } = table(lines.join('\r\n'));
  expect(columns).toEqual(headings.map((_, at) => `Measure ${at + 1} (2023–28, £m)`));
  expect(cells).toEqual(headings.map((_, at) => numbers.map((row) => expected(row, at))));
  expect(rowNumbers).toEqual(numbers.map((row) => row + 3));
});

describe('one column', () => {
  test('keeps its quotes, commas and line breaks', () => {
    expect(table('name\n"Lee, A"\n"two\nlines"\nplain\n').cells).toEqual([['Lee, A', 'two\nlines', 'plain']]);
    expect(table('share\n0,5\n1,25\n').cells).toEqual([[0.5, 1.25]]);
  });

  test('says when an empty line may have been a missing value', () => {
    expect(notes('n\n1\n\n3\n')).toContain('t.csv, row 3 is empty');
  });

  test('says when spaces may be the separator', () => {
    expect(notes('a b\nx  y\n')).toContain('separator: " "');
    expect(rows('a  b\n  1 "x  y"\n', { separator: ' ' })).toEqual([{ a: 1, b: 'x  y' }]);
  });
});

describe('faults', () => {
  test.each([
    ['a,b\n1,2\n3,"4\n5,6\n', /row 3, column B: a quote opens this cell and is never closed/],
    ['a,b\n1,"5" nail"\n2,x\n', /row 2, column B: a quote opens this cell, and the next/],
    ['a,b\n1,2\n3,4,5\n6,7\n', /row 3, column C: this row has 3 cells, but row 1 has 2\n.*skip_rows: \[3\]/],
    ['a,b,c\n1,2,3\n4,5\n6,7,8\n', /row 3, column C: this row has 2 cells.*\n.*pad_rows: True/],
    ['a,b;c\nd,e;f\n', /could be separated by ";" or by ","\n.*separator: ";"/],
    ['a,b\n1,x\0y\n', /line 2, column 4: there is a zero byte/],
    ['```csv\na,b\n1,2\n```\n', /Markdown code fence/],
    ['\n,,\n', /t.csv has no rows/],
  ])('%j', (text, message) => expect(fault(text)).toMatch(message));

  test('the options that they name settle them', () => {
    expect(table('a,b\n1,2\n3,4,5\n', { skip_rows: [3] }).cells).toEqual([[1], [2]]);
    expect(table('a,b\n1,2\n3\n', { pad_rows: true }).cells[1]).toEqual([2, null]);
    expect(table('a,b;c\nd,e;f\n', { separator: ';' }).columns).toEqual(['a,b', 'c']);
    expect(table('a,b\n1,2\n"broken\n', { last_row: 2 }).cells).toEqual([[1], [2]]);
  });

  test('any bytes give a table or a fault that names the file', () => {
    const pieces = [...',,,;\t\n\n\n\r""  .-/#%$0112ab', 'NA', '03/04/2024', '\xe9', '\xff\xfe', '\0', 'sep=', 'true'];
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: 'max' }), (text) => {
        try {
          read(Buffer.from(text, 'latin1'));
        } catch (error) {
          if (!(error instanceof DataFault)) throw error;
          expect(error.message).toMatch(/^t\.csv/);
          expect(`${error.message} ${error.hint ?? ''}`).not.toMatch(/undefined|NaN|column [,:]/);
        }
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});
