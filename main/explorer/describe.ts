import { baseName } from '../../common/file-path.ts';
import { noPlace, type Place, pathOf } from '../../common/snapshot/index.ts';
import { lineAndColumn } from '../../common/source-text.ts';
import type { GraphGroup, GraphNode, GraphSource, NodeKind } from '../../common/studio/graph.ts';
import { COPY, JUNCTION, type SiteId, type Vertex } from '../runtime/graph/vertex.ts';
import { sourceText } from '../runtime/index.ts';
import { show } from '../runtime/values/show.ts';
import type { Part } from './cast.ts';
import { excerptOf } from './excerpt.ts';
import { isFixedText } from './families.ts';
import type { Landmarks } from './landmarks.ts';
import { Strength } from './scope.ts';
import { isConstant, plainKind, repeated } from './vertex-kind.ts';

const longestLabel = 60;

/** Captions for the operations that have no name in the source. */
const captions: Partial<Record<NodeKind, string>> = { input: '', literal: 'literal', closure: 'closure' };

/** Puts vertices and bundles into words. It notes the groups of those that it has described. */
export class Describer {
  readonly groups = new Map<string, GraphGroup>();
  private readonly sources = new Map<SiteId, GraphSource | undefined>();

  /** Without `strength`, nothing is marked as consulted. */
  constructor(
    private readonly landmarks: Landmarks,
    private readonly strength?: Uint8Array,
  ) {}

  /** `call` is the author's library call that encloses it, where the caller knows that already. */
  vertex(vertex: Vertex, call?: SiteId): GraphNode {
    const { g, snapshot } = this.landmarks;
    const kind = this.kindOf(vertex);
    const place = this.landmarks.placeOf(vertex);
    const made = kind === 'intermediate' || kind === 'output' ? repeated(g, vertex) : vertex;
    const { operation, library, data } = g.site(made);
    const site = library
      ? ((made === vertex ? call : undefined) ?? this.landmarks.libraryCalls()(made))
      : g.siteId(made);
    const path = place === noPlace ? undefined : pathOf(snapshot, place);
    const position = path && kind !== 'literal' ? this.position(vertex, place, path) : '';
    const named = kind === 'input' || data || operation === 'literal' || g.form(made) === COPY ? '' : operation;
    const row = data && kind === 'input' ? `${data.column} ${data.unit} ${g.b(vertex)}`.trim() : undefined;
    return {
      id: `v${vertex}`,
      kind,
      vertex,
      count: 1,
      label: g.kind(vertex) === JUNCTION ? 'junction' : show(g, vertex, longestLabel),
      caption:
        (position && `${named} ${position}`.trim()) ||
        row ||
        data?.column ||
        this.docTitle(made) ||
        (captions[kind] ?? operation),
      operation: library && library !== operation ? `${operation} in ${library}` : operation,
      source: this.source(site) ?? this.source(g.siteId(vertex)),
      ...(path && { place, path }),
      group: this.group(kind, vertex, vertex),
      consulted: this.strength?.[vertex] === Strength.Consulted,
    };
  }

  part({ id, families, count, first, last }: Part): GraphNode {
    if (!families) return this.vertex(first);
    const { g, run } = this.landmarks;
    const [{ kind, call, count: whole }] = families;
    const example = this.vertex(first);
    const amount = count.toLocaleString('en');
    const noun = kind === 'junction' || kind === 'closure' || kind === 'literal' ? `${kind}s` : 'values';
    const bundle = {
      id,
      kind,
      count,
      label: count < whole || families.length > 1 ? `${amount} more` : `${amount} ${noun}`,
      group: this.group(kind, first, last),
      consulted: families.every(({ strength }) => strength === Strength.Consulted),
    };
    if (families.length > 1) return { ...bundle, caption: kind === 'input' ? 'other cells' : '', operation: '' };
    if (isFixedText(families[0])) return { ...bundle, caption: 'fixed text', operation: 'literal' };
    const { operation, source } = example;
    if (kind === 'library') {
      const name = g.sites[call].operation;
      return { ...bundle, label: name, caption: 'library', operation: name, source: this.source(call) };
    }
    if (kind === 'input') return { ...bundle, caption: g.site(first).data?.column ?? '', operation };
    if (kind === 'literal') {
      const isOne = g.siteId(first) === g.siteId(last) && source;
      return { ...bundle, caption: isOne ? example.label : '', operation, source };
    }
    const [made, latest] = [first, last].map((vertex) =>
      kind === 'intermediate' || kind === 'output' ? repeated(g, vertex) : vertex,
    );
    // The parts of an intermediate may have been made in different ways.
    if (g.siteId(made) !== g.siteId(latest))
      return { ...bundle, caption: '', operation: '', source: this.source(g.siteId(first)) };
    const site = g.site(made);
    return {
      ...bundle,
      caption: this.docTitle(made) ?? site.data?.column ?? excerptOf(run.program, site),
      operation,
      source,
    };
  }

