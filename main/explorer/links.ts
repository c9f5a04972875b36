import { Edge } from '../../common/snapshot/format.ts';
import type { Vertex } from '../runtime/graph/vertex.ts';
import type { Cast } from './cast.ts';
import type { EdgeReader } from './edge-reader.ts';
import type { Scope } from './scope.ts';
import { type SourceSet, SourceSets } from './source-sets.ts';

/** An edge between two parts of a cast, by index. `kind` is one of `Edge`. */
export interface Link {
  from: number;
  to: number;
  kind: number;
  folded: boolean;
}

/**
 * Contracts the folded vertices, in one ascending pass. Two parts are linked exactly when a vertex of one depends on a
 * vertex of the other through folded vertices alone, and the link has the kind of the strongest such path.
 */
export class Contraction {
  readonly links: Link[] = [];
  private readonly sets = new SourceSets();
  /** By vertex: the complement of its own part's set if edges leave that part, else the parts that it depends on. */
  private readonly sources: Int32Array;

  /** It overwrites `sources` within the scope, and ignores what it holds elsewhere. */
  constructor(
    private readonly edges: EdgeReader,
    private readonly scope: Scope,
    private readonly cast: Cast,
    sources: Int32Array,
  ) {
    const { sets } = this;
    const { contexts } = scope;
    const { parts } = cast;
    this.sources = sources;
    const all = new Int32Array(parts.length);
    const direct = new Int32Array(parts.length);
    this.ascend(all, direct);
    for (let at = 0; at < contexts.length; at += 2) {
      const part = cast.partOf(contexts[at]);
      if (part >= 0) all[part] = sets.union(all[part], sets.across(this.setOf(contexts[at + 1]), Edge.Consulted));
    }
    for (let to = 0; to < parts.length; to++) {
      for (const entry of sets.entries[all[to]]) {
        const folded = !sets.entries[direct[to]].includes(entry);
        if (entry >> 2 !== to) this.links.push({ from: entry >> 2, to, kind: entry & 3, folded });
      }
    }
  }

  /** The folded vertices along one path that a link stands for, nearest its `to` first. */
  pathOf({ from, to, kind }: Link): Vertex[] {
    const { edges, scope, cast, sources } = this;
    const leading = this.sets.entries.map((set) => set.some((entry) => entry >> 2 === from && (entry & 3) <= kind));
    const leads = (vertex: Vertex) => scope.strength[vertex] !== 0 && sources[vertex] > 0 && leading[sources[vertex]];
    const stepFrom = (vertex: Vertex): Vertex => {
      for (let at = 0, count = edges.read(vertex); at < count; at++) {
        if (edges.kind(at) <= kind && leads(edges.target(at))) return edges.target(at);
      }
      return 0;
    };
    const last = scope.members.find((vertex) => cast.partOf(vertex) === to && stepFrom(vertex) !== 0);
    const context = () =>
      scope.contexts.find((vertex, at, all) => at % 2 === 1 && cast.partOf(all[at - 1]) === to && leads(vertex));
    const path: Vertex[] = [];
    for (let vertex = last ? stepFrom(last) : context(); vertex; vertex = stepFrom(vertex)) path.push(vertex);
    return path;
  }

  private setOf(vertex: Vertex): SourceSet {
    return Math.max(this.sources[vertex], ~this.sources[vertex]);
  }

  /** Gathers for each part `all` that it depends on, and what it depends on by a `direct` edge. */
  private ascend(all: Int32Array, direct: Int32Array): void {
    const { sets, edges, sources, cast } = this;
    const { members, strength } = this.scope;
    const own = Int32Array.from(cast.parts, ({ isEnd }, part) => (isEnd ? 0 : ~sets.single(part)));
    for (let index = 0; index < members.length; index++) {
      const vertex = members[index];
      const part = cast.partOf(vertex);
      let found = 0;
      for (let at = edges.read(vertex) - 1; at >= 0; at--) {
        const target = edges.target(at);
        const source = strength[target] === 0 ? 0 : sources[target];
        if (source === 0) continue;
        const seen = sets.across(source < 0 ? ~source : source, edges.kind(at));
        found = sets.union(found, seen);
        if (part >= 0 && source < 0) direct[part] = sets.union(direct[part], seen);
      }
      if (part >= 0) all[part] = sets.union(all[part], found);
      sources[vertex] = part >= 0 && own[part] !== 0 ? own[part] : found;
    }
  }
}

/**
 * Drops each folded control or consulted link that other links, no weaker, already imply. A test that is folded away
 * would otherwise leave an edge from each of its inputs to everything after it.
 */
export function withoutImplied(links: readonly Link[], partCount: number): Link[] {
  const into = Array.from({ length: partCount }, (): Link[] => []);
  for (const link of links) into[link.to].push(link);
  const dropped = new Set<Link>();

  function isImplied(link: Link): boolean {
    const reached = new Set([link.to]);
    for (const part of reached) {
      for (const other of into[part]) {
        if (other === link || other.kind > link.kind || dropped.has(other)) continue;
        if (other.from === link.from) return true;
        reached.add(other.from);
      }
    }
    return false;
  }

  for (const link of links) if (link.folded && link.kind !== Edge.Operand && isImplied(link)) dropped.add(link);
  return links.filter((link) => !dropped.has(link));
}
