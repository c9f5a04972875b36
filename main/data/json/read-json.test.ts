import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reader } from '../testing/read.ts';
import { parseLocated } from './parse-located.ts';

const { read, fault } = reader('json');
const plain = (value) => JSON.stringify(value, (_, part) => (part instanceof Map ? Object.fromEntries(part) : part));

test('both parsers agree with JSON.parse', () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      fc.pre(!/\d{16}/.test(text));
      expect(plain(read(text).value)).toBe(plain(JSON.parse(text)));
      expect(plain(parseLocated('t.json', text, 200))).toBe(plain(JSON.parse(text)));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['utf8', '\ufeff'],
  ['utf16le', '\ufeff'],
  ['latin1', ''],
] as const)('%s', (encoding, mark) => {
  expect(read(Buffer.from(`${mark}{"Zürich": [1, null]}`, encoding)).value).toEqual({ Zürich: [1, null] });
});

test('keys keep the order of the file, even those that are numbers', () => {
  const { value } = read('{"name": "a", "2024": 1, "2023": 2}');
  expect(value instanceof Map && [...value.keys()]).toEqual(['name', '2024', '2023']);
});

test.each([
  ['{"a": "x:y",\n "a": 2}', 'line 2, column 2: the key "a" appears twice'],
  ['[9007199254740993]', 'line 1, column 2: the integer "9007199254740993" is beyond 2^53 - 1'],
  ['[1e999]', 'too large to be a number'],
  ['[NaN]', 'JSON has no NaN'],
  ['[1,]', 'no comma before "]"'],
  ['[1 2]', 'a comma is missing before "2"'],
  ['[007]', 'cannot start with 0'],
  ["{'a': None}", 'is Python, not JSON'],
  ['// note\n[]', 'does not allow comments'],
  ['{"a": 1}\n{"a": 2}', 'line 2, column 1: there is more after the end'],
  ['[{"a": 1}', 'ends before its brackets are closed'],
  ['["C:\\data"]', 'backslash'],
  ['a,b\n1,2', 'load_csv("t.json")'],
  ['  ', 'there is no JSON'],
])('%j is a fault', (text, message) => expect(fault(text)).toContain(message));

test('nesting is limited, at any depth', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(plain(read(nested(200)).value)).toBe(nested(200));
  for (const text of [nested(201), nested(200_000), '['.repeat(200_000)]) {
    expect(fault(text)).toMatch(/line 1, column 201: .*nesting limit of 200.*\n.*--max-nesting/);
  }
  expect(plain(read(nested(201), {}, { nesting: 300 }).value)).toBe(nested(201));
});
