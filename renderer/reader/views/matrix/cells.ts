import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { isNone, isNumber } from '../fields.ts';

/** Adjacent places, row by row. */
export interface Cells {
  first: Place;
  rows: number;
  columns: number;
}

/** More numbers than this cannot be read at a glance. */
export const largestGrid = 400;

export const placesOf = ({ first, rows, columns }: Cells): Place[] =>
  Array.from({ length: rows * columns }, (_, at) => first + at);

/** Counted from 0, as the document's own `i` and `j` are. */
export const cellName = (row: number, column: number): string => `row ${row}, column ${column}`;

/**
 * The cells of a matrix, or of a list of equally long lists of numbers, which is how a data file holds one. A few such
 * lists read better on a line, and many short ones are records, which read better as a table.
 */
export function cellsOf(snapshot: Snapshot, place: Place): Cells | undefined {
  const first = snapshot.part(place, 0);
  if (snapshot.kind(place) === 'matrix') {
    const [rows, columns] = snapshot.dims(place);
    return { first, rows, columns };
  }
  const rows = snapshot.size(place);
  if (snapshot.kind(place) !== 'list' || rows < 3 || snapshot.kind(first) !== 'list') return undefined;
  const columns = snapshot.size(first);
  if (columns < 3 || (rows > 20 && columns <= 12)) return undefined;
  if (!snapshot.parts(place).every((row) => snapshot.kind(row) === 'list' && snapshot.size(row) === columns))
    return undefined;
  const cells = { first: snapshot.part(first, 0), rows, columns };
  return placesOf(cells).every((cell) => isNumber(snapshot, cell) || isNone(snapshot, cell)) ? cells : undefined;
}
