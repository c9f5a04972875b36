import type { Span } from '../../common/diagnostic.ts';
import { Edge, type Place } from '../../common/snapshot/format.ts';
import { lastAtMost, Snapshot } from '../../common/snapshot/snapshot.ts';
import type { TakenSnapshot } from './contraction/take-snapshot.ts';
import type { Run } from './evaluate.ts';
import { pushEdges } from './graph/edges.ts';
import { IntList } from './graph/int-list.ts';
import { CHOICE, COPY, type Vertex } from './graph/vertex.ts';
import { isCell } from './values/constructors.ts';

/** The raw vertices of some places and all their parts, and the raw contexts that put them there. */
export function rawSeeds(
  { data, raw }: TakenSnapshot,
  places: readonly Place[],
): { contributed: Vertex[]; consulted: Vertex[] } {
  const snapshot = new Snapshot(data);
  const seeds = { contributed: [] as Vertex[], consulted: [] as Vertex[] };
  for (const place of places) {
    snapshot.someWithin(place, (part) => {
      seeds.contributed.push(raw.vertex[part]);
      if (raw.context[part] !== 0) seeds.consulted.push(raw.context[part]);
    });
  }
  return seeds;
}

/** The literals, operations, library calls and `@doc`s that made the values in the contributed slice of some places. */
export function contributingSpans(run: Run, taken: TakenSnapshot, places: readonly Place[]): Span[] {
  const g = run.graph;
  const reached = new Uint8Array(g.count);
  const spans = new Set<Span>();
  const elsewhere = new IntList();
  const pending = new IntList();
  for (const seed of rawSeeds(taken, places).contributed) pending.push(seed * 4);
  while (pending.length > 0) {
    const edge = pending.pop();
    const vertex = edge >>> 2;
    if (vertex === 0 || reached[vertex] || (edge & 3) === Edge.Consulted) continue;
    reached[vertex] = 1;
    pushEdges(g, vertex, pending);
    if (g.form(vertex) !== COPY && (g.form(vertex) === CHOICE || !isCell(g, vertex))) continue;
    const { span } = g.site(vertex);
    if (span) spans.add(span);
    else elsewhere.push(vertex);
  }

  // What was made inside the library or read from a file belongs to the author's call.
  const ascending = elsewhere.view().sort();
  const holdsSome = (first: Vertex, end: Vertex) => ascending[lastAtMost(ascending, end - 1)] >= first;
  for (const { first, end, span } of g.tables.loaded.values()) if (holdsSome(first, end)) spans.add(span);
  const { items, length } = run.recording.libraryCalls;
  for (let at = 0; at < length; at += 3) {
    const { span } = g.sites[items[at]];
    if (span && !spans.has(span) && holdsSome(items[at + 1], items[at + 2])) spans.add(span);
  }
  return [...spans].sort((a, b) => a.start - b.start || a.end - b.end);
}
