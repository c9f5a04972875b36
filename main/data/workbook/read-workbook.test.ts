import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { DataFault } from '../../../common/data.ts';
import { reader } from '../testing/read.ts';
import { workbook } from '../testing/workbook.ts';

const { read, table, rows, notes, fault } = reader('xlsx');
const saved = (writer) => readFileSync(new URL(`../testing/${writer}.xlsx`, import.meta.url));
const oneCell = (cell, book = {}) => workbook([{ rows: [['x'], [cell]] }], book);

test.each(['libreoffice', 'exceljs'])('a workbook written by %s', (writer) => {
  const { columns, cells, rowNumbers } = table(saved(writer));
  expect(Object.fromEntries(columns.map((name, at) => [name, cells[at]]))).toEqual({
    region: ['North', 'North', 'South'],
    town: ['Zürich', 'Århus 🌊 <&>', 'Málaga'],
    code: ['007', '012', '130'],
    counted: ['2024-03-25', '2024-04-01', '1999-12-31'],
    'people (all ages)': [1200, 30, 1234567],
    share: [0.5, 0.125, null],
    double: [2400, 60, 2469134],
    coastal: [false, true, true],
    opens: ['08:30:00', '09:00:00', '17:45:00'],
  });
  expect(rowNumbers).toEqual([4, 5, 6]);
  expect(rows(saved(writer), { sheet: 'Costs' })).toEqual([{ item: 'survey', cost: -12.5 }]);
});

describe('cells', () => {
  test.each([
    [45376, 14, '2024-03-25'],
    [45376.75, 22, '2024-03-25T18:00:00'],
    [45376.75, 14, '2024-03-25T18:00:00'],
    [45376, '[$-407]d. mmmm yyyy;@', '2024-03-25'],
    [59, 14, '1900-02-28'],
    [61, 14, '1900-03-01'],
    [1.5, '[h]:mm', '36:00:00'],
    [3, '0 "days"', 3],
    [1500, '[Red]0.00E+00', 1500],
    [2134, '00000', '02134'],
  ])('%d in the format %s is %j', (value, format, expected) => {
    expect(rows(oneCell([value, 1], { formats: [format] }))).toEqual([{ x: expected }]);
  });

  test('dates may count from 1904', () => {
    expect(rows(oneCell([43914, 1], { formats: [14], from1904: true }))).toEqual([{ x: '2024-03-25' }]);
  });

  test('text leaves out pronunciation guides, and has plain line breaks', () => {
    const sharedStrings = ['<r><t>東京_x000D_\n</t></r><r><t>&#x1F30A;</t></r><rPh><t>トウキョウ</t></rPh>'];
    expect(rows(oneCell({ stored: 't="s"><v>0</v>' }, { sharedStrings }))).toEqual([{ x: '東京\n🌊' }]);
  });

  test('a number stored as text is read, with a note', () => {
    expect(rows(oneCell('12.5'))).toEqual([{ x: 12.5 }]);
    expect(notes(oneCell('12.5'))).toContain('text such as "12.5" in row 2');
  });

  test('an error, or a formula with no result, is a fault', () => {
    expect(fault(oneCell({ stored: 't="e"><v>#REF!</v>' }))).toContain('row 2, column A ("x"): "#REF!"');
    expect(fault(oneCell({ stored: '><f>1+1</f><v></v>' }))).toContain(
      'row 2, column A: this formula was saved without',
    );
  });

  test('hidden rows are read, with a note', () => {
    const book = workbook([{ rows: [['x'], [1], [2]], hiddenRows: [3] }]);
    expect(table(book).cells).toEqual([[1, 2]]);
    expect(notes(book)).toContain('hidden row 3');
  });

  test('a merged number is counted once', () => {
    const book = workbook([{ rows: [['a', 'n'], ['p', 5], ['q']], merges: ['B2:B3'] }]);
    expect(table(book).cells[1]).toEqual([5, null]);
  });

  test('a merged header is a fault until its rows are named', () => {
    const book = workbook([
      {
        rows: [
          ['town', 'rain'],
          [null, 'May', 'June'],
          ['A', 1, 2],
        ],
        merges: ['A1:A2', 'B1:C1'],
      },
    ]);
    expect(fault(book)).toContain('header_row: [1, 2]');
    expect(rows(book, { header_row: [1, 2] })).toEqual([{ town: 'A', 'rain May': 1, 'rain June': 2 }]);
  });
});

describe('sheets', () => {
  const book = workbook([
    { name: 'Read me', rows: [['About these figures']] },
    { name: 'Old', state: 'hidden', rows: [['x'], [0]] },
    { name: 'Blank', rows: [] },
    { name: 'Figures', rows: [['x'], [1]] },
  ]);

  test('the default passes over front matter, hidden sheets and empty ones, and says so', () => {
    expect(rows(book)).toEqual([{ x: 1 }]);
    expect(notes(book)).toContain('read the sheet "Figures", and not "Read me" and "Old" (hidden)');
  });

  test('one can be chosen by name or position', () => {
    expect(rows(book, { sheet: 'Old' })).toEqual([{ x: 0 }]);
    expect(rows(book, { sheet: 2 })).toEqual([{ x: 0 }]);
    expect(fault(book, { sheet: 'figure' })).toContain('Did you mean "Figures"?');
    expect(fault(book, { sheet: 9 })).toContain('has 4 sheets');
  });
});

describe('limits and damage', () => {
  const large = () => Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(3 << 20) }));

  test('the unpacked size is limited', () => {
    expect(fault(large(), {}, { data: 1 })).toMatch(/unpacks to 3 MB, over the data limit of 1 MB\n.*--max-data/);
  });

  test('a false unpacked size does not get past the limit', () => {
    const bytes = large();
    bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(fault(bytes, {}, { data: 1 })).toContain('more than its declared size');
  });

  test('a few cells that span a vast area are refused', () => {
    const wide = [...Array(16_000).fill(null), 1];
    expect(fault(workbook([{ rows: Array(10).fill(wide) }]), {}, { memory: 1 })).toContain('memory limit of 1 MB');
  });

  test('a changed digit is caught', () => {
    const bytes = Buffer.from(oneCell(1234));
    bytes.write('9', bytes.indexOf('1234'));
    expect(fault(bytes)).toContain('fails its checksum');
  });

  test('any damaged byte gives the same table or a fault', () => {
    const whole = saved('libreoffice');
    const { value } = read(whole);
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, byte) => {
        try {
          expect(read(whole.with(at, byte), { sheet: 1 }).value).toEqual(value);
        } catch (error) {
          if (!(error instanceof DataFault)) throw error;
        }
      }),
      { seed: 1, numRuns: 800 },
    );
    expect(fault(whole.subarray(0, 3000))).toContain('not a readable workbook');
  });
});
