import { expect, test } from 'vitest';
import { importsFile, isModule } from './source-role.ts';

test.each([
  ['def x: 1\n', true],
  ['def x: [\n1,\n]\n# x\n', true],
  ['def x: f"""\nwords\n"""\n', true],
  ['def x: 1\nde', true],
  ['def x: 1\nx', false],
  ['def d: 1\nd\n', false],
  ['def x: 1\nf"""\ndef\n"""', false],
  ['def x: 1\n[x]', false],
  ['', false],
])('%j is a module: %s', (text, expected) => {
  expect(isModule(text)).toBe(expected);
});

test('an import names a file by its whole name', () => {
  expect(importsFile('import parts.one\n', 'report/parts/one.fld')).toBe(true);
  expect(importsFile('import one\n', 'someone.fld')).toBe(false);
});
