import type { TableSettings } from '../../../../common/layout.ts';
import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { items, label, namesPieces, optional, required, ViewFault, wrong } from '../fields.ts';

/** The rows of a list, by column. Rows may differ in their keys, and a list of other values has one column. */
export class Rows {
  readonly count: number;
  readonly names: readonly string[];
  /** There is so little in it that the views in its cells can all be open. */
  readonly isLight: boolean;
  private readonly first: Place;
  /** For each set of keys, where each column stands among them. Absent unless all rows are dictionaries. */
  private readonly positions?: Map<readonly string[], number[]>;
  /** Nearly always, a row has the keys of the one before. */
  private lastKeys?: readonly string[];
  private lastPositions: number[] = [];

  constructor(
    readonly snapshot: Snapshot,
    readonly list: Place,
    chosen?: readonly string[],
  ) {
    this.count = snapshot.size(list);
    this.first = snapshot.part(list, 0);
    const shapes = shapesOf(snapshot, list);
    this.names = chosen ?? (shapes ? [...new Set(shapes.flat())] : ['value']);
    let places = 0;
    this.isLight = this.count <= 25 && !snapshot.someWithin(list, () => places++ > 3000);
    this.positions = shapes && new Map();
  }

  place(row: number): Place {
    return this.first + row;
  }

  cell(row: number, column: number): Place | undefined {
    const place = this.first + row;
    if (!this.positions) return place;
    const keys = this.snapshot.keys(place);
    if (keys !== this.lastKeys) {
      this.lastKeys = keys;
      this.lastPositions = this.positions.get(keys) ?? [];
      this.positions.set(keys, this.lastPositions);
    }
    this.lastPositions[column] ??= keys.indexOf(this.names[column]);
    const position = this.lastPositions[column];
    return position < 0 ? undefined : this.snapshot.part(place, position);
  }

  /** The row that a place is in, at any depth, or -1. */
  rowOf(place: Place): number {
    let at = place;
    while (at >= this.first + this.count) at = this.snapshot.parent(at);
    return at >= this.first ? at - this.first : -1;
  }
}

/** The distinct sets of keys in a list of dictionaries. */
export function shapesOf(snapshot: Snapshot, list: Place): (readonly string[])[] | undefined {
  const shapes = new Set<readonly string[]>();
  for (let row = 0; row < snapshot.size(list); row++) {
    const place = snapshot.part(list, row);
    if (snapshot.kind(place) !== 'dictionary') return undefined;
    shapes.add(snapshot.keys(place));
  }
  return [...shapes];
}

export interface TableModel {
  rows: Rows;
  caption?: Place;
  /** What the document asks for. The layout and the reader may override it. */
  settings: TableSettings;
}

/** Reads the argument of `Table`. */
export function readTable(snapshot: Snapshot, fields: Place): TableModel {
  const list = required(snapshot, fields, 'rows');
  if (snapshot.kind(list) !== 'list') throw wrong(snapshot, list, 'a list of dictionaries');
  const stray = snapshot.parts(list).find((row) => snapshot.kind(row) !== 'dictionary');
  if (stray !== undefined) throw wrong(snapshot, stray, 'a dictionary');
  const all = new Rows(snapshot, list);

  function column(place: Place, among: readonly string[], name = label(snapshot, place)): string {
    if (all.count === 0 || among.includes(name)) return name;
    throw new ViewFault(place, 'names the column ', name, ...namesPieces(among, ', which the table does not have'));
  }

  const [columns, sortBy, groupBy] = ['columns', 'sort_by', 'group_by'].map((key) => optional(snapshot, fields, key));
  const chosen = columns === undefined ? [] : items(snapshot, columns).map((place) => column(place, all.names));
  const shown = chosen.length > 0 ? [...new Set(chosen)] : all.names;
  const settings: TableSettings = {};
  if (groupBy !== undefined) settings.group = column(groupBy, all.names);
  if (sortBy !== undefined) {
    const name = label(snapshot, sortBy);
    const descending = name.startsWith('-') && !all.names.includes(name);
    settings.sort = { column: column(sortBy, all.names, descending ? name.slice(1) : name), descending };
  }
  return { rows: new Rows(snapshot, list, shown), caption: optional(snapshot, fields, 'caption'), settings };
}
