import { Edge } from '../../common/snapshot/format.ts';
import type { Vertex } from '../runtime/graph/vertex.ts';
import type { Cast } from './cast.ts';
import type { EdgeReader } from './edge-reader.ts';
import type { Scope } from './scope.ts';
import { SourceSets } from './source-sets.ts';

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
  /** By vertex: its own part if it has one, and otherwise the parts that it depends on. */
  private readonly sources: Int32Array;

  constructor(
    private readonly edges: EdgeReader,
    private readonly scope: Scope,
    private readonly cast: Cast,
  ) {
    const { sets } = this;
    const { members, contexts } = scope;
    const { parts, of } = cast;
    const sources = new Int32Array(of.length);
    this.sources = sources;
    const singles = Int32Array.from(parts, (_, part) => sets.single(part));
    const ends = Uint8Array.from(parts, ({ isEnd }) => Number(isEnd === true));
    const all = new Int32Array(parts.length);
    const direct = new Int32Array(parts.length);
    for (let index = 0; index < members.length; index++) {
      const vertex = members[index];
      const part = of[vertex] - 1;
      let found = 0;
      for (let at = edges.read(vertex) - 1; at >= 0; at--) {
        const seen = sets.across(sources[edges.target(at)], edges.kind(at));
        found = sets.union(found, seen);
        const source = part >= 0 ? of[edges.target(at)] - 1 : -1;
        if (source >= 0 && ends[source] === 0) direct[part] = sets.union(direct[part], seen);
      }
      if (part >= 0) all[part] = sets.union(all[part], found);
      sources[vertex] = part >= 0 && ends[part] === 0 ? singles[part] : found;
    }
    for (let at = 0; at < contexts.length; at += 2) {
      const part = of[contexts[at]] - 1;
      if (part >= 0) all[part] = sets.union(all[part], sets.across(sources[contexts[at + 1]], Edge.Consulted));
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
    const { edges, scope, cast } = this;
    const leads = (vertex: Vertex) =>
      this.sets.entries[this.sources[vertex]].some((entry) => entry >> 2 === from && (entry & 3) <= kind);
    const isPassed = (vertex: Vertex) => cast.of[vertex] === 0 || cast.parts[cast.of[vertex] - 1].isEnd;
    const stepFrom = (vertex: Vertex): Vertex => {
      for (let at = 0, count = edges.read(vertex); at < count; at++) {
        if (edges.kind(at) <= kind && isPassed(edges.target(at)) && leads(edges.target(at))) return edges.target(at);
      }
      return 0;
    };
    const last = scope.members.find((vertex) => cast.of[vertex] === to + 1 && stepFrom(vertex) !== 0);
    const context = () =>
      scope.contexts.find((vertex, at, all) => at % 2 === 1 && cast.of[all[at - 1]] === to + 1 && leads(vertex));
    const path: Vertex[] = [];
    for (let vertex = last ? stepFrom(last) : context(); vertex; vertex = stepFrom(vertex)) path.push(vertex);
    return path;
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
