import type { Datum } from './chart-model.ts';
import type { Point } from './points.ts';

/** Picks about `most` points that give the same picture as all of them. */
export type Thinning = (points: Point[], most: number, locate: (datum: Datum) => readonly [number, number]) => Point[];

/** Keeps the lowest and the highest of each run of points, and a gap if it has one, so no peak is lost. */
export const thinLine: Thinning = (points, most, locate) => {
  const length = Math.ceil((points.length * 3) / Math.min(most, 4500));
  const kept = new Set([0, points.length - 1]);
  for (let start = 0; start < points.length; start += length) {
    let [lowest, highest, gap, low, high] = [start, start, 0, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (let at = start; at < Math.min(points.length, start + length); at++) {
      const { datum } = points[at];
      const y = datum ? locate(datum)[1] : Number.NaN;
      if (!datum) gap = at;
      if (y < low) [lowest, low] = [at, y];
      if (y > high) [highest, high] = [at, y];
    }
    kept.add(lowest).add(highest).add(gap);
  }
  return points.filter((_, at) => kept.has(at));
};

/** Keeps one point in each square of a fine grid, so no outlier is lost. */
export const thinCloud: Thinning = (points, most, locate) => {
  const placed = points.flatMap((point) => (point.datum ? { point, at: locate(point.datum) } : []));
  const side = Math.floor(Math.sqrt(most)) - 1;
  const [column, row] = [0, 1].map((axis) => {
    const low = placed.reduce((least, { at }) => Math.min(least, at[axis]), Number.POSITIVE_INFINITY);
    const span = placed.reduce((widest, { at }) => Math.max(widest, at[axis] - low), 0);
    return (at: readonly number[]) => Math.floor(((at[axis] - low) / (span || 1)) * side);
  });
  return [...new Map(placed.map(({ point, at }) => [row(at) * (side + 1) + column(at), point])).values()];
};
