import { Edge } from '../../common/snapshot/format.ts';
import { type EdgeKind, edgeKinds } from '../../common/studio/graph.ts';
import { pushEdges } from '../runtime/graph/edges.ts';
import type { Graph } from '../runtime/graph/graph.ts';
import { IntList } from '../runtime/graph/int-list.ts';
import { JUNCTION, type Vertex } from '../runtime/graph/vertex.ts';

/** Reads the edges of some kinds, one vertex at a time, without allocating. */
export class EdgeReader {
  private readonly list = new IntList();
  private readonly mask: number;

  constructor(
    private readonly g: Graph,
    kinds: readonly EdgeKind[] = edgeKinds,
  ) {
    this.mask = kinds.reduce((mask, kind) => mask | (1 << edgeKinds.indexOf(kind)), 0);
  }

  /** Gives the number of edges, which `target` and `kind` describe until the next call. */
  read(vertex: Vertex): number {
    const { list } = this;
    list.length = 0;
    pushEdges(this.g, vertex, list);
    // A junction is only a set, and holds its members by control edges whatever kind of edge leads to it.
    const mask = this.g.kind(vertex) === JUNCTION ? this.mask | (1 << Edge.Control) : this.mask;
    const { items, length } = list;
    let count = 0;
    for (let at = 0; at < length; at++) {
      const edge = items[at];
      if (edge > 3 && (mask >> (edge & 3)) & 1) items[count++] = edge;
    }
    return count;
  }

  target(index: number): Vertex {
    return this.list.items[index] >> 2;
  }

  /** One of `Edge`. */
  kind(index: number): number {
    return this.list.items[index] & 3;
  }
}
