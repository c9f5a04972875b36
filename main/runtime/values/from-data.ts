import { type DataCell, DataTable, type DataValue } from '../../../common/data.ts';
import type { Graph } from '../graph/graph.ts';
import {
  BOOLEAN,
  CONS,
  CONSTRUCT,
  DICTIONARY,
  FLOAT,
  INT,
  SITE_SHIFT,
  type SiteId,
  STRING,
  type Vertex,
  WIDE_INT,
} from '../graph/vertex.ts';
import { storeArguments } from './constructors.ts';
import { firstValue } from './dictionaries.ts';
import { link, nil } from './lists.ts';

interface RecordLayout {
  keys: readonly string[];
  shape: number;
  sites: SiteId[];
}

/** Gives a vertex to every part of one data file. Each column has a site, and each vertex holds its row. */
class DataLoader {
  private readonly sites = new Map<string, SiteId>();
  private readonly strings = new Map<string, number>();
  private readonly none: number;
  /** The last layout seen under each site: the records of one list nearly always share it. */
  private readonly layouts = new Map<SiteId, RecordLayout>();

  constructor(
    private readonly g: Graph,
    private readonly file: string,
    private readonly unit: 'row' | 'item',
  ) {
    this.none = storeArguments(g, g.tables.tag('None', 0), []);
  }

  siteOf(column: string): SiteId {
    let site = this.sites.get(column);
    if (site === undefined) {
      site = this.g.addSite({
        operation: 'data',
        notation: 'call',
        data: { file: this.file, column, unit: this.unit },
      });
      this.sites.set(column, site);
    }
    return site;
  }

  /** Recurses on nesting, which the readers limit, and never on length. */
  value(value: DataValue, site: SiteId, row: number): Vertex {
    if (typeof value !== 'object' || value === null) return this.cell(value, site, row);
    if (Array.isArray(value))
      return this.list(value.length, site, (index) => this.value(value[index], site, index + 1));
    if (value instanceof DataTable) {
      const layout = this.layout(value.columns, site);
      return this.list(value.rowNumbers.length, site, (index) => this.row(value, layout, site, index));
    }
    const isMap = value instanceof Map;
    const layout = this.layout(isMap ? [...value.keys()] : Object.keys(value), site);
    const values: DataValue[] = isMap ? [...value.values()] : Object.values(value);
    const offset = this.beginRecord(layout);
    for (let slot = 0; slot < values.length; slot++)
      this.setField(offset, slot, this.value(values[slot], layout.sites[slot], row));
    return this.g.add(DICTIONARY | (site << SITE_SHIFT), 0, row, offset);
  }

  private row({ cells, rowNumbers }: DataTable, layout: RecordLayout, site: SiteId, index: number): Vertex {
    const offset = this.beginRecord(layout);
    for (let slot = 0; slot < cells.length; slot++) {
      this.setField(offset, slot, this.cell(cells[slot][index], layout.sites[slot], rowNumbers[index]));
    }
    return this.g.add(DICTIONARY | (site << SITE_SHIFT), 0, rowNumbers[index], offset);
  }

  private beginRecord(layout: RecordLayout): number {
    const offset = this.g.parts.extend(firstValue + layout.keys.length);
    this.g.parts.items[offset] = layout.shape;
    this.g.parts.items[offset + 1] = 0;
    return offset;
  }

  private setField(offset: number, slot: number, value: Vertex): void {
    this.g.parts.items[offset + firstValue + slot] = value;
  }

  private layout(keys: readonly string[], site: SiteId): RecordLayout {
    let layout = this.layouts.get(site);
    let same = layout?.keys.length === keys.length;
    for (let slot = 0; same && slot < keys.length; slot++) same = layout?.keys[slot] === keys[slot];
    if (!layout || !same) {
      layout = { keys, shape: this.g.tables.shape(keys), sites: keys.map((key) => this.siteOf(key)) };
      this.layouts.set(site, layout);
    }
    return layout;
  }

  private list(length: number, site: SiteId, item: (index: number) => Vertex): Vertex {
    let first = 0;
    let last = 0;
    for (let index = 0; index < length; index++) {
      last = link(this.g, last, this.g.add(CONS | (site << SITE_SHIFT), 0, item(index), 0));
      first ||= last;
    }
    const end = link(this.g, last, nil(this.g, site, 0, 0));
    return first || end;
  }

  private cell(cell: DataCell, site: SiteId, row: number): Vertex {
    const { g } = this;
    const header = site << SITE_SHIFT;
    if (typeof cell === 'number') {
      if ((cell | 0) === cell) return g.add(header | INT, 0, row, cell | 0);
      return g.add(header | (Number.isSafeInteger(cell) ? WIDE_INT : FLOAT), 0, row, g.storeFloat(cell));
    }
    if (typeof cell !== 'string')
      return g.add(header | (cell === null ? CONSTRUCT : BOOLEAN), 0, row, cell === null ? this.none : +cell);
    let text = this.strings.get(cell);
    if (text === undefined) {
      text = g.storeString(cell, site);
      if (this.strings.size < 65536) this.strings.set(cell, text);
    }
    return g.add(header | STRING, 0, row, text);
  }
}

export function fromData(g: Graph, file: string, data: DataValue): Vertex {
  const loader = new DataLoader(g, file, data instanceof DataTable ? 'row' : 'item');
  return loader.value(data, loader.siteOf(''), 0);
}
