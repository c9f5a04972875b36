import type { Span } from '../diagnostic.ts';
import type { ProseNode } from '../prose.ts';

/** A vertex of the dependence graph. Edges point only to lower numbers, and 0 stands for no vertex. */
export type Vertex = number;

/** One position in a visible value: an input, the output, an intermediate or its paragraph, or any part of these. */
export type Place = number;

export const noPlace: Place = -1;

/** What a vertex holds, and what its entry in `value` then means. */
export const Kind = {
  /** A junction of edges, with no value. */
  None: 0,
  Int: 1,
  Float: 2,
  /** An index into `strings`. */
  String: 3,
  /** 0 or 1. */
  Boolean: 4,
  List: 5,
  /** An index into `shapes`, if the dictionary is at some place. */
  Dictionary: 6,
  /** The number of columns, if the matrix is at some place. */
  Matrix: 7,
  /** An index into `constructors`. */
  Constructor: 8,
  Function: 9,
} as const;

/** An edge is stored as `target * 4 + kind`. Operand and control edges make up the contributed slice. */
export const Edge = { Operand: 0, Control: 1, Consulted: 2 } as const;

export interface Vertices {
  kind: Uint8Array;
  value: Float64Array;
  /** An index into `sites`. */
  site: Int32Array;
  /** The edges of `v` run from `firstEdge[v]` to `firstEdge[v + 1]`, its operands in their order. */
  firstEdge: Int32Array;
  /** An operand edge to vertex 0 is an operand that a zero made irrelevant. */
  edges: Int32Array;
}

/**
 * Each root is followed by all its parts, breadth first, before the next root: the inputs, the output, then each
 * intermediate's value and paragraph. So `first` and `parent` follow from `size` alone.
 */
export interface Places {
  vertex: Int32Array;
  /** What was consulted to put this value here, or 0. */
  context: Int32Array;
  size: Int32Array;
  /** The first of `size` adjacent parts. A matrix's cells go row by row. */
  first: Int32Array;
  parent: Int32Array;
}

export type SiteStyle =
  | 'literal'
  /** A cell of a data file. */
  | 'data'
  | 'infix'
  | 'prefix'
  | 'call'
  /** An operation on any number of values, such as `sum`. */
  | 'aggregate'
  /** The value of its operand, as a branch or a lookup chose it. */
  | 'choice'
  /** The value of its operand, as a `@doc` gave it. */
  | 'doc'
  /** A list cell, dictionary, matrix, constructor or closure. */
  | 'structure'
  /** An active set, or a set of consulted vertices. */
  | 'junction'
  /** Stands for all the tests at one site, in a run too large to keep each. */
  | 'tests';

/** An operation at one point in the source. */
export interface Site {
  operation: string;
  style: SiteStyle;
  /** Absent inside the library. Its file is relative to the document's folder. */
  span?: Span;
  /** The source at `span`, shortened. */
  text?: string;
  /** For data: the file, relative to the document's folder, and the column or the nearest key. */
  data?: { file: string; column: string };
}

/** How a paragraph literal was written. */
export interface ParagraphTemplate {
  /** The source file, relative to the document's folder. Local images are relative to it. */
  file: string;
  /** The Markdown around the splices: one more than there are splices. */
  texts: string[];
  /** `item` is the splice's position in the paragraph's list. */
  splices: { item: number; format?: string }[];
  /** `texts`, typeset. The host fills this in before a reader gets the snapshot. */
  prose?: ProseNode[];
}

export interface Constructor {
  name: string;
  /** For a `Paragraph` written as a literal. */
  template?: ParagraphTemplate;
}

/** One `@doc` in the source. */
export interface Doc {
  /**
   * Names it by its enclosing definitions, so that it survives edits: `takings`, `outer/inner`, `takings~2` for the
   * second in one definition, `out` in the final expression, `parts/one:total` in a module, and `probe`, `probe~2`
   * and so on for expressions traced from the editor.
   */
  key: string;
  /** The innermost enclosing definition's name, for headings. */
  title: string;
}

/** One entry for each value that a `@doc` gave, in the order of evaluation, which is a dependency order. */
export interface Intermediates {
  /** An index into `docs`. */
  doc: Int32Array;
  /** How many values the same `@doc` gave before this one. */
  occurrence: Int32Array;
  value: Int32Array;
  paragraph: Int32Array;
  /** The value's own vertices run from `firstVertex` up to, but not including, `endVertex`. */
  firstVertex: Int32Array;
  endVertex: Int32Array;
}

export interface Input {
  name: string;
  place: Place;
  /** The data file that it was loaded from, relative to the document's folder. */
  file?: string;
}

/** The visible values of one run and the contracted graph between them. Plain data, safe to clone. */
export interface SnapshotData {
  vertices: Vertices;
  places: Places;
  strings: string[];
  /** The keys of dictionaries. Dictionaries with the same keys in the same order share one. */
  shapes: string[][];
  constructors: Constructor[];
  sites: Site[];
  docs: Doc[];
  intermediates: Intermediates;
  inputs: Input[];
  output: Place;
}
