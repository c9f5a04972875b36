/**
 * What `pack.ts` and `unpack.ts` agree on. A packed snapshot is one zlib stream: a JSON header, then each typed array
 * in turn as variable-length integers. Vertex numbers are stored as differences, which turns the regular strides of
 * a table or a loop into repeats. It needs no version, because a page carries the code that unpacks it.
 */
import { Edge, type Intermediates, type SnapshotData } from './format.ts';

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
const guessCount = 4;
const edgeKinds = Object.keys(Edge).length;

/**
 * Turns edges, in order, into small numbers and back. A code holds the edge's kind, which of four guesses was nearest
 * to its target, and the distance from that guess. The guesses are the latest target at the same position of the same
 * site, the two latest targets of all, and the start of the graph.
 */
export class EdgeCodes {
  private readonly bySlot: Int32Array;
  private readonly guesses = new Int32Array(guessCount);

  constructor(siteCount: number) {
    this.bySlot = new Int32Array(siteCount * slotsPerSite);
  }

  encode(site: number, position: number, edge: number): number {
    const { guesses } = this;
    const slot = this.prepare(site, position);
    const target = edge >> 2;
    let nearest = 0;
    for (let guess = 1; guess < guessCount; guess++) {
      if (Math.abs(target - guesses[guess]) < Math.abs(target - guesses[nearest])) nearest = guess;
    }
    const distance = target - guesses[nearest];
    this.learn(slot, target);
    return (((distance << 1) ^ (distance >> 31)) * guessCount + nearest) * edgeKinds + (edge & 3);
  }

  decode(site: number, position: number, code: number): number {
    const slot = this.prepare(site, position);
    const rest = (code / edgeKinds) >>> 0;
    const folded = rest >>> 2;
    const target = this.guesses[rest & 3] + ((folded >>> 1) ^ -(folded & 1));
    this.learn(slot, target);
    return target * 4 + (code - rest * edgeKinds);
  }

  private prepare(site: number, position: number): number {
    const slot = site * slotsPerSite + Math.min(position, slotsPerSite - 1);
    this.guesses[2] = this.bySlot[slot];
    return slot;
  }

  private learn(slot: number, target: number): void {
    this.bySlot[slot] = target;
    this.guesses[1] = this.guesses[0];
    this.guesses[0] = target;
  }
}
