import type { DataCell } from '../../../common/data.ts';
import type { TableOptions } from '../options.ts';
import { callWith, columnLetter, quoted } from '../wording.ts';

export interface GridRow {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  /** Text is trimmed, and an empty cell is null or absent. */
  cells: (DataCell | undefined)[];
  /** How many cells hold something. */
  filled: number;
  /** One past the last cell that holds something. */
  reach: number;
}

/** A block of merged cells: rows from 1, columns from 0, both ends included. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The rows of a CSV file or a worksheet that are not empty, before a header or any type is known. */
export class Grid {
  readonly rows: GridRow[] = [];
  readonly merges: Merge[] = [];
  readonly notes: string[] = [];

  constructor(
    readonly format: 'csv' | 'xlsx',
    readonly file: string,
    /** The file, and the sheet if it has several. */
    readonly title: string,
    private readonly options: TableOptions,
    readonly separator?: string,
  ) {}

  /** Takes over `cells`. */
  add(number: number, cells: GridRow['cells']): void {
    let filled = 0;
    let reach = 0;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (cell === undefined || cell === null) continue;
      if (typeof cell === 'string') cells[column] = cell.trim() || null;
      if (cells[column] === null) continue;
      filled += 1;
      reach = column + 1;
    }
    if (filled > 0) this.rows.push({ number, cells, filled, reach });
  }

  /** A place, as messages name it. */
  at(row: number, column?: number, name?: string): string {
    if (column === undefined) return `${this.title}, row ${row}`;
    return `${this.title}, row ${row}, column ${columnLetter(column)}${name === undefined ? '' : ` (${quoted(name)})`}`;
  }

  /** The call that passes `option` for this file, beside any options that the author already gave. */
  call(option: string): string {
    return callWith(this.format, this.file, Object.keys(this.options).length > 0 ? `…, ${option}` : option);
  }
}

export const firstCell = (row: GridRow): DataCell =>
  row.cells.find((cell) => cell !== null && cell !== undefined) ?? null;
