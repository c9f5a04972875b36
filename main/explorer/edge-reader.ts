import { Edge } from '../../common/snapshot/format.ts';
import { type EdgeKind, edgeKinds } from '../../common/studio/graph.ts';
import { pushEdges } from '../runtime/graph/edges.ts';
import type { Graph } from '../runtime/graph/graph.ts';
import { IntList } from '../runtime/graph/int-list.ts';
import { CHOICE, COPY, DERIVED, FORM, JOIN, JUNCTION, KIND, MADE, MANY, type Vertex } from '../runtime/graph/vertex.ts';

const { Operand, Control, Consulted } = Edge;

/** For each form but `MANY`, the kind of edge that each of the words `a`, `b` and `c` holds, if any. */
const wordKinds: Record<number, number[]> = {
  [MADE]: [Control],
  [DERIVED]: [Operand, Operand],
  [CHOICE]: [Operand, Consulted],
  [COPY]: [Operand],
  [JOIN]: [Control, Control, Control],
};

const noEdge = 3;
const allKinds = 0b111;

/** Reads the edges of some kinds, one vertex at a time. Every pass calls it for each of millions of vertices. */
export class EdgeReader {
  /** The edges last read, as `target * 4 + kind`. Reading a vertex with many may replace the array. */
  private found: Int32Array;
  private readonly list = new IntList();
  private readonly words: Int32Array;
  private readonly mask: number;
  /** By the kind and form in a header: two bits for each of its three words. */
  private readonly layouts: Uint8Array;

  constructor(
    private readonly g: Graph,
    kinds: readonly EdgeKind[] = edgeKinds,
  ) {
    this.words = g.words;
    this.found = this.list.items;
    this.mask = kinds.reduce((mask, kind) => mask | (1 << edgeKinds.indexOf(kind)), 0);
    this.layouts = Uint8Array.from({ length: (KIND | FORM) + 1 }, (_, header) => {
      const [a, b, c] = [0, 1, 2].map((word) => {
        const kind = wordKinds[header & FORM]?.[word] ?? noEdge;
        return this.follows(header, kind) ? kind : noEdge;
      });
      return a | (b << 2) | (c << 4);
    });
  }

  /** Gives the number of edges, which `target` and `kind` describe until the next call. */
  read(vertex: Vertex): number {
    const { words, found } = this;
    const at = vertex << 2;
    const header = words[at];
    if ((header & FORM) === MANY) return this.readMany(vertex);
    const layout = this.layouts[header & (KIND | FORM)];
    let count = 0;
    if ((layout & 3) !== noEdge && words[at + 1] !== 0) found[count++] = (words[at + 1] << 2) | (layout & 3);
    if (((layout >> 2) & 3) !== noEdge && words[at + 2] !== 0)
      found[count++] = (words[at + 2] << 2) | ((layout >> 2) & 3);
    if (layout >> 4 !== noEdge && words[at + 3] !== 0) found[count++] = (words[at + 3] << 2) | (layout >> 4);
    return count;
  }

  target(index: number): Vertex {
    return this.found[index] >> 2;
  }

  /** One of `Edge`. */
  kind(index: number): number {
    return this.found[index] & 3;
  }

  /** A junction is only a set, and holds its members by control edges whatever kind of edge leads to it. */
  private follows(header: number, kind: number): boolean {
    return ((this.mask >> kind) & 1) === 1 || (kind === Control && (header & KIND) === JUNCTION);
  }

  private readMany(vertex: Vertex): number {
    const { list } = this;
    list.length = 0;
    pushEdges(this.g, vertex, list);
    const { items, length } = list;
    this.found = items;
    if (this.mask === allKinds) return length;
    const header = this.words[vertex << 2];
    let count = 0;
    for (let at = 0; at < length; at++) if (this.follows(header, items[at] & 3)) items[count++] = items[at];
    return count;
  }
}
