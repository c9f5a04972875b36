import { expect, test } from 'vitest';
import { snapshotOf } from '../../../main/runtime/testing/run-source.ts';
import { cellText, exactText, roundedText, sharedDecimals } from './cell-text.ts';

test.each([
  [0.1 + 0.2, '0.3'],
  [3, '3.0'],
  [-0, '0.0'],
  [Math.PI, '3.142'],
  [1234.56789, '1234.57'],
  [1234.5678, '1234.5678'],
  [0.000123456, '0.0001235'],
  [0.0000123456, '1.235e-5'],
  [1e21, '1e+21'],
  [0.999999, '1.0'],
])('the Float %s reads %s', (value, text) => {
  expect(roundedText(value)).toBe(text);
});

function column(source) {
  const snapshot = snapshotOf(source);
  const cells = snapshot.parts(snapshot.output);
  const decimals = sharedDecimals(snapshot, cells);
  return cells.map((cell) => {
    const text = cellText(snapshot, cell, decimals);
    return [text, exactText(snapshot, cell, text) ?? []].flat().join(' is ');
  });
}

test('a column lines up its numbers and keeps the digits that were typed', () => {
  expect(column('[0.615, 164.8, 2, None]')).toEqual(['0.615', '164.800', '2.000', 'None']);
  expect(column('[2021, 90210]')).toEqual(['2021', '90210']);
});

test('a rounded number has its exact value, and a small one never passes for zero', () => {
  expect(column('[100 / 3, 50.5, 0.00012]')).toEqual(['33.33 is 33.333333333333336', '50.50', '0.00012']);
});
