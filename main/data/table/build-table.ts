import { type ColumnType, type DataCell, DataFault, DataTable } from '../../../common/data.ts';
import { type Limits, megabyte, raiseLimitHint } from '../../../common/limits.ts';
import type { TableOptions } from '../options.ts';
import { findBody } from './body.ts';
import { type Classified, classify } from './classify.ts';
import { Column } from './column.ts';
import { provenDayFirst, readDates } from './date-column.ts';
import { noteDoubtfulNumbers, noteDoubtfulRows } from './doubts.ts';
import type { Grid } from './grid.ts';
import { findHeader } from './header.ts';
import { spreadMergedLabels } from './merges.ts';
import { nameColumns } from './names.ts';
import { provenMark, readNumbers } from './number-column.ts';

export interface TypedTable {
  table: DataTable;
  types: ColumnType[];
  notes: string[];
}

/** Finds the table in a grid and gives each column a type. */
export function buildTable(grid: Grid, options: TableOptions, limits: Limits): TypedTable {
  const skipped = new Set(options.skip_rows);
  const rows = grid.rows.filter(({ number }) => number <= (options.last_row ?? number) && !skipped.has(number));
  if (rows.length === 0) throw new DataFault(`${grid.title} has no rows`);

  const { header, below } = findHeader(grid, rows, options);
  const body = findBody(grid, header, below, options);
  checkArea(
    grid,
    body.length,
    rows.reduce((most, row) => Math.max(most, row.reach), 0),
    limits,
  );
  spreadMergedLabels(grid, body);
  const columns = nameColumns(grid, header, body, options).map(
    ({ index, name }) => new Column(grid, body, index, name, options),
  );

  const classified = columns.map(classify);
  const cells = readCells(columns, classified, options);
  noteDoubtfulRows(grid, body, cells, skipped);
  const table = new DataTable(
    columns.map(({ name }) => name),
    cells,
    body.map(({ number }) => number),
  );
  return { table, types: classified.map(({ kind }, at) => columnType(kind, cells[at])), notes: grid.notes };
}

/** A small, sparse file can stand for a vast rectangle. */
export function checkArea(grid: Grid, rows: number, columns: number, limits: Limits): void {
  const bytesPerCell = 16;
  if (rows * columns * bytesPerCell <= limits.memory * megabyte) return;
  throw new DataFault(
    `${grid.title} spans ${rows} rows and ${columns} columns, too many for the memory limit of ${limits.memory} MB`,
    raiseLimitHint('memory'),
  );
}

/** A column that cannot show its own decimal mark or order of day and month follows the rest of the file. */
function readCells(columns: Column[], classified: Classified[], options: TableOptions): DataCell[][] {
  const marks = classified.map(({ kind, cells }, at) =>
    kind === 'number' ? (options.decimal ?? provenMark(columns[at], cells)) : undefined,
  );
  const orders = classified.map(({ kind, cells }, at) =>
    kind === 'date' ? (options.day_first ?? provenDayFirst(columns[at], cells)) : undefined,
  );
  const allMarks = new Set(marks.filter((mark) => mark !== undefined));
  const allOrders = new Set(orders.filter((order) => order !== undefined));
  // A number that stands for no value does so however it is written: -999, -999.0 or -999,00.
  const markers = new Set<number | null>(options.missing?.filter(Boolean).map(Number));
  return classified.map(({ kind, cells }, at) => {
    const column = columns[at];
    if (kind === 'date') return readDates(column, cells, orders[at], allOrders);
    if (kind !== 'number') return cells;
    const numbers = readNumbers(column, cells, marks[at], allMarks);
    noteDoubtfulNumbers(column, numbers);
    return markers.size === 0 ? numbers : numbers.map((number) => (markers.has(number) ? null : number));
  });
}

function columnType(kind: Classified['kind'], cells: DataCell[]): ColumnType {
  if (cells.every((cell) => cell === null)) return 'empty';
  if (kind !== 'number') return kind;
  return cells.every((cell) => cell === null || Number.isSafeInteger(cell)) ? 'int' : 'float';
}
