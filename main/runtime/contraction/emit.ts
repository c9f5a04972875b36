import { Edge, Kind, type Vertices } from '../../../common/snapshot/format.ts';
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
  JOIN,
  KIND,
  MADE,
  MANY,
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
  /** By target: twice the last owner that was given an edge to it, plus one if that edge contributes. */
  private readonly stamps: Int32Array;
  /** By raw site: the vertex that stands for all the tests there, or 0. */
  private readonly folded: Int32Array;
  /** The raw vertex being written, and the edges to vertices that it has still to look through. */
  private owner: Vertex = 0;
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
    this.edgeTo = arena.array('scratch', Int32Array, states.length);
    this.kind = arena.array('kind', Uint8Array, most);
    this.value = arena.array('value', Float64Array, most);
    this.site = arena.array('site', Int32Array, most);
    this.firstEdge = arena.array('first edge', Int32Array, most + 1);
    this.stamps = arena.array('stamps', Int32Array, most);
    this.edges = new IntList(arena, 'edges');
    this.folded = new Int32Array(g.sites.length);
    for (const site of foldedSites) this.folded[site] = this.finish(Kind.None, 0, catalogue.testsAt(site));
  }

  /** Writes the raw vertices from `start` up to, but not including, `end`. */
  emit(start: Vertex, end: Vertex): void {
    const { states } = this;
    for (let vertex = start; vertex < end; vertex++) {
      const state = states[vertex];
      if ((state & (KEPT | SHARED)) === 0) continue;
      this.owner = vertex;
      if ((state & KEPT) !== 0) this.keep(vertex);
      else this.share(vertex);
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
    const { g, edges, edgeTo } = this;
    const header = g.words[vertex << 2];
    const form = header & FORM;
    const start = edges.length;
    if (form === MADE || form === JOIN || !hasFormula(header)) this.open(vertex, Operand);
    else this.explain(vertex, form);
    if (this.pending.length > 0) this.gather();
    if (form === CHOICE && hasFormula(header) && edges.length === start + 1) {
      // Nothing that it consulted matters, so it is simply its operand.
      edgeTo[vertex] = edges.pop() + Control;
    } else {
      const site = this.catalogue.siteOf(header);
      edgeTo[vertex] = this.finish(kinds[header & KIND], this.valueOf(vertex), site) * 4 + Control;
    }
  }

  /** Writes a vertex's operands in order, and follows its other edges. */
  private explain(vertex: Vertex, form: number): void {
    const { g, edges, edgeTo } = this;
    const a = g.a(vertex);
    const b = g.b(vertex);
    if (form === MANY) {
      const parts = g.parts.items;
      for (let at = b + 3, end = at + parts[b]; at < end; at++) if (parts[at] !== 0) edges.push(edgeTo[parts[at]] & ~3);
      this.follow(a, Control);
      this.followMany(b, Control, 0);
    } else if (form === DERIVED) {
      const showsGaps = (a === 0 || b === 0) && g.site(vertex).notation === 'infix';
      if (a !== 0 || showsGaps) edges.push(edgeTo[a] & ~3);
      if (b !== 0 || showsGaps) edges.push(edgeTo[b] & ~3);
    } else {
      edges.push(edgeTo[a] & ~3);
      if (form === CHOICE) this.follow(b, Consulted);
    }
  }

  private share(vertex: Vertex): void {
    const { edges } = this;
    const start = edges.length;
    this.open(vertex, Control);
    this.gather();
    if (edges.length > start + 1) this.edgeTo[vertex] = this.finish(Kind.None, 0, 0) * 4 + Control;
    else if (edges.length > start) this.edgeTo[vertex] = edges.pop();
  }

  private gather(): void {
    const { pending } = this;
    while (pending.length > 0) {
      const edge = pending.pop();
      this.open(edge >>> 2, edge & 3);
    }
  }

  /** Gives the owner the edges of a vertex that it reached by an edge of this kind. Past a consulted edge, all are. */
  private open(vertex: Vertex, kind: number): void {
    const { words } = this.g;
    const at = vertex << 2;
    const header = words[at];
    const form = header & FORM;
    const consulted = kind & Consulted;
    if ((header & KIND) === BOOLEAN && kind !== Operand) {
      const tests = this.folded[header >>> SITE_SHIFT];
      if (tests !== 0) this.link(tests, Consulted);
    }
    this.follow(words[at + 1], consulted || (form === MADE || form >= JOIN ? Control : Operand));
    if (form === DERIVED) this.follow(words[at + 2], consulted);
    else if (form === CHOICE) this.follow(words[at + 2], Consulted);
    else if (form === MANY) this.followMany(words[at + 2], consulted || Control, this.g.parts.items[words[at + 2]]);
    else if (form === JOIN) {
      this.follow(words[at + 2], consulted || Control);
      this.follow(words[at + 3], consulted || Control);
    }
  }

  /** Follows the edges at an offset in the graph's parts: the last `operands` of the operands, and all the others. */
  private followMany(offset: number, kind: number, operands: number): void {
    const parts = this.g.parts.items;
    const firstControl = offset + 3 + parts[offset];
    const firstConsulted = firstControl + parts[offset + 1];
    for (let at = firstControl - operands, end = firstConsulted + parts[offset + 2]; at < end; at++) {
      this.follow(parts[at], at < firstConsulted ? kind : Consulted);
    }
  }

  private follow(target: Vertex, kind: number): void {
    const state = this.states[target];
    if ((state & DEPENDENT) === 0) return;
    if ((state & (KEPT | SHARED)) === 0) this.pending.push(target * 4 + kind);
    else if (this.edgeTo[target] !== 0) this.link(this.edgeTo[target] >>> 2, (kind | this.edgeTo[target]) & Consulted);
  }

  private link(target: Vertex, consulted: number): void {
    const stamp = 2 * this.owner + (consulted === 0 ? 1 : 0);
    if (this.stamps[target] >= stamp) return;
    this.stamps[target] = stamp;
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
