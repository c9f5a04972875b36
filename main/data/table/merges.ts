import { columnLetter } from '../wording.ts';
import type { Grid, GridRow } from './grid.ts';

/** Repeats a label down the rows that it is merged over. A number stays in its first cell, or sums would count it twice. */
export function spreadMergedLabels(grid: Grid, body: GridRow[]): void {
  if (grid.merges.length === 0) return;
  const positions = new Map(body.map((row, position) => [row.number, position]));
  const merges = grid.merges.filter((merge) => positions.has(merge.top));
  for (const { top, bottom, left } of merges) {
    const first = positions.get(top) ?? 0;
    const label = body[first].cells[left];
    if (typeof label !== 'string') continue;
    for (let at = first + 1; at < body.length && body[at].number <= bottom; at++) body[at].cells[left] = label;
  }
  if (merges.length === 0) return;
  const { top, bottom, left, right } = merges[0];
  grid.notes.push(
    `${grid.title} has merged cells, such as ${columnLetter(left)}${top}:${columnLetter(right)}${bottom}. ` +
      'Merged text is repeated in each of its rows. A merged number is in its first cell only.',
  );
}
