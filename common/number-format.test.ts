import { expect, test } from 'vitest';
import { applyFormat } from './number-format.ts';

// The last column is what Python's `format` gives.
test.each([
  [1234.5, true, ',.2f', '1,234.50'],
  [0.256, true, '.0%', '26%'],
  [2.5, true, '.0f', '2'],
  [0.125, true, '.2f', '0.12'],
  [2.675, true, '.2f', '2.67'],
  [-0.001, true, '.1f', '-0.0'],
  [-0.001, true, 'z.1f', '0.0'],
  [1234567, false, ',', '1,234,567'],
  [1234567, false, '_d', '1_234_567'],
  [42, false, '+06d', '+00042'],
  [1234, false, '010,', '00,001,234'],
  [255, false, '#x', '0xff'],
  [5, false, '08b', '00000101'],
  [7, false, '.2f', '7.00'],
  [12345.678, true, '.3e', '1.235e+04'],
  [1.234e-5, true, 'g', '1.234e-05'],
  [1234567.0, true, 'g', '1.23457e+06'],
  [100.0, true, '.3', '1e+02'],
  [1e22, true, '.1f', '10000000000000000000000.0'],
  [3.0, true, '', '3.0'],
  [-3.5, true, '*^9.2f', '**-3.50**'],
  [-3, false, '=6', '-    3'],
  ['abc', false, '>5', '  abc'],
  ['abcdef', false, '.3', 'abc'],
])('%s (Float: %s) in the format "%s" is "%s"', (value, isFloat, spec, text) => {
  expect(applyFormat(value, isFloat, spec)).toBe(text);
});

test('a format that does not suit its value says why', () => {
  expect(() => applyFormat(2.5, true, 'd')).toThrow('needs an Int, but got the Float 2.5. Use `.0f` to round it');
  expect(() => applyFormat('a', false, '.2f')).toThrow('needs a number, but got the text "a"');
  expect(() => applyFormat(1, false, '.f2')).toThrow('`.f2` is not a format.');
});
