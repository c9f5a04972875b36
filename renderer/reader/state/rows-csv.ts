import { noPlace, type Place, pathOf, type Snapshot, valueText } from '../../../common/snapshot/index.ts';
import type { InputUse } from './summary.ts';

/**
 * A spreadsheet runs text that starts like a formula, so such text gets an apostrophe. One that splits lines at
 * semicolons or tabs ignores our quotes, and would start a cell in the middle of ours, so those places get one too.
 */
export function csvText(text: string): string {
  const inert = text
    .replace(/^(?=[\t\r]|[\s"]*[=+\-@＝＋－＠])/, "'")
    .replace(/([;\t](?="*[+\-@])|[;\t\r\n](?=[ "]*=))/g, "$1'");
  return /[",;\s]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function csvCell(snapshot: Snapshot, place: Place | undefined): string {
  if (place === undefined || snapshot.constructorName(place) === 'None') return '';
  const kind = snapshot.kind(place);
  if (kind === 'int' || kind === 'float') return String(snapshot.number(place));
  return csvText(kind === 'string' ? snapshot.string(place) : valueText(snapshot, place));
}

/** The outermost dictionary in a list that holds a cell: the row that it is in, if its input has rows. */
export function rowOf(snapshot: Snapshot, cell: Place): Place | undefined {
  let row: Place | undefined;
  for (let at = cell; snapshot.parent(at) !== noPlace; at = snapshot.parent(at)) {
    if (snapshot.kind(at) === 'dictionary' && snapshot.kind(snapshot.parent(at)) === 'list') row = at;
  }
  return row;
}

export interface RowsBehind {
  unit: 'row' | 'cell';
  places: Place[];
}

/**
 * The rows that contributed, or failing that the rows consulted: a filter consults every row, which says little.
 * An input that is not one table gives its cells.
 */
export function rowsBehind(snapshot: Snapshot, { contributed, consulted }: InputUse): RowsBehind {
  const cells = contributed.length > 0 ? contributed : consulted;
  const rows = new Set<Place>();
  let table: Place | undefined;
  for (const cell of cells) {
    const row = rowOf(snapshot, cell);
    if (row !== undefined) table ??= snapshot.parent(row);
    if (row === undefined || snapshot.parent(row) !== table) return { unit: 'cell', places: cells };
    rows.add(row);
  }
  return { unit: 'row', places: [...rows].sort((a, b) => a - b) };
}

/** It starts with a byte-order mark, without which Excel misreads UTF-8. */
export function rowsCsv(snapshot: Snapshot, { unit, places }: RowsBehind): string {
  const shapes = new Set(unit === 'row' ? places.map((row) => snapshot.keys(row)) : []);
  const columns = unit === 'row' ? [...new Set([...shapes].flat())] : ['cell', 'value'];
  const lines = places.map((place) =>
    unit === 'row'
      ? columns.map((column) => csvCell(snapshot, snapshot.field(place, column)))
      : [csvText(pathOf(snapshot, place)), csvCell(snapshot, place)],
  );
  return `\uFEFF${[columns.map(csvText), ...lines].map((line) => `${line.join(',')}\r\n`).join('')}`;
}
