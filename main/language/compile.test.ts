import { describe, expect, test } from 'vitest';
import { library } from '../runtime/index.ts';
import { check, compileLibraryFunction, isName, nearest } from './index.ts';
import { namesInScope } from './resolution.ts';
import { compileText } from './testing/check-text.ts';

const messages = (source, options) => compileText(source, options).diagnostics.map(({ message }) => message);
const repeated = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** The file and offset where the name that is the whole output was bound. */
function bindingOf(source, files) {
  const { program, diagnostics } = compileText(source, { files });
  expect(diagnostics).toEqual([]);
  return `${program.output.binding.span.file}:${program.output.binding.span.start}`;
}

describe('modules', () => {
  test('an import is found beside the importing file, and then beside the document', () => {
    const files = { 'parts/a.fld': 'import b\nimport c\n', 'parts/b.fld': '', 'b.fld': '', 'c.fld': '' };
    const { program } = compileText('import parts.a\n1', { files });
    expect(program.modules.map(({ file }) => file)).toEqual(['parts/b.fld', 'c.fld', 'parts/a.fld', 'main.fld']);
  });

  test('a module that two others import is loaded once', () => {
    const files = { 'a.fld': 'import c', 'b.fld': 'import c', 'c.fld': 'def x: 1' };
    expect(compileText('import a\nimport b\n1', { files }).program.modules).toHaveLength(4);
  });

  test('later imports shadow earlier ones and the prelude, and definitions shadow them all', () => {
    const files = { 'a.fld': 'def sum: 1', 'b.fld': 'def sum: 1\ndef sum: 2' };
    expect(bindingOf('import a\nsum', files)).toBe('a.fld:4');
    expect(bindingOf('import a\nimport b\nsum', files)).toBe('b.fld:15');
    expect(bindingOf('import a\ndef sum: 3\nsum', files)).toBe('main.fld:13');
  });

  test('an unknown name in a module is a warning, and its term carries the advice', () => {
    const { program, diagnostics } = compileText('import a\n1', { files: { 'a.fld': 'def f(x): lenght(x)' } });
    expect(diagnostics.map(({ severity }) => severity)).toEqual(['warning']);
    const { callee } = program.modules[0].definitions[0].functions[0].clauses[0].body;
    expect(callee).toMatchObject({ kind: 'unknown', hint: 'Did you mean `length`?' });
  });

  test('a module needs no output to be checked, and finds imports beside its document', () => {
    const files = { 'parts/a.fld': 'import b\ndef x: y', 'b.fld': 'def y: 1' };
    expect(
      check('parts/a.fld', { library, readSource: (file) => files[file], document: 'main.fld' }).diagnostics,
    ).toEqual([]);
  });

  test('an unchanged file is not parsed again', () => {
    const syntaxOf = (source) => compileText(source, { files: { 'a.fld': 'def x: 1' } }).modules.get('a.fld').syntax;
    expect(syntaxOf('import a\nx')).toBe(syntaxOf('import a\nx + 1'));
  });
});

describe('scopes', () => {
  const namesAt = (marked) => {
    const module = compileText(marked.replace('‸', '')).modules.get('main.fld');
    return [...namesInScope(module, marked.indexOf('‸'))]
      .filter(([, { kind }]) => kind === 'declared')
      .map(([name]) => name)
      .sort();
  };

  test.each([
    ['def a: ‸1\ndef b: 2\nb', []],
    ['def f(x): ‸x\ndef g(y): y\ndef c: 1\nc', ['f', 'g', 'x']],
    ['[‸x for x in [1] def y: 2]', ['x', 'y']],
    ['[x for x in ‸[1] def y: 2]', []],
    ['@doc(f"""{‸1}""") 2', ['self']],
    ['def f(row): sum([row.‸ for r in [1]\ndef b: 1', ['f', 'r', 'row']],
  ])('%j', (marked, names) => expect(namesAt(marked)).toEqual(names));
});

test.each([
  'def positive: max(0)\ndef from_five: range(5)\n[map(positive, [1]), from_five(9)]',
  'max(1)',
  'id(lambda x: x, 1)',
  'def stack: { append: lambda x: [x] }\ndef f(s): s.append(1)\nf(stack)',
  'def f(row): row.count + row.length\n1',
  'def abs(x, y): x - y\nabs(1, 2)',
  'def xs: [1]\ndef f(xs): xs + 1\nf(2)',
])('a program that only looks like a habit is accepted: %j', (source) => expect(messages(source)).toEqual([]));

describe('limits', () => {
  const nested = (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;

  test('brackets may nest up to the limit, which can be raised', () => {
    expect(messages(nested(200))).toEqual([]);
    const [fault] = compileText(nested(201)).diagnostics;
    expect(fault).toMatchObject({ message: expect.stringContaining('nesting limit of 200'), span: { start: 200 } });
    expect(messages(nested(201), { limits: { nesting: 300 } })).toEqual([]);
  });

  test('nesting that the stack cannot hold is an error, whatever the limit', () => {
    expect(messages(nested(5000), { limits: { nesting: 1e6 } })).toEqual([expect.stringContaining('nesting')]);
    expect(messages(repeated(10_000, String).join('+'), { limits: { nesting: 1e6 } })).toEqual([
      expect.stringContaining('nesting'),
    ]);
  });

  test.each([
    ['operators', (count) => repeated(count, String).join(' + ')],
    ['cons', (count) => `${'1 :| '.repeat(count)}[]`],
    ['elif', (count) => `if True: 0\n${'elif False: 1\n'.repeat(count)}else: 2`],
    ['conditionals', (count) => `${'1 if True else '.repeat(count)}2`],
  ])('a chain of %s may be long, but not endless', (_, chain) => {
    expect(messages(chain(900))).toEqual([]);
    expect(messages(chain(1100))).toEqual([expect.stringContaining('nesting limit')]);
  });

  test('lists and definitions have no limit of their own', () => {
    expect(
      messages(`${repeated(3000, (at) => `def x${at}: ${at}\n`).join('')}[${repeated(3000, (at) => `x${at}`)}]`),
    ).toEqual([]);
  });

  test('the source limit counts bytes', () => {
    const limits = { source: 0.001 };
    expect(messages(`"${'e'.repeat(600)}"`, { limits })).toEqual([]);
    expect(messages(`"${'é'.repeat(600)}"`, { limits })).toEqual([expect.stringContaining('source limit')]);
  });
});

test("a library function's own name and internal names are the library's", () => {
  const [{ body }] = compileLibraryFunction('library', 'def f(x): f(_step(x))', library).clauses;
  expect([body.callee, body.args[0].callee]).toMatchObject([
    { kind: 'library', name: 'f' },
    { kind: 'library', name: '_step' },
  ]);
});

test.each([
  ['totl', 'total'],
  ['yaer', 'year'],
  ['unitPrice', 'Unit price'],
  ['y', undefined],
  ['weight', undefined],
])('nearest(%j) is %j', (word, expected) => expect(nearest(word, ['x', 'total', 'year', 'Unit price'])).toBe(expected));

test.each(['x', '_a1', "xs'", 'größe', 'co₂', '値', 'Été', '2x', 'a-b', 'match', '😀'])(
  'isName(%j) agrees with the lexer',
  (word) => {
    expect(isName(word)).toBe(messages(`def ${word}: 1\n${word}`).length === 0);
  },
);
