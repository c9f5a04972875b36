import type { Graph } from '../graph/graph.ts';
import { MADE, SITE_SHIFT, type SiteId, STRING, type Vertex } from '../graph/vertex.ts';
import { construct, storeArguments } from './constructors.ts';
import { listFromStack } from './lists.ts';
import { textOf } from './text.ts';

export interface SplicePlan {
  site: SiteId;
  format?: string;
}

/** One paragraph literal in the source. */
export class ParagraphLiteral {
  /** A word's index in the graph's strings, or -1 for the next splice. */
  private readonly items: number[] = [];
  private readonly template: number;
  private readonly tag: number;

  constructor(
    g: Graph,
    private readonly site: SiteId,
    file: string,
    texts: string[],
    private readonly splices: SplicePlan[],
  ) {
    const positions: number[] = [];
    for (const [index, text] of texts.entries()) {
      for (const word of text.match(/\S+/g) ?? []) this.items.push(g.storeString(word, site));
      if (index < splices.length) positions.push(this.items.push(-1) - 1);
    }
    const placed = splices.map(({ format }, index) => ({
      item: positions[index],
      ...(format !== undefined && { format }),
    }));
    this.template = g.tables.templates.push({ file, texts, splices: placed }) - 1;
    this.tag = g.tables.tag('Paragraph', 1);
  }

  make(g: Graph, control: Vertex, chosen: number, values: Vertex[]): Vertex {
    const { site } = this;
    // The reader does the formatting, so that the number stays traceable. A format that cannot work must fail here.
    for (const [index, splice] of this.splices.entries()) {
      if (splice.format !== undefined) textOf(g, splice.site, values[index], splice.format);
    }
    const mark = g.stack.length;
    let next = 0;
    for (const item of this.items)
      g.stack.push(item < 0 ? values[next++] : g.add(STRING | MADE | (site << SITE_SHIFT), control, 0, item));
    const items = listFromStack(g, site, control, 0, mark);
    return construct(g, site, control, chosen, storeArguments(g, this.tag, [items], this.template));
  }
}
