import { Edge, Kind, type Vertices } from '../../../common/snapshot/format.ts';
import { pushEdges } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import {
  BOOLEAN,
  CHOICE,
  CONSTRUCT,
  DERIVED,
  FLOAT,
  FORM,
  INT,
  KIND,
  SITE_SHIFT,
  type SiteId,
  STRING,
  type Vertex,
  WIDE_INT,
} from '../graph/vertex.ts';
import type { Catalogue } from './catalogue.ts';
import { hasFormula } from './reach.ts';
import { DEPENDENT, KEPT, SHARED, type States } from './state.ts';

const { Operand, Control, Consulted } = Edge;

/** By the raw kind. */
const kinds = Uint8Array.of(
  ...[Kind.None, Kind.Int, Kind.Int, Kind.Float, Kind.String, Kind.Boolean, Kind.Constructor],
  ...[Kind.List, Kind.List, Kind.Dictionary, Kind.Matrix, Kind.Function],
);

/**
 * Writes the contracted graph in one ascending pass. A kept vertex is written with its value, and a shared one as a
 * junction. Any other has one user, which takes over its edges.
 */
export class Emitter {
  /** For each kept or shared raw vertex, the edge that stands for a control edge to it, or 0 if nothing comes of it. */
  readonly edgeTo: Int32Array;
  count = 1;

  private readonly kind: Uint8Array;
  private readonly value: Float64Array;
  private readonly site: Int32Array;
  private readonly firstEdge: Int32Array;
  private readonly edges: IntList;
  /** By `2 * target + consulted`: the last raw vertex that was given such an edge. */
  private readonly stamps: Int32Array;
  /** By raw site: the vertex that stands for all the tests there, or 0. */
  private readonly folded: Int32Array;
  private readonly pending = new IntList();

  constructor(
    private readonly g: Graph,
    private readonly states: States,
    private readonly catalogue: Catalogue,
    foldedSites: readonly SiteId[],
    /** How many vertices are kept or shared. */
    written: number,
  ) {
    const { arena } = g;
    const most = 1 + written + foldedSites.length;
    this.edgeTo = arena.array('edge to', Int32Array, states.length);
    this.kind = arena.array('kind', Uint8Array, most);
    this.value = arena.array('value', Float64Array, most);
    this.site = arena.array('site', Int32Array, most);
    this.firstEdge = arena.array('first edge', Int32Array, most + 1);
    this.stamps = arena.array('stamps', Int32Array, 2 * most);
    this.edges = new IntList(arena, 'edges');
    this.folded = new Int32Array(g.sites.length);
    for (const site of foldedSites) this.folded[site] = this.finish(Kind.None, 0, catalogue.testsAt(site));
  }

  /** Writes the raw vertices from `start` up to, but not including, `end`. */
  emit(start: Vertex, end: Vertex): void {
    const { states } = this;
    for (let vertex = start; vertex < end; vertex++) {
      const state = states[vertex];
      if ((state & KEPT) !== 0) this.keep(vertex);
      else if ((state & SHARED) !== 0) this.share(vertex);
    }
  }

  renumber(purpose: string, raw: Int32Array): Int32Array {
    const written = this.g.arena.array(purpose, Int32Array, raw.length);
    for (let at = 0; at < raw.length; at++) written[at] = this.edgeTo[raw[at]] >>> 2;
    return written;
  }

  vertices(): Vertices {
    const { count } = this;
    return {
      kind: this.kind.subarray(0, count),
      value: this.value.subarray(0, count),
      site: this.site.subarray(0, count),
      firstEdge: this.firstEdge.subarray(0, count + 1),
      edges: this.edges.view(),
    };
  }

  private finish(kind: number, value: number, site: number): Vertex {
    const id = this.count++;
    this.kind[id] = kind;
    this.value[id] = value;
    this.site[id] = site;
    this.firstEdge[id + 1] = this.edges.length;
    return id;
  }

  private keep(vertex: Vertex): void {
    const { g, edges, pending, edgeTo } = this;
    const header = g.words[vertex << 2];
    const start = edges.length;
    pushEdges(g, vertex, pending);
    if (hasFormula(header)) {
      const showsGaps = (header & FORM) === DERIVED && g.sites[header >>> SITE_SHIFT].notation === 'infix';
      for (let at = 0; at < pending.length && (pending.items[at] & 3) === Operand; at++) {
        const target = pending.items[at] >>> 2;
        if (target !== 0 || showsGaps) edges.push(edgeTo[target] & ~3);
        pending.items[at] = 0;
      }
    }
    this.gather(vertex);
    if ((header & FORM) === CHOICE && hasFormula(header) && edges.length === start + 1) {
      // Nothing that it consulted matters, so it is simply its operand.
      edgeTo[vertex] = edges.pop() + Control;
    } else {
      edgeTo[vertex] =
        this.finish(kinds[header & KIND], this.valueOf(vertex), this.catalogue.siteOf(header)) * 4 + Control;
    }
  }

  private share(vertex: Vertex): void {
    const { edges } = this;
    const start = edges.length;
    this.open(vertex, Control, vertex);
    this.gather(vertex);
    if (edges.length > start + 1) this.edgeTo[vertex] = this.finish(Kind.None, 0, 0) * 4 + Control;
    else if (edges.length > start) this.edgeTo[vertex] = edges.pop();
  }

  /** Turns the pending raw edges into edges of `owner`, looking through each vertex that is not written. */
  private gather(owner: Vertex): void {
    const { pending, states, edgeTo } = this;
    while (pending.length > 0) {
      const edge = pending.pop();
      const target = edge >>> 2;
      const state = states[target];
      if ((state & DEPENDENT) === 0) continue;
      if ((state & (KEPT | SHARED)) === 0) this.open(target, edge & 3, owner);
      else if (edgeTo[target] !== 0) this.link(edgeTo[target] >>> 2, (edge | edgeTo[target]) & Consulted, owner);
    }
  }

  private open(vertex: Vertex, kind: number, owner: Vertex): void {
    const { g, pending } = this;
    const header = g.words[vertex << 2];
    if ((header & KIND) === BOOLEAN && kind !== Operand) {
      const tests = this.folded[header >>> SITE_SHIFT];
      if (tests !== 0) this.link(tests, Consulted, owner);
    }
    const start = pending.length;
    pushEdges(g, vertex, pending);
    if (kind !== Consulted) return;
    const { items } = pending;
    for (let at = start; at < pending.length; at++) items[at] = (items[at] & ~3) | Consulted;
  }

  private link(target: Vertex, consulted: number, owner: Vertex): void {
    const slot = 2 * target + (consulted >>> 1);
    if (this.stamps[slot] === owner || this.stamps[2 * target] === owner) return;
    this.stamps[slot] = owner;
    this.edges.push(target * 4 + (consulted || Control));
  }

  private valueOf(vertex: Vertex): number {
    const { g } = this;
    switch (g.kind(vertex)) {
      case INT:
      case BOOLEAN:
        return g.c(vertex);
      case WIDE_INT:
      case FLOAT:
        return g.floats[g.c(vertex)];
      case STRING:
        return this.catalogue.string(g.c(vertex));
      case CONSTRUCT:
        return this.catalogue.constructorOf(vertex);
      default:
        return 0;
    }
  }
}
