import { describe, expect, test } from 'vitest';
import { reader } from '../testing/read.ts';

const { table, rows, notes, fault } = reader('csv');
/** A file whose column `x` holds these cells. */
const file = (cells, separator = '\t') =>
  ['id', ...cells].map((cell, at) => `r${at}${separator}${at ? cell : 'x'}`).join('\n');
const column = (cells, options = {}) => table(file(cells), options).cells[1];

describe('a column is typed as a whole', () => {
  test.each([
    [
      ['1', '-2', '+3', '4.0', '1e3', '.5', '-0'],
      [1, -2, 3, 4, 1000, 0.5, 0],
    ],
    [
      ['−1.5', '(2.5)', '3.5-', '１２．５'],
      [-1.5, -2.5, -3.5, 12.5],
    ],
    [
      ['1,234,567', '1,234', '12,34,567.5'],
      [1234567, 1234, 1234567.5],
    ],
    [
      ['1.234.567', '1.234', '0,5'],
      [1234567, 1234, 0.5],
    ],
    [
      ['1.234', '5.670', '30.000'],
      [1.234, 5.67, 30],
    ],
    [
      ['$1,200.50', '-$3', '$(4)', '$ -'],
      [1200.5, -3, -4, null],
    ],
    [
      ['7%', '12.5 %', '0'],
      [0.07, 0.125, 0],
    ],
    [
      ['1', '', 'NA', 'n/a', '#N/A', 'NaN', 'null', '-', '..'],
      [1, ...Array(8).fill(null)],
    ],
    [
      ['TRUE', 'false', 'WAHR', 'NA'],
      [true, false, true, null],
    ],
    [
      ['="007"', '="012"'],
      ['007', '012'],
    ],
    [
      ['25/03/2024', '1/4/2024', 'NA'],
      ['2024-03-25', '2024-04-01', null],
    ],
    [
      ['3/25/2024 1:05 PM', '4/1/2024 12:00 AM'],
      ['2024-03-25T13:05:00', '2024-04-01T00:00:00'],
    ],
    [
      ['03.04.2024', '2024/4/5', '2024年4月6日'],
      ['2024-04-03', '2024-04-05', '2024-04-06'],
    ],
    [
      ['3 March 2024', 'Mar 4, 2024', '05-Mar-24', '6. März 2024'],
      ['2024-03-03', '2024-03-04', '2024-03-05', '2024-03-06'],
    ],
    [
      ['2024-02-29 08:30', '2024-03-01T09:00:00+01:00'],
      ['2024-02-29T08:30:00', '2024-03-01T09:00:00+01:00'],
    ],
  ])('%j', (cells, values) => expect(column(cells)).toEqual(values));

  test.each([
    [['007', '130', '12']],
    [['01.10', '10.20']],
    [['+441632960001', '+441632960002']],
    [['9007199254740993', '1']],
    [['NA', 'UK', 'None']],
    [['1.2.10', '1.3.11']],
    [['yes', 'no']],
    [['SEPT2', 'MARCH1', '2310009E13']],
    [['2024-03', '2024-04']],
    [['08:30', '09:15']],
  ])('%j stays text', (cells) => expect(column(cells)).toEqual(cells));

  test('decimal commas may stand in quotes between commas', () => {
    expect(rows('a,b\nx,"1,25"')).toEqual([{ a: 'x', b: 1.25 }]);
  });

  test('a column that cannot show its convention follows the others', () => {
    expect(rows('a;b;c;d\n1.200;0,5;03/04/2024;25/04/2024')).toEqual([
      { a: 1200, b: 0.5, c: '2024-04-03', d: '2024-04-25' },
    ]);
  });
});

describe('what is ambiguous is a fault, and the option that it names settles it', () => {
  test.each([
    [['03/04/2024'], 2, 'could be 2024-04-03 or 2024-03-04', 'day_first: True', { day_first: true }, ['2024-04-03']],
    [['1,200', '30'], 2, 'could be 1200 or 1.2', 'decimal: "."', { decimal: '.' }, [1200, 30]],
    [['1.200', '30'], 2, 'could be 1.2 or 1200', 'decimal: ","', { decimal: ',' }, [1200, 30]],
    [['1', 'x', '3'], 3, 'is not a number', 'missing: ["x"]', { missing: ['x'] }, [1, null, 3]],
    [['1', '#DIV/0!'], 3, 'is a spreadsheet error', 'missing: ["#DIV/0!"]', { missing: ['#DIV/0!'] }, [1, null]],
  ])('%j', (cells, row, problem, option, options, values) => {
    const message = fault(file(cells));
    expect(message).toContain(`t.csv, row ${row}, column B ("x"): "${cells[row - 2]}" ${problem}`);
    expect(message).toContain(option);
    expect(column(cells, options)).toEqual(values);
  });

  test.each([
    [['0.5', '0,5'], 'has a different decimal mark from "0.5" in row 2'],
    [['25/03/2024', '03/25/2024'], 'has its day and month the other way round'],
    [['2023-02-28', '2023-02-29'], 'is not a date in the calendar'],
    [['$5', '€5'], 'is not in the same unit'],
    [['5%', '5'], 'is not in the same unit'],
    [['1', 'inf'], 'is not a number'],
  ])('%j can only be kept as text', (cells, problem) => {
    expect(fault(file(cells))).toContain(`row 3, column B ("x"): "${cells[1]}" ${problem}`);
    expect(fault(file(cells))).toContain('types: { "x": "text" }');
    expect(column(cells, { types: { x: 'text' } })).toEqual(cells);
  });

  test('a word far down a long column is found', () => {
    expect(fault(file([...Array.from({ length: 9000 }, (_, at) => `${at}.5`), 'tbc']))).toContain('row 9002, column B');
  });

  test('an option that the cells contradict is a fault', () => {
    expect(fault(file(['25/03/2024']), { day_first: false })).toContain('is not a date when day_first is False');
    expect(fault(file(['0.5']), { decimal: ',' })).toContain('is not a number when the decimal mark is ","');
  });

  test('a hint leaves room for the options already given', () => {
    expect(fault(file(['03/04/2024']), { decimal: '.' })).toContain('load_csv_with({ …, day_first: True }, "t.csv")');
  });
});

describe('options', () => {
  test('types converts what is never guessed', () => {
    expect(column(['007'], { types: { x: 'number' } })).toEqual([7]);
    expect(column(['yes', 'N', '1'], { types: { x: 'boolean' } })).toEqual([true, false, true]);
    expect(column(['20240325', '45376'], { types: { x: 'date' } })).toEqual(['2024-03-25', '2024-03-25']);
  });

  test('a missing number matches however it is written', () => {
    expect(column(['-999', '-999.00', '0'], { missing: [-999] })).toEqual([null, null, 0]);
  });
});

test.each([
  [
    file(
      ['1,200', '30'].map((cell) => `"${cell}"`),
      ',',
    ),
    'read "1,200" in row 2 as 1200',
  ],
  ['a,b\nx,"1,2"\n', 'read with a decimal comma'],
  [file(['(1)', '(2)']), 'was read as -1'],
  [file(['50%']), '50% is 0.5'],
  [file(['25/03/29']), 'as 2029-03-25'],
  [file(['9007199254740993']), 'too many digits'],
  [file(['1.1', '1.10']), 'read as the same number'],
  ['start_date,n\n45376,1\n', 'way of writing 2024-03-25'],
  ['a,b\n-,-\n1,2\n', 'every cell of row 2 was read as None'],
])('a likely reading of %j comes with a note', (text, note) => expect(notes(text)).toContain(note));
