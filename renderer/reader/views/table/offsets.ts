import { lastAtMost } from '../../../../common/snapshot/snapshot.ts';
import { clamp } from '../roving.ts';
import type { Line } from './order.ts';

/** The heights that lines had when they were last drawn. They outlive a change of order. */
export type Heights = Map<number | string, number>;

const keyOf = (line: Line) => (typeof line === 'number' ? line : line.key);

/** Where each line starts. A line has the height of a guess until it has been drawn. */
export class Offsets {
  readonly tops: Float64Array;

  constructor(
    private readonly lines: readonly Line[],
    private readonly known: Heights,
    guess: number,
  ) {
    const tops = new Float64Array(lines.length + 1);
    for (let at = 0; at < lines.length; at++) tops[at + 1] = tops[at] + (known.get(keyOf(lines[at])) ?? guess);
    this.tops = tops;
  }

  get total(): number {
    return this.tops[this.lines.length];
  }

  lineAt(offset: number): number {
    return clamp(lastAtMost(this.tops, offset), 0, this.lines.length - 1);
  }

  record(start: number, heights: number[]): void {
    const { tops } = this;
    const end = start + heights.length;
    const before = tops[end];
    for (const [at, height] of heights.entries()) {
      tops[start + at + 1] = tops[start + at] + height;
      this.known.set(keyOf(this.lines[start + at]), height);
    }
    const growth = tops[end] - before;
    if (growth !== 0) for (let line = end + 1; line < tops.length; line++) tops[line] += growth;
  }
}
