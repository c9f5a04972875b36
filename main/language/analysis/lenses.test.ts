import { expect, test } from 'vitest';
import { ask, faultsOf } from './testing/ask.ts';

const titles = (source) => ask(source, 'lenses').result.map(({ title }) => title);

function after(title, source) {
  const { result, edited } = ask(source, 'lenses');
  const { edits, select } = result.find((lens) => lens.title === title);
  const text = edited(edits);
  expect(faultsOf(text)).toEqual([]);
  return select
    ? `${text.slice(0, select.start)}«${text.slice(select.start, select.end)}»${text.slice(select.end)}`
    : text;
}

test('each definition offers what it lacks', () => {
  expect(titles('def a: 1')).toEqual(['Mark as input', 'Add a @doc']);
  expect(titles('@input\ndef a: @doc(f"""A""") 1')).toEqual(['Unmark as input', 'Edit the @doc']);
  expect(after('Edit the @doc', 'def f(x): @doc(f"""A {x}""") 1')).toBe('def f(x): @doc(f"""«A {x}»""") 1');
  expect(ask('def f(x):', 'lenses').result).toMatchObject([{ title: 'Add a @doc' }]);
  expect(titles('def a: load_csv("sales.csv")')).toEqual(['Input']);
  expect(titles('def f(x):\n  def y: x\n  y')).toEqual(['Add a @doc']);
});

test('marking and unmarking undo each other', () => {
  expect(after('Mark as input', '# Note\ndef a: 1\na')).toBe('# Note\n@input\ndef a: 1\na');
  expect(after('Unmark as input', '# Note\n@input\ndef a: 1\na')).toBe('# Note\ndef a: 1\na');
});

test.each([
  ['def a: 1 + 2', 'def a:\n  @doc(f"""«About a»""")\n  1 + 2'],
  ['def a: (1 + 2)', 'def a:\n  @doc(f"""«About a»""")\n  (1 + 2)'],
  ['def f(x):\n    def y: x\n    y', 'def f(x):\n    def y: x\n    @doc(f"""«About f»""")\n    y'],
  ['def a: Row([\n  1\n])', 'def a: @doc(f"""«About a»""") Row([\n  1\n])'],
  ['def a: if True: 1\n       else: 2', 'def a: @doc(f"""«About a»""")\n       if True: 1\n       else: 2'],
  ['def { k: a }: { k: 1 }', 'def { k: a }:\n  @doc(f"""«About k: a»""")\n  { k: 1 }'],
])('a doc on %j', (source, expected) => expect(after('Add a @doc', source)).toBe(expected));
