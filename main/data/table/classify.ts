import type { DataCell } from '../../../common/data.ts';
import type { ColumnKind } from '../options.ts';
import type { Column } from './column.ts';
import { parseDate, serialDate, type WrittenDate } from './dates.ts';
import { hasTooManyDigits, isCode, parseNumber, type WrittenNumber } from './numbers.ts';

/** A column's kind, with each cell as far as it can be read without knowing the file's conventions. */
export type Classified =
  | { kind: 'number'; cells: (WrittenNumber | number | null)[] }
  | { kind: 'date'; cells: (WrittenDate | null)[] }
  | { kind: 'boolean'; cells: (boolean | null)[] }
  | { kind: 'text'; cells: (string | null)[] };

const missingMarker = /^(#?n\/?a|n\.a\.?|<na>|nan|nat|null|none|nil|\\n|#nv|[-–—]+|\p{Sc} *-|\.{1,3}|[…:?])$/iu;
const spreadsheetError = /^#(DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#{3,})$/;

const truths = new Map([
  ...['true', 'wahr', 'vrai', 'verdadero'].map((word) => [word, true] as const),
  ...['false', 'falsch', 'faux', 'falso'].map((word) => [word, false] as const),
]);
const answers = new Map([
  ...['yes', 'y', 't', '1'].map((word) => [word, true] as const),
  ...['no', 'n', 'f', '0'].map((word) => [word, false] as const),
]);

function readNumber(cell: DataCell): WrittenNumber | number | undefined {
  if (typeof cell !== 'string') return typeof cell === 'number' ? cell : undefined;
  // Most cells are short whole numbers, which mean the same in every locale.
  return /^-?\d{1,15}$/.test(cell) ? Number(cell) + 0 : parseNumber(cell);
}
const readDate = (cell: DataCell) => (typeof cell === 'string' ? parseDate(cell) : undefined);

/** Numbers are dates only if the author says so: 20240325, or a spreadsheet's count of days. */
function readDeclaredDate(cell: DataCell): WrittenDate | undefined {
  const text = String(cell);
  if (/^\d{5}(\.\d+)?$/.test(text)) return parseDate(serialDate(Number(text), false));
  return parseDate(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'));
}

/** Columns repeat their cells, and looking one up is quicker than reading it again. */
function remembering<Cell, T>(read: (cell: Cell) => T): (cell: Cell) => T {
  const known = new Map<Cell, T>();
  return (cell) => {
    if (known.size >= 4096) return read(cell);
    if (!known.has(cell)) known.set(cell, read(cell));
    return known.get(cell) as T;
  };
}

const readBoolean = (cell: DataCell) => (String(cell).length < 10 ? truths.get(String(cell).toLowerCase()) : undefined);

/** Decides a column's kind from all its cells, unless the author has declared it. */
export function classify(column: Column): Classified {
  const kind = column.declared ?? guessKind(column);
  switch (kind) {
    case 'number':
      return { kind, cells: readAll(column, kind, readNumber) };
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

function guessKind(column: Column): ColumnKind {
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
    if (kind === 'error') throw strayCell(column, at, 'is a spreadsheet error');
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

const isUnchangedAsDate = (cell: DataCell) => (readDate(cell) ?? { dayFirst: cell }).dayFirst === cell;

function readAll<T>(column: Column, kind: ColumnKind, read: (cell: DataCell) => T | undefined): (T | null)[] {
  const noun = kind === 'boolean' ? 'Boolean' : kind;
  return column.cells.map((cell, at) => {
    if (cell === null) return null;
    const value = read(cell);
    if (value !== undefined) return value;
    if (missingMarker.test(String(cell))) return null;
    throw strayCell(column, at, `is not a ${noun}, in a column of ${noun}s`);
  });
}

function strayCell(column: Column, at: number, problem: string) {
  const { number } = column.rows[at];
  const hints = [
    `If it stands for no value, use ${column.grid.call(`missing: [${JSON.stringify(String(column.cells[at]).slice(0, 200))}]`)}.`,
    `To keep the column as written, use ${column.as('text')}.`,
  ];
  if (at === 0 && number > 1) {
    hints.push(
      `If this row is the header, or its second row, use header_row: ${number} or [${number - 1}, ${number}].`,
    );
  } else if (at === column.rows.length - 1) {
    hints.push(`If the table ends above this row, use last_row: ${number - 1}.`);
  }
  return column.fault(at, problem, hints.join(' '));
}
