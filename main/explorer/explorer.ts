import {
  edgeKinds,
  type GraphPicture,
  type GraphStep,
  type GraphView,
  type SomeVertices,
  type VertexDetail,
} from '../../common/studio/graph.ts';
import type { GraphListing } from '../../common/studio/graph-files.ts';
import type { Vertex } from '../runtime/graph/vertex.ts';
import type { Run, TakenSnapshot } from '../runtime/index.ts';
import { type Cast, castOf } from './cast.ts';
import { Describer } from './describe.ts';
import { EdgeReader } from './edge-reader.ts';
import { type Families, familiesOf } from './families.ts';
import { Landmarks } from './landmarks.ts';
import { Contraction, withoutImplied } from './links.ts';
import { detailOf, nextDownstream, nextUpstream } from './neighbours.ts';
import { pageSize } from './ranking.ts';
import { rawListing } from './raw-listing.ts';
import { type Scope, scopeOf } from './scope.ts';
import { search } from './search.ts';

const added = <Item>(items: readonly Item[], ...more: Item[]): Item[] => [...new Set([...items, ...more])];

/**
 * Answers questions about the raw graph of one run. A picture takes four steps, each linear in the vertices in view:
 * find them (scope.ts), sort them into families (families.ts), choose the nodes (cast.ts), and link those (links.ts).
 */
export class Explorer {
  private readonly landmarks: Landmarks;
  private lastScope?: { key: string; scope: Scope };
  private lastFamilies?: { key: string; scope: Scope; families: Families };

  constructor(run: Run, taken: TakenSnapshot) {
    this.landmarks = new Landmarks(run, taken);
  }

  picture(view: GraphView): GraphPicture {
    const { scope, cast, contraction } = this.fold(view);
    const { parts } = cast;
    const describer = new Describer(this.landmarks, scope.strength);

    const used = parts.toSorted((a, b) => a.first - b.first || a.count - b.count);
    const nodes = used.map((part) => describer.part(part));
    const edges = withoutImplied(contraction.links, parts.length).map(({ from, to, kind, folded }) => ({
      from: parts[from].id,
      to: parts[to].id,
      kind: edgeKinds[kind],
      folded,
    }));
    const drawn = used.filter(({ families }) => !families).length;
    const bundled = used.reduce((total, { count }) => total + count, 0) - drawn;
    const counts = { run: this.landmarks.g.count - 1, drawn, bundled, folded: scope.members.length - drawn - bundled };
    const groups = [...describer.groups.values()].filter(({ id }) => nodes.some(({ group }) => group === id));
    return { nodes, edges, groups, counts };
  }

  /** The view after a step. */
  step(view: GraphView, step: GraphStep): GraphView {
    if (step.kind === 'unfold') {
      const { cast, contraction } = this.fold(view);
      const link = contraction.links.find(
        ({ from, to }) => cast.parts[from].id === step.from && cast.parts[to].id === step.to,
      );
      return { ...view, shown: added(view.shown, ...(link ? contraction.pathOf(link).slice(0, pageSize) : [])) };
    }
    const { kind, vertex } = step;
    if (kind === 'show') {
      // A vertex from elsewhere in the run brings its own slice, or it would stand alone.
      const upstream = this.scope(view).strength[vertex] ? view.upstream : added(view.upstream, vertex);
      return { ...view, upstream, shown: added(view.shown, vertex) };
    }
    const drawn = new Set(this.cast(view).parts.flatMap(({ families, first }) => (families ? [] : first)));
    const next = kind === 'upstream' ? nextUpstream : nextDownstream;
    const found = next(this.landmarks, new EdgeReader(this.landmarks.g, view.edges), vertex, drawn);
    return { ...view, [kind]: added(view[kind], vertex), shown: added(view.shown, vertex, ...found) };
  }

  detail(vertex: Vertex, skip = { dependsOn: 0, usedBy: 0 }): VertexDetail {
    return detailOf(this.landmarks, vertex, skip);
  }

  search(view: GraphView, text: string): SomeVertices {
    return search(this.landmarks, this.scope(view), text);
  }

  raw(view: GraphView): GraphListing {
    return rawListing(this.landmarks, this.scope(view), view);
  }

  /** The steps behind a picture. The contraction's paths hold until the next call. */
  fold(view: GraphView): { scope: Scope; cast: Cast; contraction: Contraction } {
    const [scope, cast] = [this.scope(view), this.cast(view)];
    const { g } = this.landmarks;
    const scratch = g.arena.scratch(g.count);
    return { scope, cast, contraction: new Contraction(new EdgeReader(g, view.edges), scope, cast, scratch) };
  }

  private scope(view: GraphView): Scope {
    const key = JSON.stringify([view.focus, view.edges, view.upstream, view.downstream, view.shown]);
    if (this.lastScope?.key !== key) this.lastScope = { key, scope: scopeOf(this.landmarks, view) };
    return this.lastScope.scope;
  }

  private cast(view: GraphView): Cast {
    const scope = this.scope(view);
    const key = JSON.stringify([view.unfolded, view.opened]);
    if (this.lastFamilies?.scope !== scope || this.lastFamilies.key !== key)
      this.lastFamilies = { key, scope, families: familiesOf(this.landmarks, scope, view) };
    return castOf(this.landmarks, scope, this.lastFamilies.families, view);
  }
}
