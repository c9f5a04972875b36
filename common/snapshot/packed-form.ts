/**
 * What `pack.ts` and `unpack.ts` agree on. A packed snapshot is one zlib stream: a JSON header, then each typed array
 * in turn as variable-length integers. Vertex numbers are stored as differences, which turns the regular strides of
 * a table or a loop into repeats. It needs no version, because a page carries the code that unpacks it.
 */
import type { Intermediates, SnapshotData } from './format.ts';

export interface PackedHeader {
  counts: { vertices: number; places: number; intermediates: number };
  tables: Omit<SnapshotData, 'vertices' | 'places' | 'intermediates'>;
}

export const intermediateFields = [
  'doc',
  'occurrence',
  'value',
  'paragraph',
  'firstVertex',
  'endVertex',
] as const satisfies (keyof Intermediates)[];

/** A value is stored as its digits and an index into this, or, with the index `rawNumber`, as its eight bytes. */
export const powersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
export const rawNumber = powersOfTen.length;

const slotsPerSite = 4;

/**
 * An edge is stored as its distance from the latest edge in its slot: the same position at the same site. All late
 * positions share a slot, so the edges of a long sum follow one another.
 */
export class EdgeGuesses {
  readonly latest: Int32Array;

  constructor(siteCount: number) {
    this.latest = new Int32Array(siteCount * slotsPerSite);
  }

  slot(site: number, position: number): number {
    return site * slotsPerSite + Math.min(position, slotsPerSite - 1);
  }
}
