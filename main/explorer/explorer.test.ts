import { describe, expect, test } from 'vitest';
import { edgeLines, explore } from './testing/explore.ts';

const labels = (picture, kind) => picture.nodes.filter((node) => node.kind === kind).map(({ label }) => label);

const rows = Array.from({ length: 5000 }, (_, index) => ({ n: index + 1, keep: index % 50 === 49 ? 'no' : 'yes' }));
const report = explore(
  `def rows: load_json("rows.json")
def total: @doc(f"""A total""") sum([r.n * 3 for r in rows if r.keep == "yes"])
{ total: total, top: maximum([r.n for r in rows]) }`,
  { data: { 'rows.json': rows } },
);

const small = explore(`@input
def a: 2
@input
def b: 7
def twice(x): x * 2
{ sum: twice(a) + b, pick: if a < b: 100 else: 200, larger: max(a, b), other: b - 1 }`);

describe('a first picture', () => {
  test('of a small slice has its literals and closures, with operation and source', () => {
    const picture = small.explorer.picture(small.view('out.sum'));
    expect(edgeLines(picture)).toEqual([
      '2 -operand-> 4',
      '2 -operand-> 4',
      '4 -operand-> 11',
      '7 -operand-> 11',
      '<twice> -control-> 2',
    ]);
    expect(picture.nodes.find(({ label }) => label === '4')).toMatchObject({
      operation: '*',
      source: { line: 5, column: 15, text: 'x * 2' },
    });
    expect(picture.groups.map(({ title }) => title)).toEqual(['a', 'b', 'Output']);
  });

  test('tells the three kinds of edge apart, and follows only those asked for', () => {
    const lines = (path, edges) => edgeLines(small.explorer.picture(small.view(path, edges && { edges })));
    expect(lines('out.pick')).toEqual(['2 -operand-> True', '7 -operand-> True', 'True -control-> 100']);
    expect(lines('out.pick', ['operand', 'consulted'])).toEqual([]);
    expect(lines('out.larger').some((line) => line.endsWith('-consulted-> 7'))).toBe(true);
    expect(lines('out.larger', ['operand', 'control'])).toEqual(['7 -operand-> 7']);
  });

  test('of a wide fan has a few whole chains, and bundles the rest', () => {
    const picture = report.explorer.picture(report.view('out.total'));
    expect(labels(picture, 'operation')).toEqual(expect.arrayContaining(['3', '6', '9', '4,897 more']));
    expect(edgeLines(picture)).toEqual(expect.arrayContaining(['1 -operand-> 3', '2 -operand-> 6', '3 -operand-> 9']));
    expect(picture.nodes.find(({ kind }) => kind === 'intermediate')).toMatchObject({
      group: '@total',
      path: '@total#0',
    });
    expect(picture.nodes.length).toBeLessThanOrEqual(36);
  });

  test('of an input runs downstream to the output', () => {
    const picture = small.explorer.picture(small.view('b'));
    expect(picture.nodes.flatMap(({ path }) => path ?? []).sort()).toEqual([
      'b',
      'out.larger',
      'out.other',
      'out.pick',
      'out.sum',
    ]);
  });

  test('ends in the output, even where that is the very vertex of an input', () => {
    const { explorer, view } = explore('@input\ndef xs: [5, 1, 8]\n[x for x in xs if x > 2]');
    const { nodes, edges } = explorer.picture(view('out[1]'));
    const [input, output] = nodes.filter(({ label }) => label === '8');
    expect([input.path, output.path]).toEqual(['xs[2]', 'out[1]']);
    expect(edges.filter(({ to }) => to === input.id)).toEqual([]);
    expect(edges).toContainEqual(expect.objectContaining({ from: input.id, to: output.id, kind: 'operand' }));
    expect(edges).toContainEqual(expect.objectContaining({ to: output.id, kind: 'consulted' }));
  });

  test('of a long list of literals stays small', () => {
    const { explorer, view } = explore(`sum([${Array.from({ length: 500 }, (_, index) => index)}])`);
    expect(edgeLines(explorer.picture(view()))).toEqual(['500 literals -operand-> 124750']);
  });

  test('keeps every input in sight, however little room there is', () => {
    const { groups } = report.explorer.picture(report.view(undefined, { room: 1 }));
    expect(groups.map(({ title }) => title)).toEqual(expect.arrayContaining(['rows', 'Output']));
  });
});

