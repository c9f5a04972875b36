import { mean, type Run } from './lanes.ts';

const rounds = 6;

/** How much room a run takes across the flow, margins included, and where in that the middle of each slot is. */
export interface Extent {
  size: number;
  offsets: number[];
}

/** The ascending numbers that are nearest to `wanted`, found by pooling neighbours that are out of order. */
function ascending(wanted: readonly number[]): number[] {
  const pools: { total: number; count: number }[] = [];
  for (const value of wanted) {
    const pool = { total: value, count: 1 };
    for (let last = pools.at(-1); last && last.total / last.count > pool.total / pool.count; last = pools.at(-1)) {
      pool.total += last.total;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  }
  return pools.flatMap(({ total, count }) => Array<number>(count).fill(total / count));
}

/**
 * Sets each slot's coordinate as near to its neighbours' as the order allows, within `room` or the fullest layer.
 * It gives where each run starts.
 */
export function spread(layers: readonly Run[][], extentOf: (run: Run) => Extent, room: number): Map<Run, number> {
  const extents = layers.map((layer) => layer.map(extentOf));
  const sizes = extents.map((layer) => layer.reduce((total, { size }) => total + size, 0));
  const width = Math.max(room, ...sizes);
  const starts = new Map<Run, number>();

  function place(index: number, sides: ('before' | 'after')[]): void {
    const slack = width - sizes[index];
    let filled = 0;
    const packed = extents[index].map(({ size }) => {
      filled += size;
      return filled - size;
    });
    const shifts = layers[index].map((run, at) => {
      const pulls = run.slots.flatMap((slot, nth) =>
        sides.flatMap((side) => [...slot[side]].map((other) => other.at - extents[index][at].offsets[nth])),
      );
      return mean(pulls, starts.get(run) ?? packed[at] + slack / 2) - packed[at];
    });
    for (const [at, shift] of ascending(shifts).entries()) {
      const run = layers[index][at];
      const start = packed[at] + Math.max(0, Math.min(slack, shift));
      starts.set(run, start);
      for (const [nth, slot] of run.slots.entries()) slot.at = start + extents[index][at].offsets[nth];
    }
  }

  const indexes = [...layers.keys()];
  for (const index of indexes) place(index, []);
  for (let round = 0; round < rounds; round++) {
    for (const index of round % 2 ? indexes.toReversed() : indexes) place(index, ['before', 'after']);
  }
  for (const index of indexes) place(index, ['before']);
  return starts;
}
