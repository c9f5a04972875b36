import { expect, test } from 'vitest';
import { ask } from './testing/ask.ts';

function renamed(source, name, file = undefined) {
  const { result, edited } = ask(source, 'rename', { name });
  return result.refusal ?? edited(result.edits, file);
}

const modules = {
  'main.fld': 'import parts\ndef twice(x): x\ndouble(1)',
  'parts.fld': 'def dou‸ble(0): 0\ndef double(x): 2 * x',
  'other.fld': 'import parts\nf"""{double(2)} double"""',
  'apart.fld': 'def double: 2\ndouble',
};

test('only the uses of that very name change', () => {
  expect(renamed('def ‸x: 1\ndef f(x): x\ndef x: x + 1 # x\n{ x: x }.x', 'first')).toBe(
    'def first: 1\ndef f(x): x\ndef x: first + 1 # x\n{ x: x }.x',
  );
  expect(renamed('def f(a, b): a\n[1 |f‸| n for n in [f]]', 'größe')).toBe(
    'def größe(a, b): a\n[1 |größe| n for n in [größe]]',
  );
});

test('every clause and every file that imports it follow', () => {
  expect(renamed(modules, 'd')).toBe('def d(0): 0\ndef d(x): 2 * x');
  expect(renamed(modules, 'd', 'main.fld')).toBe('import parts\ndef twice(x): x\nd(1)');
  expect(renamed(modules, 'd', 'other.fld')).toBe('import parts\nf"""{d(2)} double"""');
  expect(renamed(modules, 'd', 'apart.fld')).toBe(modules['apart.fld']);
});

test.each([
  ['def ‸a: 1\ndef f(b): a + b\nf(2)', 'b', 'The a on line 2 would then mean a different b.'],
  ['def a: 1\ndef f(‸b): a + b\nf(2)', 'a', 'The a on line 2 would then mean a different a.'],
  ['def ‸a: 1\nsum([a])', 'sum', 'The sum on line 2 would then mean a different sum.'],
  ['def ‸a: 1\n@doc(f"""{a}""") 2', 'self', 'The a on line 2 would then mean a different self.'],
  ['def f(x): 1\ndef ‸g(x): 2\n3', 'f', 'The definition on line 2 would clash with another f.'],
  [modules, 'twice', 'The double on line 3 of main.fld would then mean a different twice.'],
  ['‸sum([])', 'total', 'sum belongs to the library, so it cannot be renamed.'],
  ['{ ‸a: 1 }', 'b', 'Only a name that the program defines can be renamed.'],
  ['def ‸a: 1\na', 'for', 'for is a keyword.'],
  ['def ‸a: 1\na', 'Big', 'A name cannot start with a capital: that would make it a constructor.'],
  ['def ‸a: 1\na', 'a b', 'A name is made of letters, digits and underscores, and does not start with a digit.'],
])('%j to %s is refused', (source, name, refusal) => expect(renamed(source, name)).toBe(refusal));

test('two parameters cannot get one name', () => {
  expect(ask('def f(‸a, b): 1\nf', 'rename', { name: 'b' }).result).toHaveProperty('refusal');
});

test('shadowing that changes nothing is allowed', () => {
  expect(renamed('def ‸a: 1\ndef f(b): b\nf(a)', 'b')).toBe('def b: 1\ndef f(b): b\nf(b)');
});

test('broken text stops a rename only where it may hide a use', () => {
  expect(renamed('def ‸a: 1\ndef b: 1 +\na', 'c')).toBe('def c: 1\ndef b: 1 +\nc');
  expect(renamed('def ‸a: 1\ndef b: 1 2 : a\na', 'c')).toBe('Mend the error around line 2 first: a may be used there.');
});

test('references and definitions cross files', () => {
  const places = (spans) => spans.map(({ file, start }) => `${file}@${start}`).sort();
  const found = ask(modules, 'references').result;
  expect(places(found.map(({ span }) => span))).toEqual(['main.fld@29', 'other.fld@18', 'parts.fld@21', 'parts.fld@4']);
  expect(places(found.filter(({ binds }) => binds).map(({ span }) => span))).toEqual(['parts.fld@4']);
  expect(ask(modules, 'references', { local: true }).result).toHaveLength(2);
  const parts = 'def double(x): 2 * x';
  expect(places(ask({ 'main.fld': 'import parts\n[double‸(', 'parts.fld': parts }, 'definitions').result)).toEqual([
    'parts.fld@4',
  ]);
  expect(places(ask({ 'main.fld': 'import pa‸rts\n1', 'parts.fld': parts }, 'definitions').result)).toEqual([
    'parts.fld@0',
  ]);
});
