// Sorting, grouping and searching.
import type { TableSettings } from '../../../../common/layout.ts';
import type { Place } from '../../../../common/snapshot/index.ts';
import { cellText } from '../cell-text.ts';
import { isNone, isNumber } from '../fields.ts';
import { Rows } from './rows.ts';

/** The heading of adjacent rows that share a value. `cell` is absent for the rows that have none. */
export interface Group {
  key: string;
  cell?: Place;
  count: number;
}

/** One line of a table's body: a row, by its index, or a heading. */
export type Line = number | Group;

/** A `Table` can be arranged by a column that it does not show. */
function valuesIn(rows: Rows, name: string): (Place | undefined)[] {
  const column = new Rows(rows.snapshot, rows.list, [name]);
  return Array.from({ length: rows.count }, (_, row) => {
    const cell = column.cell(row, 0);
    return cell === undefined || isNone(rows.snapshot, cell) ? undefined : cell;
  });
}

/** Numbers come before text, and missing values come last in either direction. */
function comparing(rows: Rows, name: string, descending = false): (a: number, b: number) => number {
  const { snapshot } = rows;
  const cells = valuesIn(rows, name);
  const texts = cells.map((cell) =>
    cell === undefined || isNumber(snapshot, cell) ? undefined : cellText(snapshot, cell),
  );
  // Collating is slow, so each distinct text is ranked once.
  const distinct = [...new Set(texts)].filter((text) => text !== undefined);
  distinct.sort(new Intl.Collator('en', { numeric: true }).compare);
  const ranks = new Map<string | undefined, number>(distinct.map((text, rank) => [text, rank]));
  const tiers = Uint8Array.from(cells, (cell, row) => (cell === undefined ? 2 : texts[row] === undefined ? 0 : 1));
  const keys = Float64Array.from(cells, (cell, row) =>
    cell === undefined ? 0 : (ranks.get(texts[row]) ?? snapshot.number(cell)),
  );
  return (a, b) => tiers[a] - tiers[b] || (descending ? keys[b] - keys[a] : keys[a] - keys[b]);
}

export interface Order {
  rows: number[];
  /** Present if the rows are grouped. */
  grouping?: { cells: (Place | undefined)[]; compare(a: number, b: number): number };
}

export function orderOf(rows: Rows, { sort, group }: TableSettings): Order {
  const order = Array.from({ length: rows.count }, (_, row) => row);
  if (sort) order.sort(comparing(rows, sort.column, sort.descending));
  if (typeof group !== 'string') return { rows: order };
  const compare = comparing(rows, group, sort?.column === group && sort.descending);
  return { rows: order.sort(compare), grouping: { cells: valuesIn(rows, group), compare } };
}

const plain = (text: string) => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');

/** Flags the rows that have each word of the search in some cell, whatever its case and accents. */
export function matching(rows: Rows, search: string): Uint8Array | undefined {
  const words = plain(search).split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  const { snapshot } = rows;
  const found = new Uint8Array(rows.count).fill(1);
  for (const word of words) {
    const mayBeNumber = /^[-+\d.e]+$/.test(word);
    const known = new Map<string, boolean>();
    const has = (place: Place): boolean => {
      if (!snapshot.isCell(place)) return false;
      if (isNumber(snapshot, place)) {
        if (!mayBeNumber) return false;
        const value = snapshot.number(place);
        return (
          String(value).includes(word) ||
          (word.includes('.') && value.toFixed(Math.min(20, word.split('.')[1].length)).endsWith(word))
        );
      }
      const text = cellText(snapshot, place);
      if (!known.has(text)) known.set(text, plain(text).includes(word));
      return known.get(text) === true;
    };
    for (let row = 0; row < rows.count; row++) {
      const inColumn = (_: string, column: number) => {
        const cell = rows.cell(row, column);
        return cell !== undefined && snapshot.someWithin(cell, has);
      };
      if (found[row] && !rows.names.some(inColumn)) found[row] = 0;
    }
  }
  return found;
}

/** The rows that pass every filter, under their groups' headings. A closed group shows only its heading. */
export function linesOf(rows: Rows, order: Order, filters: (Uint8Array | undefined)[], closed: ReadonlySet<string>) {
  let kept = order.rows;
  for (const filter of filters) if (filter) kept = kept.filter((row) => filter[row]);
  if (!order.grouping) return { lines: kept as Line[], count: kept.length };
  const { cells, compare } = order.grouping;
  const lines: Line[] = [];
  let group: Group | undefined;
  for (const [at, row] of kept.entries()) {
    if (!group || compare(kept[at - 1], row) !== 0) {
      const cell = cells[row];
      const key =
        cell === undefined
          ? ''
          : `${rows.snapshot.kind(cell)}:${isNumber(rows.snapshot, cell) ? rows.snapshot.number(cell) : cellText(rows.snapshot, cell)}`;
      group = { key, cell, count: 0 };
      lines.push(group);
    }
    group.count++;
    if (!closed.has(group.key)) lines.push(row);
  }
  return { lines, count: kept.length };
}
