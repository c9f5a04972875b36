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
  /** For a bundle, the bounds of its families. */
  first: Vertex;
  last: Vertex;
  /**
   * No edge leaves it: paths run on through its vertices as if they were folded. That is for the rest of the output,
   * whose vertices have so little in common that everything would seem to flow through their node.
   */
  isEnd?: boolean;
}

/** The nodes of a picture. */
export class Cast {
  private readonly isSingle: Uint8Array;
  private readonly partOfSingle = new Map<Vertex, number>();
  /** By one more than a family's index. */
  private readonly partOfFamily: Int32Array;
  private readonly familyOf: Int32Array;

  constructor(
    readonly parts: Part[],
    { all, of }: Families,
  ) {
    this.familyOf = of;
    this.isSingle = new Uint8Array(of.length);
    this.partOfFamily = new Int32Array(all.length + 1).fill(-1);
    parts.forEach(({ families, first }, part) => {
      for (const { index } of families ?? []) this.partOfFamily[index + 1] = part;
      if (families) return;
      this.isSingle[first] = 1;
      this.partOfSingle.set(first, part);
    });
  }

  /** The index of the part of a vertex in view, or -1 if it is folded. */
  partOf(vertex: Vertex): number {
    return this.isSingle[vertex] ? (this.partOfSingle.get(vertex) ?? -1) : this.partOfFamily[this.familyOf[vertex]];
  }
}

/** A selection of up to this many cells has a node for each. */
const mostSeeds = 12;

/** How far to look upstream of an example for the examples that go with it. */
const mostSteps = 4000;

/** The first few vertices of each family. */
function earliestOf({ members }: Scope, { all, of }: Families, wanted: (family: Family) => number): Vertex[][] {
  const earliest = all.map((): Vertex[] => []);
  const left = Int32Array.from([0, ...all.map((family) => Math.min(family.count, wanted(family)))]);
  for (let index = 0, total = left.reduce((sum, count) => sum + count); total > 0; index++) {
    const number = of[members[index]];
    if (left[number] === 0) continue;
    earliest[number - 1].push(members[index]);
    left[number] -= 1;
    total -= 1;
  }
  return earliest;
}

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
  const earliest = earliestOf(scope, families, (family) =>
    left.get(family) ? (left.get(family) ?? 0) + picked.size : 0,
  );
  for (const family of families.all) for (const vertex of earliest[family.index]) if (left.get(family)) pick(vertex);
  return picked;
}

/** The output, and each input, keep one node for all their families that there is no room for. */
function restId(landmarks: Landmarks, { kind, first }: Family): string | undefined {
  if (kind === 'output') return 'outputs';
  if (kind !== 'input') return undefined;
  return landmarks.isInput(first) ? `inputs${landmarks.inputOf(first)}` : 'data';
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
  const left = new Map([...quotas(kept, view, spare, isNarrow), ...quotas(asked, view, room, false)]);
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

  const parts: Part[] = [];
  const taken = new Int32Array(families.all.length + 1);
  for (const vertex of single) taken[families.of[vertex]] += 1;
  for (const [id, own] of bundles) {
    const rest = own.filter((family) => family.count > taken[family.index + 1]);
    const count = rest.reduce((total, family) => total + family.count - taken[family.index + 1], 0);
    if (count === 1 && rest[0].kind !== 'library') {
      const [alone] = rest;
      for (const vertex of earliestOf(scope, families, (family) => (family === alone ? alone.count : 0))[alone.index])
        single.add(vertex);
    } else if (count > 0) {
      const [first, last] = [rest[rest.length - 1].first, rest[0].last];
      parts.push({ id, families: rest, count, first, last, isEnd: id === 'outputs' });
    }
  }
  for (const vertex of single) parts.push({ id: `v${vertex}`, count: 1, first: vertex, last: vertex });
  return new Cast(parts, families);
}
