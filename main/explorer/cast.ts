import type { GraphView } from '../../common/studio/graph.ts';
import type { Vertex } from '../runtime/graph/vertex.ts';
import { EdgeReader } from './edge-reader.ts';
import type { Families, Family } from './families.ts';
import type { Landmarks } from './landmarks.ts';
import { openedOf, quotas, ranked } from './ranking.ts';
import type { Scope } from './scope.ts';

/** What one node stands for: a single vertex, or those of some families that have no node of their own. */
export interface Part {
  id: string;
  /** Absent for a single vertex. */
  families?: Family[];
  count: number;
  first: Vertex;
  last: Vertex;
  /**
   * No edge leaves it: paths run on through its vertices as if they were folded. That is for the rest of the output,
   * whose vertices have so little in common that everything would seem to flow through their node.
   */
  isEnd?: boolean;
}

/** The nodes of a picture. */
export interface Cast {
  parts: Part[];
  /** By vertex: one more than the index of its part, or 0 if it is folded. */
  of: Int32Array;
}

/** A selection of up to this many cells has a node for each. */
const mostSeeds = 12;

/** How far to look upstream of an example for the examples that go with it. */
const mostSteps = 4000;

/**
 * Picks each family's quota of vertices, nearest the output first, and with each the vertices that it came from. So the
 * examples in a picture make whole chains from input to output.
 */
function pickExamples(edges: EdgeReader, scope: Scope, families: Families, left: Map<Family, number>, given: Vertex[]) {
  const picked = new Set<Vertex>();
  const familyOf = (vertex: Vertex): Family | undefined => families.all[families.of[vertex] - 1];

  function pick(start: Vertex): void {
    const pending = [start];
    const seen = new Set<Vertex>();
    for (let vertex = pending.pop(); vertex !== undefined && seen.size < mostSteps; vertex = pending.pop()) {
      if (seen.has(vertex) || picked.has(vertex) || scope.strength[vertex] === 0) continue;
      seen.add(vertex);
      const family = familyOf(vertex);
      const quota = family && left.get(family);
      if (vertex !== start && quota === 0) continue;
      if (vertex === start || quota) picked.add(vertex);
      if (family && quota) left.set(family, quota - 1);
      for (let at = Math.min(edges.read(vertex), mostSteps) - 1; at >= 0; at--) {
        if (edges.kind(at) === 0) pending.push(edges.target(at));
      }
    }
  }

  for (const vertex of given.toSorted((a, b) => b - a)) pick(vertex);
  const earliest = families.all.map((): Vertex[] => []);
  const wanted = families.all.map((family) => (left.get(family) ? (left.get(family) ?? 0) + picked.size : 0));
  for (let index = 0; index < scope.members.length; index++) {
    const family = families.of[scope.members[index]] - 1;
    if (family >= 0 && earliest[family].length < wanted[family]) earliest[family].push(scope.members[index]);
  }
  for (const family of families.all) for (const vertex of earliest[family.index]) if (left.get(family)) pick(vertex);
  return picked;
}

/** The output, and each input, keep one node for all their families that there is no room for. */
function restId(landmarks: Landmarks, { kind, first }: Family): string | undefined {
  if (kind === 'output') return 'outputs';
  if (kind !== 'input') return undefined;
  return landmarks.isInput(first) ? `inputs${landmarks.snapshot.root(landmarks.placeOf(first)).place}` : 'data';
}

function chooseBundles(landmarks: Landmarks, families: Families, view: GraphView, isNarrow: boolean) {
  const { room } = view;
  const { asked, others } = ranked(families.all, view);
  const kept = others.slice(0, room);
  const rests = new Map<string, Family[]>();
  for (const family of others.slice(room)) {
    const id = restId(landmarks, family);
    if (id) rests.get(id)?.push(family) ?? rests.set(id, [family]);
  }
  const spare = room - rests.size;
  for (const [id, rest] of rests) {
    const opened = openedOf(view, id);
    kept.push(...rest.splice(0, opened >= rest.length - 1 ? rest.length : opened));
  }
  const left = new Map([...quotas(kept, view, spare, isNarrow), ...quotas(asked, view, 0, false)]);
  const bundles = [...left.keys()].map((family): [string, Family[]] => [family.id, [family]]);
  return { left, bundles: [...bundles, ...rests] };
}

/** Decides which vertices get a node of their own, which share one, and which are folded. */
export function castOf(landmarks: Landmarks, scope: Scope, families: Families, view: GraphView): Cast {
  const { g } = landmarks;
  const cells = scope.seeds.length <= mostSeeds ? scope.seeds : [];
  const given = cells.filter((vertex) => cells.length <= 2 || g.site(vertex).operation !== 'paragraph');
  const { left, bundles } = chooseBundles(landmarks, families, view, given.length > 0);
  const edges = new EdgeReader(g, view.edges);
  // What is asked for later is added to the examples, and does not change them.
  const single = new Set([...pickExamples(edges, scope, families, left, given), ...view.shown]);

  const parts: Part[] = bundles.map(([id, own]) => ({
    id,
    families: own,
    count: 0,
    first: 0,
    last: 0,
    isEnd: id === 'outputs',
  }));
  const partOfFamily = new Int32Array(families.all.length + 1);
  for (const [index, [, own]] of bundles.entries())
    for (const family of own) partOfFamily[family.index + 1] = index + 1;
  const of = new Int32Array(families.of.length);
  for (const vertex of single) of[vertex] = parts.push({ id: `v${vertex}`, count: 1, first: vertex, last: vertex });
  for (let index = 0; index < scope.members.length; index++) {
    const vertex = scope.members[index];
    const number = partOfFamily[families.of[vertex]];
    if (number === 0 || of[vertex] !== 0) continue;
    of[vertex] = number;
    const part = parts[number - 1];
    part.count += 1;
    part.first ||= vertex;
    part.last = vertex;
  }
  for (const part of parts) {
    const isLone = part.count === 1 && part.families?.[0].kind !== 'library';
    if (isLone) Object.assign(part, { id: `v${part.first}`, families: undefined, isEnd: false });
  }
  return { parts, of };
}
