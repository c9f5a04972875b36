import { expect, test } from 'vitest';
import { definedNames, withLoadLine } from './load-line.ts';

const line = 'def a: load_csv("a.csv")';

test.each([
  ['', `${line}\n`],
  ['1\n', `${line}\n\n1\n`],
  ['import lib.stats', `import lib.stats\n${line}\n`],
  ['# Title\n\n# About x\ndef x: 1\n', `# Title\n\n${line}\n\n# About x\ndef x: 1\n`],
  ['def b: load_csv("b.csv")\nb', `${line}\ndef b: load_csv("b.csv")\nb`],
  ['def mine: load_csv("a.csv")\n', 'def mine: load_csv("a.csv")\n'],
])('the line goes into %j', (text, expected) => {
  const added = withLoadLine(text, line);
  expect(added.text).toBe(expected);
  expect(added.text.slice(0, added.end)).toMatch(/"a\.csv"\)$/);
});

test('only top-level names are taken', () => {
  expect(definedNames('def größe: 1\ndef f(x):\n  def inner: 2\n')).toEqual(['größe', 'f']);
});
