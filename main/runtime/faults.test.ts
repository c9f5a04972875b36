import { describe, expect, test } from 'vitest';
import { DataTable } from '../../common/data.ts';
import { evaluateSource, faultOf, outputOf, snapshotOf } from './testing/run-source.ts';

describe('a fault marks its source and gives the cause', () => {
  test.each([
    ['def n: id(0)\n1 + 10 / n', '10 / n', 'Division by zero.', 'Test the divisor'],
    ['id(9007199254740991) + 1', 'id(9007199254740991) + 1', 'too large to be an exact Int', 'Float'],
    ['id(1e308) * 10', 'id(1e308) * 10', 'too large to be a number', undefined],
    ['id("a") + id("b")', 'id("a") + id("b")', 'needs two numbers', '`++`'],
    ['id(3) == id("3")', 'id(3) == id("3")', 'Cannot compare the number 3 with the string "3"', 'Convert'],
    ['1 if id(1) else 2', 'id(1)', 'needs True or False', 'Write the test out'],
    ['id({ units: 1 }).unit', 'id({ units: 1 }).unit', 'There is no field "unit"', 'Did you mean "units"?'],
    ['id([1, 2])[2]', 'id([1, 2])[2]', 'no position 2 in a list of length 2', 'from 0 to 1'],
    ['id(3)(4)', 'id(3)(4)', 'Only a function can be called', undefined],
    ['match id(3):\n  case 1: 1\n  case 2: 2', 'id(3)', 'No case matches 3', undefined],
    ['sqrt(-1)', 'sqrt(-1)', 'not negative', undefined],
    ['log(0)', 'log(0)', 'above zero', undefined],
    ['int("4.2")', 'int("4.2")', 'cannot read the string "4.2"', '`float`'],
    ['load_csv("https://example.org/a.csv")', 'load_csv("https://example.org/a.csv")', 'cannot be fetched', 'Download'],
  ])('%s', (source, marked, message, hint) => {
    const fault = faultOf(source);
    expect(fault.marked).toBe(marked);
    expect(fault.message).toContain(message);
    if (hint) expect(fault.hint).toContain(hint);
  });
});

describe("a fault inside the library points at the author's call, by its own name", () => {
  test.each([
    ['maximum([])', 'In `maximum`: It needs at least one item, but the list is empty.'],
    ['map(head, [[]])', 'In `map`: `head` needs at least one item, but the list is empty.'],
    ['concat(id(3))', '`concat` needs a list, but got the number 3.'],
    ['sort_by(id, [1, None])', 'In `sort_by`: Cannot compare None with the number 1.'],
    ['histogram(3, ["a"])', '`histogram` needs a number, but got the string "a".'],
    ['zip([1], id(2))', 'In `zip`: `zip_with` needs a list, but got the number 2.'],
  ])('%s', (call, message) => {
    expect(faultOf(`[1, ${call}]`)).toMatchObject({ marked: call, message });
  });
});

test("a fault lists the author's calls, with a run of the same call counted", () => {
  const source = 'def down(n): 1 / n + down(n - 1)\ndef start(): down(3)\nstart()';
  const calls = faultOf(source).calls.map(({ span, times }) => [source.slice(span.start, span.end), times]);
  expect(calls).toEqual([
    ['down(n - 1)', 3],
    ['down(3)', 1],
    ['start()', 1],
  ]);
});

test.each([
  'sum([r.n for r in rows])',
  '[r.n * 2 for r in rows]',
  'maximum([r.n for r in rows])',
  'sort_by(lambda r: r.n, rows)',
  '[r.m / (r.m - 2) for r in rows]',
])('a fault on one row names the file, row and column: %s', (term) => {
  const data = {
    'in/t.csv': new DataTable(
      ['m', 'n'],
      [
        [1, 2],
        [5, null],
      ],
      [3, 7],
    ),
  };
  expect(faultOf(`def rows: load_csv("in/t.csv")\n${term}`, { data }).message).toMatch(/t\.csv, row 7, column "[mn]"/);
});

describe('limits', () => {
  test('recursion a million calls deep works, also through the library and partial applications', () => {
    expect(outputOf('def count(n): 0 if n == 0 else 1 + count(n - 1)\ncount(1000000)')).toBe('1000000');
    expect(outputOf('def count(n): lambda k: k if n == 0 else 1 + head(map(count(n - 1), [k]))\ncount(20000, 5)')).toBe(
      '20005',
    );
  });

  test.each([
    ['def f(n): 1 + f(n + 1)\nf(0)', { depth: 50_000 }, 'f(n + 1)', 'depth limit of 50,000', '--max-depth'],
    ['def f(n): f(n)\nf(0)', { depth: 50_000 }, 'f(n)', 'depth limit', '--max-depth'],
    ['[1 .. 10000000000]', {}, '[1 .. 10000000000]', 'memory limit of 2048 MB', '--max-memory'],
    ['[| 0 for (i, j) in (100000, 100000) |]', {}, '(100000, 100000)', 'memory limit', '--max-memory'],
    ['repeat(1000000, 1)', { memory: 4 }, 'repeat(1000000, 1)', 'memory limit of 4 MB', '--max-memory'],
    [
      'def xs: [1 .. 9000]\n[0 for x in xs for y in xs for z in []]',
      { time: 0 },
      undefined,
      'time limit of 0 s',
      '--max-time',
    ],
  ])('%s ends with a message', (source, limits, marked, message, flag) => {
    const fault = faultOf(source, { limits });
    expect(fault.message).toContain(message);
    expect(fault.hint).toContain(flag);
    if (marked) expect(fault.marked).toBe(marked);
  });

  test('text that doubles without end is refused', () => {
    expect(faultOf('def f(s): f(s ++ s)\nf("ab")').message).toMatch(/cannot be longer|memory limit/);
  });

  test('an output that shares its parts is refused once it is laid out', () => {
    const source = 'foldl(lambda v, _: (v, v), 0, [1 .. 60])';
    expect(() => snapshotOf(source, { limits: { memory: 16 } })).toThrow('memory limit');
  });

  test('the host can stop a run', () => {
    const evaluation = evaluateSource('def f(n): f(n)\nf(0)', { effects: { interrupted: () => true } });
    expect(evaluation).toMatchObject({ stopped: true, diagnostics: [] });
  });
});
