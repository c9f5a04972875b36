import { type ColumnType, type DataCell, DataFault, DataTable } from '../../../common/data.ts';
import { type Limits, megabyte, raiseLimitHint } from '../../../common/limits.ts';
import type { TableOptions } from '../options.ts';
import { findBody } from './body.ts';
import { type Classified, classify } from './classify.ts';
import { Column } from './column.ts';
import { provenDayFirst, readDates } from './date-column.ts';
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
  const missing = new Set(options.missing);
  const columns = nameColumns(grid, header, body, options).map(
    ({ index, name }) => new Column(grid, body, index, name, missing),
  );

  const classified = columns.map((column) => classify(column, options.types?.get(column.name)));
  const cells = readCells(columns, classified, options);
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
  return classified.map(({ kind, cells }, at) => {
    const column = columns[at];
    if (kind === 'date') return readDates(column, cells, orders[at], allOrders);
    if (kind !== 'number') return cells;
    const stored = column.grid.format === 'xlsx' && !options.types?.has(column.name);
    const text = stored ? column.cells.findIndex((cell, row) => typeof cell === 'string' && cells[row] !== null) : -1;
    if (text >= 0)
      column.note(`text such as ${column.cite(text)} was read as a number. To keep it, use ${column.asText}.`);
    return readNumbers(column, cells, marks[at], allMarks);
  });
}

function columnType(kind: Classified['kind'], cells: DataCell[]): ColumnType {
  if (cells.every((cell) => cell === null)) return 'empty';
  if (kind !== 'number') return kind;
  return cells.every((cell) => cell === null || Number.isSafeInteger(cell)) ? 'int' : 'float';
}
