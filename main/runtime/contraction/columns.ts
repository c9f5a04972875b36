import type { Run } from '../evaluate.ts';
import { pushEdges } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import { MATRIX, type Vertex } from '../graph/vertex.ts';
import { isCell } from '../values/constructors.ts';
import { partsOf } from '../values/parts.ts';
import type { FieldFilter } from './places.ts';
import { spreadDownstream } from './spread.ts';
import { DEPENDENT, REACHED, type States } from './state.ts';
import { findUsed } from './used.ts';

export interface DataColumn {
  /** Empty for the cells of a JSON file that stand under no key. */
  name: string;
  /** Whether the output, or the paragraph of an intermediate behind it, used or consulted some cell of it. */
  used: boolean;
  embedded: boolean;
}

export interface DataFile {
  /** Relative to the document's folder. */
  file: string;
  rows: number;
  columns: DataColumn[];
}

function forEachDataCell(g: Graph, visit: (cell: Vertex) => void): void {
  for (const { first, end } of g.tables.loaded.values()) {
    for (let vertex = first; vertex < end; vertex++) if (isCell(g, vertex)) visit(vertex);
  }
}

/** Keeps the data columns that nothing used out of a snapshot, along with all that was worked out from them. */
export class ColumnFilter {
  readonly files: DataFile[] = [];
  /** Undefined when every column is embedded. */
  readonly leaveOut?: FieldFilter;

  private readonly g: Graph;
  private readonly bySite: DataColumn[] = [];
  private readonly onTheWay: Uint8Array;
  /** `DEPENDENT` on a column that is left out. */
  private readonly states: States;

  constructor(
    private readonly run: Run,
    fileName: (file: string) => string,
    keep: (file: string, column: string) => boolean,
  ) {
    const g = run.graph;
    const { used, onTheWay } = findUsed(run);
    this.g = g;
    this.onTheWay = onTheWay;
    this.states = new Uint8Array(g.count);
    this.listColumns(fileName);
    forEachDataCell(g, (cell) => {
      if (used[cell]) this.bySite[g.siteId(cell)].used = true;
    });
    for (const { file, columns } of this.files) {
      for (const column of columns) column.embedded = column.used || keep(file, column.name);
    }
    if (this.files.every(({ columns }) => columns.every((column) => column.embedded))) return;
    forEachDataCell(g, (cell) => {
      if (!this.bySite[g.siteId(cell)].embedded) this.states[cell] = DEPENDENT;
    });
    spreadDownstream(g, this.states);
    this.leaveOut = (value) => this.isWhollyLeftOut(value);
  }

  /** An intermediate that the output never reaches is left out if showing it would give a left-out column away. */
  showsIntermediate(index: number): boolean {
    if (!this.leaveOut || this.onTheWay[index]) return true;
    const { value, end, paragraph } = this.run.recording;
    if (this.states.subarray(value.items[index], end.items[index]).includes(DEPENDENT)) return false;
    const parts = new Set([paragraph.items[index]]);
    for (const part of parts) {
      if (this.states[part] === DEPENDENT) return false;
      for (const inner of partsOf(this.g, part)) parts.add(inner);
    }
    return true;
  }

  /** Only fields can be left out. A column behind any other visible vertex is listed as embedded after all. */
  noteVisible(vertices: Int32Array): void {
    if (!this.leaveOut) return;
    const { g, states } = this;
    const pending = new IntList();
    for (const vertex of vertices) pending.push(vertex * 4);
    while (pending.length > 0) {
      const vertex = pending.pop() >>> 2;
      if (states[vertex] !== DEPENDENT) continue;
      states[vertex] |= REACHED;
      pushEdges(g, vertex, pending);
      Object.assign(this.bySite[g.siteId(vertex)] ?? {}, { used: true, embedded: true });
    }
  }

  private isWhollyLeftOut(value: Vertex): boolean {
    const { g, states } = this;
    if (isCell(g, value)) return states[value] === DEPENDENT;
    let found = false;
    const parts = new Set([value]);
    for (const part of parts) {
      if (isCell(g, part)) {
        if (states[part] !== DEPENDENT) return false;
        found = true;
      }
      for (const inner of partsOf(g, part).slice(g.kind(part) === MATRIX ? 2 : 0)) parts.add(inner);
    }
    return found;
  }

  /** A file that was loaded twice, with other options, is listed once. */
  private listColumns(fileName: (file: string) => string): void {
    const { g } = this;
    const files = new Map<string, { listed: DataFile; columns: Map<string, DataColumn> }>();
    for (const { file, rows } of g.tables.loaded.values()) {
      if (files.has(file)) continue;
      const listed: DataFile = { file: fileName(file), rows, columns: [] };
      files.set(file, { listed, columns: new Map() });
      this.files.push(listed);
    }
    forEachDataCell(g, (cell) => {
      const site = g.siteId(cell);
      const { data } = g.sites[site];
      const owner = this.bySite[site] || !data ? undefined : files.get(data.file);
      if (!owner || !data) return;
      let column = owner.columns.get(data.column);
      if (!column) {
        column = { name: data.column, used: false, embedded: false };
        owner.columns.set(data.column, column);
        owner.listed.columns.push(column);
      }
      this.bySite[site] = column;
    });
  }
}
