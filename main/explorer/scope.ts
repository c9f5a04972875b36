import type { Place } from '../../common/snapshot/index.ts';
import type { GraphView } from '../../common/studio/graph.ts';
import { IntList } from '../runtime/graph/int-list.ts';
import type { Vertex } from '../runtime/graph/vertex.ts';
import { EdgeReader } from './edge-reader.ts';
import type { Landmarks } from './landmarks.ts';

/** The kind of the strongest path that ties a vertex to the focus. An edge of kind `k` has the strength `3 - k`. */
export const Strength = { None: 0, Consulted: 1, Control: 2, Operand: 3 } as const;

/** The vertices in view. */
export interface Scope {
  /** By vertex. */
  strength: Uint8Array;
  /** By vertex: 1 if an input bears on it, or a vertex that the view follows downstream. */
  dependent: Uint8Array;
  /** Ascending. */
  members: Int32Array;
  /** The cells that are selected, or the ends of the paths. */
  seeds: Vertex[];
  /** Pairs of a value in the document and its context, where no edge joins them. */
  contexts: Int32Array;
}

function spreadUpstream(edges: EdgeReader, marks: Uint8Array, lowest = 1): void {
  for (let vertex = marks.length - 1; vertex >= lowest; vertex--) {
    const strength = marks[vertex];
    if (strength === 0) continue;
    for (let at = edges.read(vertex) - 1; at >= 0; at--) {
      const passed = Math.min(strength, Strength.Operand - edges.kind(at));
      if (marks[edges.target(at)] < passed) marks[edges.target(at)] = passed;
    }
  }
}

function downstreamOf(edges: EdgeReader, sources: readonly Vertex[], end: Vertex): Uint8Array {
  const marks = new Uint8Array(end);
  let lowest = end;
  for (const source of sources) {
    marks[source] = Strength.Operand;
    lowest = Math.min(lowest, source);
  }
  for (let vertex = lowest + 1; vertex < end; vertex++) {
    let best = 0;
    for (let at = edges.read(vertex) - 1; at >= 0; at--) {
      best = Math.max(best, Math.min(marks[edges.target(at)], Strength.Operand - edges.kind(at)));
    }
    if (best !== 0 && marks[vertex] === 0) marks[vertex] = best;
  }
  return marks;
}

function markPaths(edges: EdgeReader, strength: Uint8Array, ends: readonly Vertex[]): void {
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const after = downstreamOf(edges, [from], to + 1);
  const before = new Uint8Array(to + 1);
  before[to] = Strength.Operand;
  spreadUpstream(edges, before, from);
  for (let vertex = from; vertex <= to; vertex++) strength[vertex] = Math.min(after[vertex], before[vertex]);
  strength[from] = strength[to] = Strength.Operand;
}

function include(strength: Uint8Array, marks: Uint8Array): void {
  for (let vertex = 1; vertex < marks.length; vertex++)
    if (marks[vertex] !== 0 && strength[vertex] < marks[vertex]) strength[vertex] = marks[vertex];
}

function gather(landmarks: Landmarks, edges: EdgeReader, strength: Uint8Array, origins: readonly Vertex[]) {
  const { g } = landmarks;
  const isData = Uint8Array.from(g.sites, ({ data }) => (data ? 1 : 0));
  const dependent = new Uint8Array(g.count);
  for (const vertex of origins) dependent[vertex] = 1;
  // Pages that are never written cost nothing.
  const members = new Int32Array(g.count);
  let count = 0;
  for (let vertex = 1; vertex < strength.length; vertex++) {
    if (strength[vertex] === 0) continue;
    members[count++] = vertex;
    let found = isData[g.siteId(vertex)];
    for (let at = edges.read(vertex) - 1; at >= 0 && found === 0; at--) found = dependent[edges.target(at)];
    if (found === 1 || landmarks.isInput(vertex)) dependent[vertex] = 1;
  }
  return { members: members.subarray(0, count), dependent };
}

/** As in the document, a slice runs upstream from the output, and both ways from an input or an intermediate. */
export function scopeOf(landmarks: Landmarks, view: GraphView): Scope {
  const { g, snapshot, shown } = landmarks;
  const edges = new EdgeReader(g, view.edges);
  const strength = new Uint8Array(g.count);
  const consults = view.edges.includes('consulted');
  const contexts = new IntList();
  const sources = [...view.downstream];
  const seeds: Vertex[] = [];

  function addContext(place: Place): void {
    contexts.push(shown.vertex[place]);
    contexts.push(shown.context[place]);
    strength[shown.vertex[place]] ||= Strength.Consulted;
    strength[shown.context[place]] ||= Strength.Consulted;
  }

  const { focus } = view;
  for (const selected of focus.kind === 'paths' ? [] : focus.places.length > 0 ? focus.places : [snapshot.output]) {
    const goesOn = snapshot.root(selected).kind !== 'output';
    snapshot.someWithin(selected, (place) => {
      const vertex = shown.vertex[place];
      strength[vertex] = Strength.Operand;
      if (snapshot.size(place) === 0) seeds.push(vertex);
      if (goesOn) sources.push(vertex);
      if (consults && shown.context[place] !== 0) addContext(place);
    });
  }
  for (const vertex of view.upstream) strength[vertex] = Strength.Operand;
  spreadUpstream(edges, strength);

  if (sources.length > 0) {
    const after = downstreamOf(edges, sources, g.count);
    include(strength, after);
    for (let place = snapshot.output; consults && place < snapshot.outputEnd; place++) {
      if (after[shown.context[place]] !== 0 && snapshot.size(place) === 0) addContext(place);
    }
  }
  if (focus.kind === 'paths') {
    const between = new Uint8Array(g.count);
    markPaths(edges, between, focus.ends);
    include(strength, between);
    seeds.push(...focus.ends);
  }
  for (const vertex of view.shown) strength[vertex] ||= Strength.Operand;

  const origins = focus.kind === 'paths' ? [...view.downstream, ...focus.ends] : view.downstream;
  return { strength, ...gather(landmarks, edges, strength, origins), seeds, contexts: contexts.view() };
}
