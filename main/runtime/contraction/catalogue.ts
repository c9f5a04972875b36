import type { Span } from '../../../common/diagnostic.ts';
import type { Constructor, Site, SiteStyle } from '../../../common/snapshot/format.ts';
import { type Run, sourceText } from '../evaluate.ts';
import { CHOICE, COPY, FORM, isScalarKind, KIND, MADE, SITE_SHIFT, type SiteId, type Vertex } from '../graph/vertex.ts';
import { tagOf, templateOf } from '../values/constructors.ts';
import { Interner } from '../values/tables.ts';

/** Longer text is only measured, unless it is visible: a fold that builds a string would keep each of its steps. */
const longestUnseenText = 1000;

/** A site's own notation, then the styles that a vertex's form or kind decides. */
const styles = [undefined, 'literal', 'choice', 'doc', 'structure', 'tests'] as const;

function styleOf(header: number): number {
  const form = header & FORM;
  if (form === CHOICE) return 2;
  if (form === COPY) return 3;
  if (!isScalarKind(header & KIND)) return 4;
  return form === MADE ? 1 : 0;
}

/** The tables that a snapshot's vertices refer to. Each holds only what was asked for. */
export class Catalogue {
  readonly sites: Site[] = [{ operation: '', style: 'junction' }];
  readonly shapes: string[][] = [];
  readonly constructors: Constructor[] = [];
  readonly strings = new Interner<string>();
  /** Set for each of the graph's strings that stands at some place. */
  readonly visibleStrings: Uint8Array;

  // Each holds an index into one of the tables above, plus one.
  private readonly siteIds: Int32Array;
  private readonly stringIds: Int32Array;
  private readonly shapeIds: Int32Array;
  private readonly constructorIds: Int32Array;

  constructor(
    private readonly run: Run,
    private readonly fileName: (file: string) => string,
  ) {
    const { sites, strings, tables } = run.graph;
    this.siteIds = new Int32Array(sites.length * styles.length);
    this.stringIds = new Int32Array(strings.length);
    this.visibleStrings = new Uint8Array(strings.length);
    this.shapeIds = new Int32Array(tables.shapes.items.length);
    this.constructorIds = new Int32Array(tables.tags.items.length + tables.templates.length);
  }

  siteOf(header: number): number {
    return this.site(header >>> SITE_SHIFT, styleOf(header));
  }

  testsAt(site: SiteId): number {
    return this.site(site, styles.indexOf('tests'));
  }

  string(index: number): number {
    if (this.stringIds[index] === 0) {
      const whole = this.run.graph.strings[index];
      const text =
        whole.length <= longestUnseenText || this.visibleStrings[index] ? whole : `… (${whole.length} characters)`;
      this.stringIds[index] = this.strings.intern(text, () => text) + 1;
    }
    return this.stringIds[index] - 1;
  }

  shape(shape: number): number {
    this.shapeIds[shape] ||= this.shapes.push([...this.run.graph.tables.shapes.items[shape].keys]);
    return this.shapeIds[shape] - 1;
  }

  constructorOf(value: Vertex): number {
    const g = this.run.graph;
    const { tags, templates } = g.tables;
    const written = templateOf(g, value);
    const slot = written < 0 ? tagOf(g, value) : tags.items.length + written;
    if (this.constructorIds[slot] === 0) {
      const { name } = tags.items[tagOf(g, value)];
      const template = written < 0 ? undefined : templates[written];
      const file = template?.file && this.fileName(template.file);
      this.constructorIds[slot] = this.constructors.push(
        template ? { name, template: { ...template, file: file ?? '' } } : { name },
      );
    }
    return this.constructorIds[slot] - 1;
  }

  private site(id: SiteId, style: number): number {
    const slot = id * styles.length + style;
    this.siteIds[slot] ||= this.sites.push(this.describe(id, styles[style]));
    return this.siteIds[slot] - 1;
  }

  private describe(id: SiteId, style?: SiteStyle): Site {
    const { operation, notation, span, data } = this.run.graph.sites[id];
    if (data) return { operation, style: 'data', data: { file: this.fileName(data.file), column: data.column } };
    return { operation, style: style ?? notation, ...(span && this.located(span)) };
  }

  private located(span: Span): Pick<Site, 'span' | 'text'> {
    return { span: { ...span, file: this.fileName(span.file) }, text: sourceText(this.run.program, span) };
  }
}
