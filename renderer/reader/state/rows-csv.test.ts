import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvText } from './rows-csv.ts';

test.each([
  ['North', 'North'],
  ['a-b=c', 'a-b=c'],
  ['=1+1', "'=1+1"],
  ['-2+3', "'-2+3"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['＝1', "'＝1"],
  [' =1', `"' =1"`],
  ['a;=1', `"a;'=1"`],
  ['say "hi", twice', '"say ""hi"", twice"'],
])('%s is written as %s', (text, written) => {
  expect(csvText(text)).toBe(written);
});

test('any text comes back as one cell that is no formula, with only apostrophes added', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'=+-@ \t\r\n,;"a1') });
  fc.assert(
    fc.property(texts, (text) => {
      const [[, cell, last]] = Papa.parse(`x,${csvText(text)},y`, { delimiter: ',', newline: '\n' }).data;
      expect([cell.replaceAll("'", ''), last]).toEqual([text, 'y']);
      expect(cell).not.toMatch(/^\s*[=+\-@]|[;\t\r\n] *=/);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
