import type { DataCell } from '../../../common/data.ts';

/** A column with more different cells than this gains little from sharing them. */
const poolSize = 4096;

/** Makes rows cheap to keep. Most of the time spent on a large file would otherwise go to collecting garbage. */
export class CellPool {
  private readonly columns: Map<string, string>[] = [];

  /** The same cells, with repeated text shared and plain whole numbers as numbers, which print as they were written. */
  compact(cells: string[]): DataCell[] {
    const row = new Array<DataCell>(cells.length);
    for (let column = 0; column < cells.length; column++) {
      row[column] = wholeNumber(cells[column]) ?? this.shared(column, cells[column]);
    }
    return row;
  }

  private shared(column: number, cell: string): string {
    if (column >= poolSize) return cell;
    this.columns[column] ??= new Map();
    const pool = this.columns[column];
    if (pool.size >= poolSize) return cell;
    const known = pool.get(cell);
    if (known === undefined) pool.set(cell, cell);
    return known ?? cell;
  }
}

function wholeNumber(cell: string): number | undefined {
  if (cell.length === 0 || cell.length > 9 || (cell.length > 1 && cell[0] === '0')) return undefined;
  let value = 0;
  for (let at = 0; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}
