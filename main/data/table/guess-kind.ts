import type { DataCell } from '../../../common/data.ts';
import type { ColumnKind } from '../options.ts';
import type { Column } from './column.ts';
import { parseDate } from './dates.ts';
import { hasTooManyDigits, isCode, parseNumber } from './numbers.ts';
import { remembering } from './remembering.ts';

export const missingMarker = /^(#?n\/?a|n\.a\.?|<na>|nan|nat|null|none|nil|\\n|#nv|[-–—]+|\p{Sc} *-|\.{1,3}|[…:?])$/iu;
const spreadsheetError = /^#(DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#{3,})$/;

const truths = new Map([
  ...['true', 'wahr', 'vrai', 'verdadero'].map((word) => [word, true] as const),
  ...['false', 'falsch', 'faux', 'falso'].map((word) => [word, false] as const),
]);

export const readBoolean = (cell: DataCell): boolean | undefined =>
  String(cell).length < 10 ? truths.get(String(cell).toLowerCase()) : undefined;

type CellKind = ColumnKind | 'missing' | 'code' | 'long' | 'error';

function kindOf(cell: string): CellKind {
  if (/^-?(0|[1-9]\d{0,14})(\.\d{1,30})?$/.test(cell)) return 'number';
  if (isCode(cell)) return 'code';
  if (hasTooManyDigits(cell)) return 'long';
  if (missingMarker.test(cell)) return 'missing';
  if (spreadsheetError.test(cell)) return 'error';
  if (readBoolean(cell) !== undefined) return 'boolean';
  if (parseDate(cell)) return 'date';
  return parseNumber(cell) ? 'number' : 'text';
}

/** The kind that most of a column's cells have. A few that differ are for the author to explain. */
export function guessKind(column: Column): ColumnKind {
  const counts = { text: 0, number: 0, date: 0, boolean: 0, missing: 0, code: 0, long: 0, error: 0 };
  const words = new Set<DataCell>();
  const kindOfText = remembering(kindOf);
  for (let at = 0; at < column.cells.length; at++) {
    const cell = column.cells[at];
    if (cell === null) continue;
    if (typeof cell !== 'string') {
      counts[typeof cell === 'number' ? 'number' : 'boolean'] += 1;
      continue;
    }
    const kind = kindOfText(cell);
    counts[kind] += 1;
    if (kind === 'text' && words.size < 3) words.add(cell);
    if (kind === 'error') throw column.stray(at, 'is a spreadsheet error');
  }
  if (counts.long > 0 && counts.text === 0) {
    column.note('kept as text, because its numbers have too many digits to hold exactly.');
  }
  if (counts.code + counts.long > 0) return 'text';

  const kind = (['number', 'date', 'boolean'] as const).reduce((a, b) => (counts[b] > counts[a] ? b : a));
  const others = counts.text + counts.number + counts.date + counts.boolean - counts[kind];
  if (counts[kind] === 0) return 'text';
  if (others === 0) return kind;
  // ISO dates are text already, so a word among them changes nothing.
  if (kind === 'date' && counts.number === 0 && column.cells.every(isUnchangedAsDate)) return 'text';
  // Many different numbers beside one or two words, however often repeated, are numbers with a marker among them.
  const marked = kind === 'number' && words.size <= 2 && new Set(column.cells).size > words.size + 5;
  return counts[kind] >= others || marked ? kind : 'text';
}

const isUnchangedAsDate = (cell: DataCell) => (parseDate(String(cell)) ?? { dayFirst: cell }).dayFirst === cell;
