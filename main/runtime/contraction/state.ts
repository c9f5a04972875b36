/** What the passes of a contraction know about each raw vertex, one byte for each. */
export type States = Uint8Array;

/** It depends on a marked vertex, or is one. See `spreadDownstream`. */
export const DEPENDENT = 1;
/** Something visible depends on it. */
export const REACHED = 2;
/** It was reached by more than one edge, so its own edges are stored once, in a junction. */
export const SHARED = 4;
/** It goes into the snapshot with its value and operation. */
export const KEPT = 8;
