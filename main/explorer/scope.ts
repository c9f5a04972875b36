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
  /** Ascending. */
  members: Int32Array;
  /** The cells that are selected, or the ends of the paths. */
  seeds: Vertex[];
  /** Pairs of a shown value and what was consulted to put it where it is shown. No raw edge joins them. */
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
    for (let at = edges.read(vertex) - 1; at >= 0; at--) {
      const passed = Math.min(marks[edges.target(at)], Strength.Operand - edges.kind(at));
      if (marks[vertex] < passed) marks[vertex] = passed;
    }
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

/** As in the document, a slice runs upstream from the output, and both ways from an input or an intermediate. */
export function scopeOf({ g, snapshot, taken: { raw } }: Landmarks, view: GraphView): Scope {
  const edges = new EdgeReader(g, view.edges);
  const strength = new Uint8Array(g.count);
  const consults = view.edges.includes('consulted');
  const contexts = new IntList();
  const sources = [...view.downstream];
  const seeds: Vertex[] = [];

  function addContext(place: Place): void {
    for (const vertex of [raw.vertex[place], raw.context[place]]) {
      contexts.push(vertex);
      strength[vertex] ||= Strength.Consulted;
    }
  }

  const { focus } = view;
  for (const selected of focus.kind === 'paths' ? [] : focus.places.length > 0 ? focus.places : [snapshot.output]) {
    const goesOn = snapshot.root(selected).kind !== 'output';
    snapshot.someWithin(selected, (place) => {
      const vertex = raw.vertex[place];
      strength[vertex] = Strength.Operand;
      if (snapshot.size(place) === 0) seeds.push(vertex);
      if (goesOn) sources.push(vertex);
      if (consults && raw.context[place] !== 0) addContext(place);
    });
  }
  for (const vertex of view.upstream) strength[vertex] = Strength.Operand;
  spreadUpstream(edges, strength);

  const include = (marks: Uint8Array) => {
    for (let vertex = 1; vertex < marks.length; vertex++)
      if (strength[vertex] < marks[vertex]) strength[vertex] = marks[vertex];
  };
  if (sources.length > 0) {
    const after = downstreamOf(edges, sources, g.count);
    include(after);
    for (let place = snapshot.output; consults && place < snapshot.outputEnd; place++) {
      if (after[raw.context[place]] !== 0 && snapshot.size(place) === 0) addContext(place);
    }
  }
  if (focus.kind === 'paths') {
    const between = new Uint8Array(g.count);
    markPaths(edges, between, focus.ends);
    include(between);
    seeds.push(...focus.ends);
  }
  for (const vertex of view.shown) strength[vertex] ||= Strength.Operand;

  const members = new IntList();
  for (let vertex = 1; vertex < strength.length; vertex++) if (strength[vertex] !== 0) members.push(vertex);
  return { strength, members: members.view(), seeds, contexts: contexts.view() };
}
