import type { Highlight } from '../../../../common/snapshot/index.ts';
import type { Rows } from './rows.ts';

/** The rows and columns that matter to a selection, each as flags. */
export interface Relevance {
  rows: Uint8Array;
  columns: Uint8Array;
  count: number;
  /** Whether these rows were more than consulted. */
  strong: boolean;
  /** Where two selections are combined, the first row of the later one. */
  newest?: number;
}

/**
 * A filter consults every row, so consulted rows matter only if no row has a stronger role. A column matters if it has
 * any role in a row that matters.
 */
export function relevanceOf(rows: Rows, highlight: Highlight): Relevance {
  const width = rows.names.length;
  const [consulted, strong] = [false, true].map((strong) => ({
    rows: new Uint8Array(rows.count),
    // The first column usually says what a row is.
    columns: new Uint8Array(width).fill(1, 0, 1),
    count: 0,
    strong,
  }));
  const lit = new Int32Array(width);
  for (let row = 0; row < rows.count; row++) {
    let found = consulted;
    let litCount = 0;
    for (let column = 0; column < width; column++) {
      const cell = rows.cell(row, column);
      const role = cell === undefined ? undefined : highlight.roleOf(cell);
      if (role === undefined) continue;
      lit[litCount++] = column;
      if (role !== 'consulted') found = strong;
    }
    if (litCount === 0) continue;
    for (let at = 0; at < litCount; at++) found.columns[lit[at]] = 1;
    found.rows[row] = 1;
    found.count++;
  }
  return strong.count > 0 ? strong : consulted;
}

export function combined(earlier: Relevance, later: Relevance): Relevance {
  if (earlier.strong !== later.strong) return earlier.strong ? earlier : later;
  const either = (key: 'rows' | 'columns') => earlier[key].map((flag, at) => flag | later[key][at]);
  const rows = either('rows');
  const count = rows.reduce((sum, flag) => sum + flag, 0);
  return { rows, columns: either('columns'), count, strong: later.strong, newest: later.rows.indexOf(1) };
}
