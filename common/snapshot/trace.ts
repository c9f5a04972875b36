import type { Place } from './format.ts';
import { seedsOf } from './highlight.ts';
import { downstream, type Marks, markUpstream, Strength } from './slice.ts';
import type { Snapshot } from './snapshot.ts';

/** Where one selection comes from and goes. Each list is in ascending order. */
export interface Trace {
  /** Input cells. */
  contributed: Place[];
  consulted: Place[];
  /** Output cells. Empty when the selection is itself in the output. */
  affects: Place[];
  /** Indexes of intermediates. */
  intermediates: number[];
}

const ascending = (numbers: Iterable<number>) => [...numbers].sort((a, b) => a - b);

/** Makes a function that traces one place. Tracing a cell of the output takes time in proportion to its slice. */
export function tracer(snapshot: Snapshot): (place: Place) => Trace {
  const { vertices, places } = snapshot.data;
  const marks: Marks = new Uint8Array(vertices.kind.length);
  return (place) => {
    const seeds = seedsOf(snapshot, [place]);
    const contributed: Place[] = [];
    const consulted: Place[] = [];
    const intermediates = new Set<number>();
    for (const vertex of markUpstream(vertices, seeds, marks)) {
      const firm = marks[vertex] === Strength.Contributed;
      for (const cell of snapshot.inputCellsAt(vertex)) (firm ? contributed : consulted).push(cell);
      if (firm) intermediates.add(snapshot.intermediateAt(vertex));
      marks[vertex] = Strength.None;
    }
    let affects: Place[] = [];
    if (snapshot.root(place).kind !== 'output') {
      const down = downstream(vertices, seeds.contributed);
      affects = snapshot
        .cellsWithin(snapshot.output)
        .filter((cell) => down[places.vertex[cell]] === Strength.Contributed);
      for (const [vertex, strength] of down.entries()) {
        if (strength === Strength.Contributed) intermediates.add(snapshot.intermediateAt(vertex));
      }
    }
    intermediates.delete(-1);
    return {
      contributed: ascending(contributed),
      consulted: ascending(consulted),
      affects,
      intermediates: ascending(intermediates),
    };
  };
}

/** Every number, string and Boolean in the output, in reading order: what `trace` covers when nothing is selected. */
export function outputScalars(snapshot: Snapshot): Place[] {
  const scalars: Place[] = [];
  const pending = [snapshot.output];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    if (snapshot.isCell(place) && snapshot.kind(place) !== 'constructor') scalars.push(place);
    for (let index = snapshot.size(place) - 1; index >= 0; index--) pending.push(snapshot.part(place, index));
  }
  return scalars;
}
