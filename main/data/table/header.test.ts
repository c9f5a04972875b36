import { describe, expect, test } from 'vitest';
import { reader } from '../testing/read.ts';

const { table, rows, notes, fault } = reader('csv');
const body = 'town,people,share\nA,1,0.5\nB,2,1.5\n';

describe('what stands around a table is passed over, with a note', () => {
  test.each([
    [`Towns\n${body}`, 'row 1 ("Towns") as a title'],
    [`Towns,,\nIn 2024,,\n,,\n${body}`, 'rows 1 and 2 ("Towns") as a title, and took row 4'],
    [`Exported,2024-01-01\nUnit,people\n\n${body}`, 'rows 1 and 2'],
    [`Exported:,1 May 2024,\n${body}`, 'row 1'],
    [`# made by a logger, version 2\n${body}`, 'row 1'],
    [`${body}Source: a survey\n`, 'row 4 ("Source: a survey") as a footer'],
    [`${body},,\nFigures are rounded to the nearest one,,\n`, 'row 5'],
  ])('%j', (text, note) => {
    expect(rows(text)).toEqual(rows(body));
    expect(notes(text)).toContain(note);
  });
});

test('a last row with only a name is data', () => {
  expect(rows(`${body}Newcastle upon Tyne,,\n`).at(-1)).toEqual({
    town: 'Newcastle upon Tyne',
    people: null,
    share: null,
  });
});

test('a total is kept, with a note', () => {
  expect(rows(`${body}Total,3,2\n`)).toHaveLength(3);
  expect(notes(`${body}Total,3,2\n`)).toContain('last_row: 3');
  expect(rows(`${body}Total,3,2\n`, { last_row: 3 })).toEqual(rows(body));
});

test('rows are numbered as a spreadsheet shows them', () => {
  expect(table('Title\n\na,b\n1,"x\ny"\n\n2,z\n').rowNumbers).toEqual([4, 6]);
});

describe('names', () => {
  test('years can be names', () => {
    expect(table('country,2023,2024\nA,1,2\n').columns).toEqual(['country', '2023', '2024']);
  });

  test('a header alone is an empty table', () => {
    expect(table('a,b\n')).toMatchObject({ columns: ['a', 'b'], rowNumbers: [] });
  });

  test('a column with no heading is kept', () => {
    expect(rows(',a\n0,x\n1,y\n')[1]).toEqual({ column_1: 1, a: 'y' });
    expect(notes(',a\n0,x\n')).toContain('column A is called "column_1"');
  });

  test('a name is as an author would type it', () => {
    expect(table('cafe\u0301\u200b,"a \n b",__proto__\n1,2,3').columns).toEqual(['café', 'a b', '__proto__']);
  });

  test('a first row of data is not taken for names', () => {
    expect(fault('A,1.5\nB,2.5\n')).toMatch(/row 1, column B: "1.5" looks like data.*\n.*header_row: 0/);
    expect(rows('A,1.5\n', { header_row: 0, rename: { A: 'town' } })).toEqual([{ town: 'A', column_2: 1.5 }]);
  });

  test('a repeated name is a fault', () => {
    expect(fault('a,b,a\n1,2,3')).toMatch(/row 1, column C: the name "a" is repeated from column A\n.*"C": "a 2"/);
    expect(rows('a,b,a\n1,2,3', { rename: { C: 'c' } })).toEqual([{ a: 1, b: 2, c: 3 }]);
  });

  test('a repeated header is a fault', () => {
    expect(fault(body + body)).toMatch(/row 4: this row repeats the header\n.*skip_rows: \[4\]/);
  });

  test('a header of two rows is a fault until it is named', () => {
    const text = 'town,rain,\n,2023 mm,2024 mm\nA,1,2\nB,3,4\n';
    expect(fault(text)).toContain('[1, 2]');
    expect(table(text, { header_row: [1, 2] }).columns).toEqual(['town', 'rain 2023 mm', 'rain 2024 mm']);
  });
});
