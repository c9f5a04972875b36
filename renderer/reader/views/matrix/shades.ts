import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { cellText } from '../cell-text.ts';
import { isNone, isNumber } from '../fields.ts';

type Colour = readonly [red: number, green: number, blue: number];

/** Neither ramp has the green or the blue of a highlight, and the first keeps its order in grey. */
const sequential: Colour[] = [
  [38, 24, 48],
  [122, 58, 92],
  [214, 126, 92],
  [253, 240, 208],
];
const diverging: Colour[] = [
  [84, 39, 136],
  [178, 171, 210],
  [247, 245, 240],
  [253, 184, 99],
  [166, 78, 6],
];

export interface Shades {
  /** For each cell, how far along the ramp it is, from 0 to 1. NaN leaves the cell blank. */
  levels: Float32Array;
  ramp: Colour[];
  /** What the ramp's two ends stand for. */
  ends: [low: string, high: string];
}

/** Numbers are shaded by size, about zero if they reach well to both sides of it. A matrix of other things gets a shade for each. */
export function shadesOf(snapshot: Snapshot, cells: Place[]): Shades {
  const numbers = cells.filter((cell) => isNumber(snapshot, cell));
  if (numbers.length === 0) {
    const texts = cells.map((cell) => (isNone(snapshot, cell) ? undefined : cellText(snapshot, cell)));
    const names = [...new Set(texts)].filter((text) => text !== undefined).sort();
    const levelOf = new Map<string | undefined, number>(names.map((name, at) => [name, at / (names.length - 1 || 1)]));
    const levels = Float32Array.from(texts, (text) => levelOf.get(text) ?? Number.NaN);
    return { levels, ramp: sequential, ends: [names[0] ?? 'None', names.at(-1) ?? 'None'] };
  }
  const lowest = numbers.reduce((a, b) => (snapshot.number(b) < snapshot.number(a) ? b : a));
  const highest = numbers.reduce((a, b) => (snapshot.number(b) > snapshot.number(a) ? b : a));
  const [low, high] = [snapshot.number(lowest), snapshot.number(highest)];
  const reach = Math.max(-low, high);
  const signed = Math.min(-low, high) > reach / 4;
  const level = (value: number) =>
    signed ? 0.5 + value / reach / 2 : low === high ? 0.5 : (value - low) / (high - low);
  const levels = Float32Array.from(cells, (cell) =>
    isNumber(snapshot, cell) ? level(snapshot.number(cell)) : Number.NaN,
  );
  if (!signed) return { levels, ramp: sequential, ends: [cellText(snapshot, lowest), cellText(snapshot, highest)] };
  const furthest = cellText(snapshot, -low > high ? lowest : highest).replace('-', '');
  return { levels, ramp: diverging, ends: [`-${furthest}`, furthest] };
}

/** One pixel for each cell. */
export function shadePixels({ levels, ramp }: Shades): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(levels.length * 4);
  levels.forEach((level, at) => {
    if (Number.isNaN(level)) return;
    const position = level * (ramp.length - 1);
    const stop = Math.min(Math.floor(position), ramp.length - 2);
    for (let channel = 0; channel < 3; channel++) {
      const [from, to] = [ramp[stop][channel], ramp[stop + 1][channel]];
      pixels[at * 4 + channel] = from + (to - from) * (position - stop);
    }
    pixels[at * 4 + 3] = 255;
  });
  return pixels;
}

export const rampGradient = ({ ramp }: Shades): string =>
  `linear-gradient(90deg,${ramp.map((colour) => `rgb(${colour})`)})`;
