import { expect, test } from 'vitest';
import { defaultLimits } from '../../common/limits.ts';
import { previewData } from './index.ts';
import { reader } from './testing/read.ts';
import { workbook } from './testing/workbook.ts';

const preview = (name, text) => previewData(name, Buffer.from(text), defaultLimits, 1);

test.each([
  ['csv', '', 't.csv is empty'],
  ['csv', '[{"a": 1}]', 'load_json("t.csv")'],
  ['csv', workbook([{ rows: [] }]), 'load_xlsx("t.csv")'],
  ['csv', '<!DOCTYPE html><p>Not found', 'a web page'],
  ['csv', Buffer.of(0x1f, 0x8b, 8), 'a compressed archive'],
  ['xlsx', Buffer.of(0xd0, 0xcf, 0x11, 0xe0), 'an old Excel workbook'],
  ['xlsx', 'a,b\n1,2', 'load_csv("t.xlsx")'],
] as const)('a file that is not %s is named for what it is (%#)', (format, content, message) => {
  expect(reader(format).fault(content)).toContain(message);
});

test.each(['csv', 'json', 'xlsx'] as const)('the size of a %s file is limited', (format) => {
  expect(reader(format).fault(Buffer.alloc(3 << 19), {}, { data: 1 })).toMatch(/1.5 MB, over .* 1 MB\n.*--max-data/);
});

test.each([
  [{ sep: ';' }, 'Did you mean "separator"?'],
  [{ dayfirst: true }, 'Did you mean "day_first"?'],
  [{ sheet: 1 }, 'has no option "sheet"'],
  [{ decimal: 'comma' }, 'the option decimal must be "." or ","'],
  [{ types: { prise: 'text' } }, 'Did you mean "price"?'],
  [{ header_row: 7 }, 'row 7: header_row names this row, but it is empty'],
])('the options %j are a fault', (options, message) => {
  expect(reader('csv').fault('item,price\na,1', options)).toContain(message);
});

test('a preview has the top rows, and the types of the whole file', () => {
  const expected = {
    columns: [
      { name: 'day', type: 'date', missing: 0 },
      { name: 'n', type: 'int', missing: 1 },
      { name: 'x', type: 'float', missing: 0 },
    ],
    rows: [['2024-03-25', 1, 2]],
    rowCount: 2,
    notes: [],
  };
  expect(preview('T.TSV', 'day\tn\tx\n25/03/2024\t1\t2\n26/03/2024\t\t2.5')).toEqual(expected);
  expect(preview('t.json', '[{"day":"2024-03-25","n":1,"x":2},{"day":"2024-03-26","x":2.5}]')).toEqual(expected);
  expect(() => preview('t.json', '{"a": 1}')).toThrow('not a list of records');
});
