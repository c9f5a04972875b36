import type { DataCell } from '../../../common/data.ts';
import type { ColumnKind } from '../options.ts';
import type { Column } from './column.ts';
import { parseDate, serialDate, type WrittenDate } from './dates.ts';
import { guessKind, missingMarker, readBoolean } from './guess-kind.ts';
import { parseNumber, type WrittenNumber } from './numbers.ts';
import { remembering } from './remembering.ts';

/** A column's kind, with each cell as far as it can be read without knowing the file's conventions. */
export type Classified =
  | { kind: 'number'; cells: (WrittenNumber | number | null)[] }
  | { kind: 'date'; cells: (WrittenDate | null)[] }
  | { kind: 'boolean'; cells: (boolean | null)[] }
  | { kind: 'text'; cells: (string | null)[] };

const answers = new Map([
  ...['yes', 'y', 't', '1'].map((word) => [word, true] as const),
  ...['no', 'n', 'f', '0'].map((word) => [word, false] as const),
]);

/** Whole numbers and plain fractions are most cells, and need no more than their value. */
function numberReader(): (cell: DataCell) => WrittenNumber | number | undefined {
  let pointIsProven = false;
  return (cell) => {
    if (typeof cell !== 'string') return typeof cell === 'number' ? cell : undefined;
    // One cell that proves the point is kept whole, to be held against any cell or option that says otherwise.
    if ((pointIsProven ? /^-?\d{1,15}(\.\d{1,30})?$/ : /^-?\d{1,15}$/).test(cell)) return Number(cell) + 0;
    const number = parseNumber(cell);
    pointIsProven ||= Number.isNaN(number?.comma);
    return number;
  };
}

const readDate = (cell: DataCell) => (typeof cell === 'string' ? parseDate(cell) : undefined);

/** Numbers are dates only if the author says so: 20240325, or a spreadsheet's count of days. */
function readDeclaredDate(cell: DataCell): WrittenDate | undefined {
  const text = String(cell);
  if (/^\d{5}(\.\d+)?$/.test(text)) return parseDate(serialDate(Number(text), false));
  return parseDate(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'));
}

/** Decides a column's kind from all its cells, unless the author has declared it. */
export function classify(column: Column): Classified {
  const kind = column.declared ?? guessKind(column);
  switch (kind) {
    case 'number':
      return { kind, cells: readAll(column, kind, numberReader()) };
    case 'date':
      return { kind, cells: readAll(column, kind, remembering(column.declared ? readDeclaredDate : readDate)) };
    case 'boolean':
      return {
        kind,
        cells: readAll(column, kind, (cell) => readBoolean(cell) ?? answers.get(String(cell).toLowerCase())),
      };
    case 'text':
      return { kind, cells: column.cells.map(asText) };
  }
}

function asText(cell: DataCell): string | null {
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE';
  if (typeof cell !== 'string') return cell === null ? null : String(cell);
  // ="007" is how an export stops Excel from dropping the zeros.
  return cell.startsWith('="') ? cell.replace(/^="([^"]*)"$/, '$1') : cell;
}

function readAll<T>(column: Column, kind: ColumnKind, read: (cell: DataCell) => T | undefined): (T | null)[] {
  const noun = kind === 'boolean' ? 'Boolean' : kind;
  return column.cells.map((cell, at) => {
    if (cell === null) return null;
    const value = read(cell);
    if (value !== undefined) return value;
    if (missingMarker.test(String(cell))) return null;
    throw column.stray(at, `is not a ${noun}, in a column of ${noun}s`);
  });
}
