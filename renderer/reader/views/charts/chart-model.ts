import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { isNone, isNumber, optional, optionalFlag, optionalLabel, wrong } from '../fields.ts';
import type { Figure, Frame } from './figure.ts';

/** A browser takes seconds to draw more marks than this, and a reader could not tell them apart. */
export const mostMarks = 12_000;

/** One bar segment or point. */
export interface Datum {
  /** What selecting its mark selects. */
  place: Place;
  /** The cells that give its position along the x axis and its value. */
  x: Place;
  value: Place;
  series: number;
}

/** What every chart takes besides its data. */
export interface ChartOptions {
  caption?: Place;
  width?: number;
  height?: number;
  labels: { x?: string; y?: string };
  rotated: { x: boolean; y: boolean };
  legend?: boolean;
}

export interface ChartModel extends ChartOptions {
  kind: 'bar chart' | 'line chart' | 'scatter plot';
  /** The names of the series, some of which may be empty. */
  series: string[];
  /** The data that have a value, as the arrow keys visit them: bar by bar, or series by series from the left. */
  lanes: Datum[][];
  /** How many points there were, if too many to draw them all. */
  thinnedFrom?: number;
  figure(frame: Frame): Figure;
}

/** The place of a number, which may be inside `Some` or `FNum`. `None` is a gap. */
export function numberOrGap(snapshot: Snapshot, place: Place): Place | undefined {
  if (isNone(snapshot, place)) return undefined;
  const inner = /^(Some|FNum)$/.test(snapshot.constructorName(place) ?? '') ? snapshot.part(place, 0) : place;
  if (!isNumber(snapshot, inner)) throw wrong(snapshot, place, 'a number or None');
  return inner;
}

export function readOptions(snapshot: Snapshot, fields: Place): ChartOptions {
  const [size, labels, ticks] = ['size', 'labels', 'tickLabels'].map((key) => optional(snapshot, fields, key));

  function length(key: string, least: number): number | undefined {
    const place = optional(snapshot, size, key);
    if (place === undefined) return undefined;
    if (!isNumber(snapshot, place) || snapshot.number(place) <= 0) throw wrong(snapshot, place, 'a number above zero');
    return Math.round(Math.min(4000, Math.max(least, snapshot.number(place))));
  }

  function isRotated(key: string): boolean {
    const place = optional(snapshot, ticks, key);
    if (place === undefined) return false;
    const name = snapshot.constructorName(place);
    if (name !== 'Default' && name !== 'Rotated') throw wrong(snapshot, place, 'Default or Rotated');
    return name === 'Rotated';
  }

  return {
    caption: optional(snapshot, fields, 'caption'),
    width: length('width', 200),
    height: length('height', 140),
    labels: { x: optionalLabel(snapshot, labels, 'x'), y: optionalLabel(snapshot, labels, 'y') },
    rotated: { x: isRotated('x'), y: isRotated('y') },
    legend: optionalFlag(snapshot, fields, 'legend'),
  };
}
