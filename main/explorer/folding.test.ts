import { expect, test } from 'vitest';
import { highlight, pathOf } from '../../common/snapshot/index.ts';
import { edgeKinds } from '../../common/studio/graph.ts';
import { pushEdges } from '../runtime/graph/edges.ts';
import { IntList } from '../runtime/graph/int-list.ts';
import { dataOf, everyForm, programOf, Random } from '../runtime/testing/generate.ts';
import { runOn } from '../runtime/testing/properties.ts';
import { compileSource } from '../runtime/testing/run-source.ts';
import { EdgeReader } from './edge-reader.ts';
import { exploreRun } from './testing/explore.ts';

const random = new Random(5);
const explored = everyForm.flatMap((form) => {
  const { documented } = programOf(random, form, 1);
  const run = runOn(compileSource(documented), dataOf(random));
  return run ? [{ source: documented, ...exploreRun(run) }] : [];
});

function rawEdges(g, vertex) {
  const list = new IntList();
  pushEdges(g, vertex, list);
  return [...list.view()].filter((edge) => edge > 3).map((edge) => ({ target: edge >> 2, kind: edge & 3 }));
}

/** Each run, in a view of random size with random things unfolded and shown, on its output or on an input. */
const trials = explored.map((each) => {
  const view = each.view(random.pick([undefined, undefined, 'data.xs', 'data.a']), {
    room: random.pick([1, 3, 8, 40]),
    unfolded: ['library', 'plumbing', 'junctions'].filter(() => random.below(5) === 0),
    shown: Array.from({ length: random.below(3) }, () => 1 + random.below(each.run.vertexCount)),
  });
  return { ...each, view };
});

/** The strongest kind of path between each two parts through folded vertices, by a plain search from every vertex. */
function expectedLinks(g, { scope, cast }) {
  const links = new Map();
  const isPassed = (part) => part < 0 || cast.parts[part].isEnd;
  function follow(to, edges) {
    const seen = new Set();
    for (const { target, kind } of edges) {
      if (!scope.strength[target] || seen.has(target * 4 + kind)) continue;
      seen.add(target * 4 + kind);
      const from = cast.partOf(target);
      if (isPassed(from))
        edges.push(...rawEdges(g, target).map((edge) => ({ ...edge, kind: Math.max(kind, edge.kind) })));
      else if (from !== to) links.set(`${from} ${to}`, Math.min(kind, links.get(`${from} ${to}`) ?? kind));
    }
  }
  for (const vertex of scope.members) if (cast.partOf(vertex) >= 0) follow(cast.partOf(vertex), rawEdges(g, vertex));
  for (let at = 0; at < scope.contexts.length; at += 2) {
    const to = cast.partOf(scope.contexts[at]);
    if (to >= 0) follow(to, [{ target: scope.contexts[at + 1], kind: 2 }]);
  }
  return links;
}

test('the generated programs run', () => {
  expect(explored.length).toBeGreaterThan(everyForm.length / 2);
});

test('the fast reader finds the edges that the graph lists', () => {
  for (const { run } of explored.slice(0, 60)) {
    const reader = new EdgeReader(run.graph);
    const vertices = Array.from({ length: run.vertexCount }, (_, index) => index + 1);
    const read = (vertex) =>
      Array.from({ length: reader.read(vertex) }, (_, at) => ({ target: reader.target(at), kind: reader.kind(at) }));
    expect(vertices.map(read)).toEqual(vertices.map((vertex) => rawEdges(run.graph, vertex)));
  }
});

test('folding neither invents nor loses a path, and gives each its strongest kind', () => {
  for (const { run, explorer, view, source } of trials) {
    const folded = explorer.fold(view);
    const links = new Map(folded.contraction.links.map(({ from, to, kind }) => [`${from} ${to}`, kind]));
    expect(links, source).toEqual(expectedLinks(run.graph, folded));
  }
});

test('a picture leaves out only the edges that its other edges imply', () => {
  for (const { explorer, view, source } of trials) {
    const { cast, contraction } = explorer.fold(view);
    const { edges } = explorer.picture(view);
    const all = contraction.links.map(({ from, to, kind }) => [cast.parts[from].id, cast.parts[to].id, kind]);
    for (const { from, to, kind } of edges) expect(all).toContainEqual([from, to, edgeKinds.indexOf(kind)]);
    for (const [from, to, kind] of all) {
      const reached = new Set([from]);
      for (const id of reached)
        for (const edge of edges) if (edge.from === id && edgeKinds.indexOf(edge.kind) <= kind) reached.add(edge.to);
      expect(reached.has(to), source).toBe(true);
    }
  }
});

test('every vertex in view is counted once: drawn, bundled or folded', () => {
  for (const { explorer, view, source } of trials) {
    const { scope, cast } = explorer.fold(view);
    const sizes = cast.parts.map((_, part) => scope.members.filter((vertex) => cast.partOf(vertex) === part).length);
    expect(sizes, source).toEqual(cast.parts.map(({ count }) => count));
    const { counts, nodes } = explorer.picture(view);
    expect(counts.folded).toBe(scope.members.filter((vertex) => cast.partOf(vertex) < 0).length);
    expect(new Set(nodes.map(({ id }) => id)).size).toBe(nodes.length);
    expect(nodes.map(({ vertex }) => vertex)).toEqual(expect.arrayContaining(view.shown));
  }
});

test('opening a folded edge shows a chain of raw edges that it stood for', () => {
  for (const { run, explorer, view, source } of trials) {
    const { cast, contraction } = explorer.fold(view);
    for (const link of contraction.links.filter(({ folded, kind }) => folded && kind < 2).slice(0, 4)) {
      const path = contraction.pathOf(link);
      const before = (vertex) =>
        rawEdges(run.graph, vertex).flatMap(({ target, kind }) => (kind <= link.kind ? target : []));
      for (let at = 1; at < path.length; at++) expect(before(path[at - 1])).toContain(path[at]);
      expect(
        before(path.at(-1)).map((vertex) => cast.partOf(vertex)),
        source,
      ).toContain(link.from);
    }
  }
});

test('the input cells in a slice are those that the document highlights', () => {
  for (const { explorer, snapshot, view, source } of explored) {
    const lit = highlight(snapshot, [snapshot.output]);
    const cells = snapshot.inputs
      .flatMap(({ place }) => snapshot.cellsWithin(place))
      .filter((cell) => lit.roleOf(cell));
    const inputs = [...explorer.raw(view()).nodes].filter(({ kind, path }) => kind === 'input' && path);
    expect(
      inputs.map(({ path, consulted }) => `${path} ${consulted ? 'consulted' : 'contributed'}`).sort(),
      source,
    ).toEqual(cells.map((cell) => `${pathOf(snapshot, cell)} ${lit.roleOf(cell)}`).sort());
  }
});
