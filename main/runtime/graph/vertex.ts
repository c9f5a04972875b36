/**
 * A value is its vertex, and a vertex is four words: a header, then `a`, `b` and `c`.
 * The header holds the value's kind, the form of its edges, whether it is chosen, and its site.
 */
export type Vertex = number;

/** An index into the graph's `sites`. */
export type SiteId = number;

export const maxSites = 2 ** 23;

// Kinds, and what `c` holds for each.
/** No value: an active set, or a set of consulted vertices. */
export const JUNCTION = 0;
/** The number itself. */
export const INT = 1;
/** An Int beyond 32 bits: an index into `floats`. */
export const WIDE_INT = 2;
/** An index into `floats`. */
export const FLOAT = 3;
/** An index into `strings`. */
export const STRING = 4;
/** 0 or 1. */
export const BOOLEAN = 5;
/** An offset into `parts`: the tag, the paragraph template or -1, then the arguments. */
export const CONSTRUCT = 6;
export const NIL = 7;
/** The tail, with the head in `b`. In the form CHOICE, the cell that holds those. */
export const CONS = 8;
/** An offset into `parts`: see dictionaries.ts. */
export const DICTIONARY = 9;
/** An offset into `parts`: see matrices.ts. */
export const MATRIX = 10;
/** An offset into `parts`: see closures.ts. */
export const CLOSURE = 11;
export const KIND = 15;

// Forms: which words are edges. An edge to 0 is no edge.
/** Control edge `a`. A value from a data file has its row in `b`. */
export const MADE = 0 << 4;
/** Operand edges `a` and `b`. */
export const DERIVED = 1 << 4;
/** The value of operand `a`, with consulted edge `b`. */
export const CHOICE = 2 << 4;
/** The value of operand `a` as a `@doc` gave it. A container's parts are copies too. */
export const COPY = 3 << 4;
/** Control edges `a`, `b` and `c`. */
export const JOIN = 4 << 4;
/** Control edge `a`. At offset `b` in `parts`: the counts of operand, control and consulted edges, then those edges. */
export const MANY = 5 << 4;
export const FORM = 7 << 4;

/**
 * Set on a container or closure whose shape or identity was decided at run time: by a branch, a lookup or a filter.
 * Taking a part of it, or calling it, consults it. Any other container is fixed by the code that was running.
 */
export const CHOSEN = 1 << 7;

export const SITE_SHIFT = 8;

export const isNumberKind = (kind: number): boolean => kind >= INT && kind <= FLOAT;
export const isScalarKind = (kind: number): boolean => kind >= INT && kind <= BOOLEAN;
