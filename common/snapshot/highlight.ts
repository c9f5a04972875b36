import type { Place, Vertex } from './format.ts';
import { downstream, type Marks, type Seeds, Strength, upstream } from './slice.ts';
import type { Snapshot } from './snapshot.ts';

/** `both` looks upstream from the output, and both ways from an input or an intermediate. */
export const linkModes = ['both', 'upstream', 'downstream', 'related-outputs', 'related-inputs'] as const;
export type LinkMode = (typeof linkModes)[number];

/** Weakest first. */
const roles = [undefined, 'consulted', 'linked', 'affected', 'contributed', 'selected'] as const;
export type Role = NonNullable<(typeof roles)[number]>;
const Rank = { None: 0, Consulted: 1, Linked: 2, Affected: 3, Contributed: 4, Selected: 5 } as const;

export interface HighlightOptions {
  mode?: LinkMode;
  /** Whether consulted cells get their role. On by default. */
  consulted?: boolean;
}

/** What a selection lights up. */
export interface Highlight {
  readonly selection: readonly Place[];
  /** The indexes of the intermediates on the way, in dependency order. */
  readonly intermediates: readonly number[];
  /** Constant time for a cell. A container has the strongest role among its cells. */
  roleOf(place: Place): Role | undefined;
}

/** The vertices behind the selected places and all their parts. */
export function seedsOf(snapshot: Snapshot, selection: readonly Place[]): Seeds {
  const { vertex, context } = snapshot.data.places;
  const seeds: Seeds = { contributed: [], consulted: [] };
  const { firstVertex, endVertex } = snapshot.data.intermediates;
  for (const place of selection) {
    const root = snapshot.root(place);
    if (root.kind === 'intermediate' && root.place === place) {
      // The cells of its lists are at no place, and a count of the list depends on them alone.
      for (let own = firstVertex[root.index]; own < endVertex[root.index]; own++) seeds.contributed.push(own);
    }
    snapshot.someWithin(place, (part) => {
      seeds.contributed.push(vertex[part]);
      if (context[part] !== 0) seeds.consulted.push(context[part]);
    });
  }
  return seeds;
}

function markedCells(snapshot: Snapshot, marks: Marks, start: Place, end: Place): Vertex[] {
  const { vertex } = snapshot.data.places;
  const found: Vertex[] = [];
  for (let place = start; place < end; place++) {
    if (marks[vertex[place]] === Strength.Contributed && snapshot.isCell(place)) found.push(vertex[place]);
  }
  return found;
}

function intermediatesOnTheWay(snapshot: Snapshot, selection: readonly Place[], slices: Marks[]): number[] {
  const { firstVertex, endVertex } = snapshot.data.intermediates;
  const shown = new Uint8Array(snapshot.intermediateCount);
  for (const place of selection) {
    const root = snapshot.root(place);
    if (root.kind === 'intermediate' || root.kind === 'paragraph') shown[root.index] = 1;
  }
  const found: number[] = [];
  for (let index = 0; index < shown.length; index++) {
    for (const marks of slices) {
      for (let vertex = firstVertex[index]; vertex < endVertex[index] && !shown[index]; vertex++) {
        if (marks[vertex] === Strength.Contributed) shown[index] = 1;
      }
    }
    if (shown[index]) found.push(index);
  }
  return found;
}

export function highlight(snapshot: Snapshot, selection: readonly Place[], options: HighlightOptions = {}): Highlight {
  if (selection.length === 0) return { selection, intermediates: [], roleOf: () => undefined };
  const { mode = 'both', consulted = true } = options;
  const { vertices, places } = snapshot.data;
  const { output, outputEnd } = snapshot;
  const inOutput = (place: Place) => place >= output && place < outputEnd;

  const selected = new Uint8Array(snapshot.placeCount);
  for (const place of selection) {
    snapshot.someWithin(place, (part) => {
      selected[part] = 1;
    });
  }

  const seeds = seedsOf(snapshot, selection);
  const sources = mode === 'downstream' ? selection : selection.filter((place) => !inOutput(place));
  const up = upstream(vertices, mode === 'downstream' ? { contributed: [], consulted: [] } : seeds);
  const down = downstream(vertices, mode === 'upstream' ? [] : seedsOf(snapshot, sources).contributed);

  let linked: Marks | undefined;
  if (mode === 'related-outputs') linked = downstream(vertices, markedCells(snapshot, up, 0, output));
  if (mode === 'related-inputs') {
    linked = upstream(vertices, { contributed: markedCells(snapshot, down, output, outputEnd), consulted: [] });
  }
  const mayLink = (place: Place) => (mode === 'related-outputs' ? place >= output : !inOutput(place));

  function rankOfCell(place: Place): number {
    if (selected[place]) return Rank.Selected;
    const vertex = places.vertex[place];
    // An output cell may hold the very vertex of an input, but it is not where a selection came from.
    const from = inOutput(place) ? Strength.None : up[vertex];
    if (from === Strength.Contributed) return Rank.Contributed;
    if (down[vertex] === Strength.Contributed) return Rank.Affected;
    if (linked?.[vertex] === Strength.Contributed && mayLink(place)) return Rank.Linked;
    return consulted && (from || down[vertex] || down[places.context[place]]) ? Rank.Consulted : Rank.None;
  }

  function roleOf(place: Place): Role | undefined {
    if (selected[place] || snapshot.isCell(place)) return roles[rankOfCell(place)];
    let rank: number = Rank.None;
    snapshot.someWithin(place, (part) => {
      if (snapshot.isCell(part)) rank = Math.max(rank, rankOfCell(part));
      return rank === Rank.Selected;
    });
    return roles[rank];
  }

  return { selection, intermediates: intermediatesOnTheWay(snapshot, selection, [up, down]), roleOf };
}