describe('on demand', () => {
  test('a bundle opens a page at a time', () => {
    const view = report.view('out.total');
    const { id } = report.explorer
      .picture(view)
      .nodes.find(({ kind, label }) => kind === 'operation' && label === '4,897 more');
    expect(labels(report.explorer.picture({ ...view, opened: [id, id] }), 'operation')).toContain('4,881 more');
  });

  test('a library call opens into its operations', () => {
    const view = report.view('out.top');
    const call = report.explorer.picture(view).nodes.find(({ kind }) => kind === 'library');
    expect(call).toMatchObject({ label: 'maximum', count: 4999, source: { line: 3 } });
    const { nodes } = report.explorer.picture({ ...view, opened: [call.id] });
    expect(nodes.filter(({ kind }) => kind === 'library')).toEqual([]);
    expect(nodes.find(({ operation }) => operation === '> in max')).toMatchObject({ count: 4999, source: call.source });
  });

  test('plumbing and junctions unfold', () => {
    const kinds = (unfolded) =>
      report.explorer.picture(report.view('out.total', { unfolded })).nodes.map(({ kind }) => kind);
    for (const kind of ['structure', 'junction']) expect(kinds([])).not.toContain(kind);
    expect(kinds(['plumbing'])).toContain('structure');
    expect(kinds(['junctions'])).toContain('junction');
  });

  test('expanding downstream leaves the slice, and upstream fills in what was met', () => {
    const { explorer, view, vertexAt } = small;
    const wider = explorer.step(view('out.other'), { kind: 'downstream', vertex: vertexAt('b') });
    expect(edgeLines(explorer.picture(wider))).toContain('7 -operand-> 11');
    expect(edgeLines(explorer.picture(wider))).not.toContain('4 -operand-> 11');
    const filled = explorer.step(wider, { kind: 'upstream', vertex: vertexAt('out.sum') });
    expect(edgeLines(explorer.picture(filled))).toContain('4 -operand-> 11');
  });

  test('the paths between two vertices are shown alone, in either order', () => {
    const paths = (...names) =>
      edgeLines(
        small.explorer.picture(small.view(undefined, { focus: { kind: 'paths', ends: names.map(small.vertexAt) } })),
      );
    expect(paths('a', 'out.sum')).toEqual(['2 -operand-> 4', '4 -operand-> 11']);
    expect(paths('out.sum', 'a')).toEqual(paths('a', 'out.sum'));
    expect(paths('a', 'out.other')).toEqual([]);
  });

  test('raw edges lead from the output to every vertex of its slice', () => {
    const view = small.view('out.larger');
    const reached = new Set([small.vertexAt('out.larger')]);
    for (const vertex of reached)
      for (const node of small.explorer.detail(vertex).dependsOn.first) reached.add(node.vertex);
    expect(reached).toEqual(new Set([...small.explorer.raw(view).nodes].map(({ vertex }) => vertex)));
  });

  test('a long list of raw edges is paged', () => {
    const [sum] = report.explorer.detail(report.vertexAt('@total#0')).dependsOn.first;
    const { dependsOn, usedBy } = report.explorer.detail(sum.vertex, { dependsOn: 20, usedBy: 0 });
    expect(dependsOn.count).toBeGreaterThanOrEqual(4900);
    expect(dependsOn.first[0]).toMatchObject({ label: '63', edge: 'operand' });
    expect(usedBy.first.map(({ path }) => path)).toEqual(['@total#0']);
  });
});

test('search finds values, operations, source, paths and ids, with those in view first', () => {
  const found = (text, path = 'out.sum') =>
    small.explorer.search(small.view(path), text).first.map(({ label }) => label);
  expect(found('11')).toEqual(['11']);
  expect(found('x * 2')).toEqual(['4']);
  expect(found('TRUE')).toContain('True');
  expect(found('out.other')).toEqual(['6']);
  expect(found(`v${small.vertexAt('b')}`)).toEqual(['7']);
  expect(found('b', 'out.other')[0]).toBe('7');
  expect(found('v999999')).toEqual([]);
  expect(found(' ')).toEqual([]);
  const { count, first } = report.explorer.search(report.view(), '"no"');
  expect([count, first.length, first[0].path]).toEqual([100, 30, 'rows[49].keep']);
  const varied = report.explorer.search(report.view(), 'keep').first.slice(0, 12);
  expect(varied.map(({ operation }) => operation)).toEqual(expect.arrayContaining(['data', '==']));
  const third = explore('1 / 3');
  expect(third.explorer.search(third.view(), '0.33').count).toBe(1);
});
