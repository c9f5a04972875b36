import { describe, expect, test } from 'vitest';
import { placeNamed, snapshotOf, traceOf } from '../../main/runtime/testing/run-source.ts';
import { explain, explainVertex, followPath, highlight, pathOf, placeAt, valueJson } from './index.ts';

describe('paths', () => {
  const snapshot = snapshotOf(
    '@input\ndef d: { "a b": [1], "\\"": 2 }\n@doc(f"""on {d}""") (Some(d), [| 0 for (i, j) in (2, 3) |])',
  );

  test('every place has a path that leads back to it', () => {
    const places = Array.from({ length: snapshot.placeCount }, (_, place) => place);
    const paths = places.map((place) => pathOf(snapshot, place));
    expect(paths).toEqual(
      expect.arrayContaining(['d["a b"][0]', 'out(0)(0)["\\""]', 'out(1)[1,2]', '@out#0(1)', '@out#0:doc(0)[0]']),
    );
    expect(paths.map((path) => placeAt(snapshot, path))).toEqual(places);
  });

  test.each([
    ['out(1)[2,0]', '[2,0]'],
    ['d.z', '.z'],
    ['out[0]', '[0]'],
    ['nothing.a', 'nothing.a'],
  ])('%s is followed as far as it leads', (path, rest) => {
    expect(followPath(snapshot, path).rest).toBe(rest);
  });
});

test('a value of any depth can be written', () => {
  const snapshot = snapshotOf('foldl(lambda v, _: [v], 0, range(0, 50000))');
  expect(valueJson(snapshot, snapshot.output)).toBe(`${'['.repeat(50000)}0${']'.repeat(50000)}`);
});

describe('highlights', () => {
  const snapshot = snapshotOf(
    '@input\ndef x: { a: 1, b: 2, c: 3, t: True }\n[@doc(f"""sum""") x.a + x.b, x.b if x.t else 0, x.c]',
  );
  const lit = (path, options) => {
    const { roleOf } = highlight(snapshot, [placeNamed(snapshot, path)], options);
    const cells = Array.from({ length: snapshot.outputEnd }, (_, place) => place).filter((place) =>
      snapshot.isCell(place),
    );
    return cells.flatMap((place) =>
      roleOf(place) && roleOf(place) !== 'selected' ? [`${pathOf(snapshot, place)} ${roleOf(place)}`] : [],
    );
  };

  test.each([
    ['out[1]', {}, ['x.b contributed', 'x.t consulted']],
    ['out[1]', { consulted: false }, ['x.b contributed']],
    ['out[1]', { mode: 'related-outputs', consulted: false }, ['x.b contributed', 'out[0] linked']],
    ['x.a', { mode: 'related-inputs' }, ['x.b linked', 'out[0] affected']],
    ['x.t', {}, ['out[1] consulted']],
    ['@out#0', {}, ['x.a contributed', 'x.b contributed', 'out[0] affected']],
    ['@out#0', { mode: 'upstream' }, ['x.a contributed', 'x.b contributed']],
    ['@out#0', { mode: 'downstream' }, ['out[0] affected']],
  ])('%s with %j', (path, options, expected) => {
    expect(lit(path, options)).toEqual(expected);
  });

  test('a documented list affects a count of it', () => {
    expect(traceOf(snapshotOf('[len(@doc(f"""two""") [1, 2]), 3]'), '@out#0').affects).toEqual(['out[0]']);
  });
});

describe('how a value was computed', () => {
  const source =
    '@input\ndef xs: [9, 20, 30, 31, 36, -1]\n[sum([x for x in xs if x > 0]) |quot| 9, foldl((+), 0, xs), 0 * xs[0]]';

  test('opens level by level down to input cells, with the tests that chose them', () => {
    const snapshot = snapshotOf(source);
    const top = explain(snapshot, placeNamed(snapshot, 'out[0]'));
    expect(`${top.value} = ${top.formula}`).toBe('14 = 126 quot 9');
    const sum = explainVertex(snapshot, top.operands[0]);
    expect(sum.formula).toBe('sum of 5 values');
    expect(pathOf(snapshot, explainVertex(snapshot, sum.operands[1]).input)).toBe('xs[1]');
    expect(
      sum.conditions
        .map((vertex) => explainVertex(snapshot, vertex))
        .map(({ formula, value }) => `${formula}: ${value}`),
    ).toEqual([...[9, 20, 30, 31, 36].map((x) => `${x} > 0: True`), '-1 > 0: False']);
  });

  test('folds a chain of additions, and leaves a gap for what a zero hides', () => {
    const snapshot = snapshotOf(source);
    expect(['out[1]', 'out[2]'].map((path) => explain(snapshot, placeNamed(snapshot, path)).formula)).toEqual([
      'sum of 7 values',
      '0 * …',
    ]);
  });

  test('in a large run, names the test and gives its cells', () => {
    const snapshot = snapshotOf(source, { fullDetail: 0 });
    const sum = explainVertex(snapshot, explain(snapshot, placeNamed(snapshot, 'out[0]')).operands[0]);
    expect(sum.foldedTests.map((site) => site.text)).toEqual(['x > 0']);
    expect(sum.conditions).toHaveLength(6);
  });
});