  private docTitle(vertex: Vertex): string | undefined {
    const index = this.landmarks.intermediateOf(vertex);
    return index < 0 ? undefined : this.landmarks.snapshot.intermediate(index).doc.title;
  }

  private kindOf(vertex: Vertex): NodeKind {
    const { landmarks } = this;
    if (landmarks.isInput(vertex)) return 'input';
    if (landmarks.intermediateOf(vertex) >= 0) return 'intermediate';
    return landmarks.isOutput(vertex) && !isConstant(landmarks.g, vertex) ? 'output' : plainKind(landmarks.g, vertex);
  }

  /** Where a cell stands within its group. In the output, only a matrix or a table says more than the operation does. */
  private position(vertex: Vertex, place: Place, path: string): string {
    const { snapshot } = this.landmarks;
    const index = this.landmarks.intermediateOf(vertex);
    if (index >= 0 && this.isWhole(index, vertex)) return `#${snapshot.intermediate(index).occurrence}`;
    const root = pathOf(snapshot, snapshot.root(place).place);
    const steps = path.slice(root.length).replace(/^\./, '');
    if (snapshot.root(place).kind !== 'output') return steps;
    return /\[\d+,\d+\]$|\[\d+\]\.[^.[(]+$|^[^.[(]+$|^\[\d+\]$/.exec(steps)?.[0] ?? '';
  }

  private isWhole(intermediate: number, vertex: Vertex): boolean {
    const { snapshot, shown } = this.landmarks;
    const { value } = snapshot.intermediate(intermediate);
    return snapshot.size(value) === 0 && shown.vertex[value] === vertex;
  }

  private group(kind: NodeKind, first: Vertex, last: Vertex): string | undefined {
    const { landmarks } = this;
    const { g, snapshot } = landmarks;
    const note = (group: GraphGroup) => this.groups.set(group.id, group) && group.id;
    if (kind === 'output') return note({ id: 'out', kind, title: 'Output' });
    if (kind === 'input') {
      const title = landmarks.isInput(first)
        ? pathOf(snapshot, snapshot.root(landmarks.placeOf(first)).place)
        : baseName(g.site(first).data?.file ?? '');
      return note({ id: `input ${title}`, kind, title });
    }
    if (kind !== 'intermediate') return undefined;
    const index = landmarks.intermediateOf(first);
    const { id, doc, occurrence } = snapshot.intermediate(index);
    // The values of one `@doc` share a group, unless each has parts of its own to hold together.
    if (this.isWhole(index, first) || landmarks.intermediateOf(last) !== index)
      return note({ id: `@${doc.key}`, kind, title: doc.title });
    return note({ id: `@${id}`, kind, title: `${doc.title} #${occurrence}` });
  }

  private source(site: SiteId): GraphSource | undefined {
    const { g, run } = this.landmarks;
    if (!this.sources.has(site)) {
      const { span } = g.sites[site];
      const at = span && lineAndColumn(run.program.sources.get(span.file) ?? '', span.start);
      this.sources.set(site, span && at && { span, ...at, text: sourceText(run.program, span) });
    }
    return this.sources.get(site);
  }
}
