import { expect, test } from 'vitest';
import { Snapshot, valueText } from '../../common/snapshot/index.ts';
import { contributingSpans, takeSnapshot } from './index.ts';
import { evaluateSource, placeNamed, runOf, snapshotOf, traceOf } from './testing/run-source.ts';

const spanOf = (source, text) => ({
  file: 'main.fld',
  start: source.indexOf(text),
  end: source.indexOf(text) + text.length,
});
const source = '@input\ndef xs: [1, 2, 3]\ndef squares: [x * x for x in xs]\n[sum(take(2, squares)), last(squares)]';

test('an expression can be watched, even in a run that fails', () => {
  expect(evaluateSource(source, { watch: spanOf(source, 'x * x') }).watched).toMatchObject({
    count: 3,
    values: ['1', '4', '9'],
  });
  const failing = '[6 // n for n in [3, 0]]';
  expect(evaluateSource(failing, { watch: spanOf(failing, '6 // n') }).watched.values).toEqual(['2']);
});

test('one value of an expression can be traced without a @doc', () => {
  const snapshot = snapshotOf(source, { probes: [{ span: spanOf(source, 'x * x'), occurrence: 1 }] });
  expect(valueText(snapshot, placeNamed(snapshot, '@probe#1'))).toBe('4');
  expect(traceOf(snapshot, '@probe#1')).toMatchObject({ contributed: ['xs[1]'], affects: ['out[0]'] });
});

test('the source behind a value includes calls of the library and of a loader', () => {
  const text = 'def rows: load_json("r.json")\ndef unused: 5 + 5\n[foldl((+), 7, rows) * 2, log_base(2, 8)]';
  const run = runOf(text, { data: { 'r.json': [1] } });
  const taken = takeSnapshot(run);
  const behind = (path) =>
    contributingSpans(run, taken, [placeNamed(new Snapshot(taken.data), path)]).map(({ start, end }) =>
      text.slice(start, end),
    );
  expect(behind('out[0]')).toEqual(['load_json("r.json")', 'foldl((+), 7, rows) * 2', '(+)', '7', '2']);
  expect(behind('out[1]')).toEqual(['log_base(2, 8)', '2', '8']);
});

test('a @doc is named by its definitions, not by its line', () => {
  const modules = { 'parts/one.fld': 'def total: @doc(f"""a""") 1' };
  const text =
    'import parts.one\ndef outer(n):\n  def inner: @doc(f"""b""") n\n  (@doc(f"""c""") inner) + (@doc(f"""d""") 1)\n@doc(f"""e""") outer(total)';
  expect(traceOf(snapshotOf(text, { modules })).intermediates).toEqual([
    'parts/one:total#0',
    'outer/inner#0',
    'outer#0',
    'outer~2#0',
    'out#0',
  ]);
});

test('inputs are what is loaded or marked, unless they are named', () => {
  const text = 'def rows: load_json("r.json")\n@input\ndef out: 1\ndef other: 2\nother';
  const names = (inputs) =>
    snapshotOf(text, { data: { 'r.json': [] }, inputs }).inputs.map(({ name, file }) => [name, file]);
  expect(names(undefined)).toEqual([
    ['rows', 'r.json'],
    ['out_2', undefined],
  ]);
  expect(names(['other'])).toEqual([['other', undefined]]);
});

test('data is found beside the file that names it, else beside the document, and consults a computed path', () => {
  const modules = { 'parts/one.fld': 'def near: load_json("a.json")\ndef far: load_json("b.json")' };
  const data = { 'parts/a.json': 1, 'a.json': 2, 'b.json': 3 };
  const snapshot = snapshotOf('import parts.one\n@input\ndef name: "a"\n[near, far, load_json(name ++ ".json")]', {
    modules,
    data,
  });
  expect(valueText(snapshot, snapshot.output)).toBe('[1, 3, 2]');
  expect(traceOf(snapshot, 'out[2]').consulted).toEqual(['name']);
});
