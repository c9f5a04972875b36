import { noPlace } from '../../common/snapshot/index.ts';
import { edgeKinds, type Neighbour, type SomeVertices, type VertexDetail } from '../../common/studio/graph.ts';
import type { Vertex } from '../runtime/graph/vertex.ts';
import { show } from '../runtime/values/show.ts';
import { Describer } from './describe.ts';
import { EdgeReader } from './edge-reader.ts';
import type { Landmarks } from './landmarks.ts';
import { pageSize } from './ranking.ts';
import { isPlumbing, plainKind } from './vertex-kind.ts';

const mostListed = 20;
const longestValue = 600;

const stopsAt = (landmarks: Landmarks, vertex: Vertex): boolean =>
  landmarks.placeOf(vertex) !== noPlace || !isPlumbing(plainKind(landmarks.g, vertex));

/** The next few values that a vertex came from, seen through the plumbing. Those by stronger paths come first. */
export function nextUpstream(landmarks: Landmarks, edges: EdgeReader, start: Vertex, drawn: Set<Vertex>): Vertex[] {
  const found: Vertex[] = [];
  const seen = new Uint8Array(start + 1);
  const pending = edgeKinds.map((_, kind): Vertex[] => (kind === 0 ? [start] : []));
  for (const [kind, queue] of pending.entries()) {
    for (const vertex of queue) {
      if (seen[vertex]) continue;
      seen[vertex] = 1;
      if (vertex !== start && stopsAt(landmarks, vertex)) {
        if (!drawn.has(vertex) && found.push(vertex) === pageSize) return found;
        continue;
      }
      for (let at = 0, count = edges.read(vertex); at < count; at++)
        pending[Math.max(kind, edges.kind(at))].push(edges.target(at));
    }
  }
  return found;
}

/** The next few values that were made from a vertex, likewise. */
export function nextDownstream(landmarks: Landmarks, edges: EdgeReader, start: Vertex, drawn: Set<Vertex>): Vertex[] {
  const found = edgeKinds.map((): Vertex[] => []);
  const none = edgeKinds.length;
  const carried = new Uint8Array(landmarks.g.count).fill(none);
  carried[start] = 0;
  for (let vertex = start + 1; vertex < carried.length && found[0].length < pageSize; vertex++) {
    let kind: number = none;
    for (let at = edges.read(vertex) - 1; at >= 0; at--)
      kind = Math.min(kind, Math.max(edges.kind(at), carried[edges.target(at)]));
    if (kind === none) continue;
    if (!stopsAt(landmarks, vertex)) carried[vertex] = kind;
    else if (!drawn.has(vertex) && found[kind].length < pageSize) found[kind].push(vertex);
  }
  return found.flat().slice(0, pageSize);
}

/** A vertex with its raw edges, by which every other vertex can be reached. */
export function detailOf(
  landmarks: Landmarks,
  vertex: Vertex,
  skip: { dependsOn: number; usedBy: number },
): VertexDetail {
  const { g } = landmarks;
  const edges = new EdgeReader(g);
  const describer = new Describer(landmarks);
  const dependsOn: SomeVertices<Neighbour> = { count: 0, first: [] };
  const usedBy: SomeVertices<Neighbour> = { count: 0, first: [] };
  function add(list: SomeVertices<Neighbour>, skipped: number, other: Vertex, kind: number): void {
    if (list.count++ >= skipped && list.first.length < mostListed)
      list.first.push({ ...describer.vertex(other), edge: edgeKinds[kind] });
  }

  for (let at = 0, count = edges.read(vertex); at < count; at++)
    add(dependsOn, skip.dependsOn, edges.target(at), edges.kind(at));
  for (let later = vertex + 1; later < g.count; later++) {
    for (let at = 0, count = edges.read(later); at < count; at++) {
      if (edges.target(at) === vertex) add(usedBy, skip.usedBy, later, edges.kind(at));
    }
  }
  return { value: show(g, vertex, longestValue), dependsOn, usedBy };
}
