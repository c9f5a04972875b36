import type { Place } from '../../../../common/snapshot/index.ts';
import { cellText, sharedDecimals } from '../cell-text.ts';
import { isNone, isNumber } from '../fields.ts';
import type { Rows } from './rows.ts';

/** A column is sized once, from rows spread through the table, so that it stands still while they scroll, sort and narrow. */
export interface Column {
  index: number;
  name: string;
  /** `prose` wraps, and the others keep to one line. */
  style: 'number' | 'text' | 'prose';
  decimals?: number;
  /** In characters. */
  width: number;
}

export const longestUnwrapped = 32;
const sampleSize = 1000;

export function describeColumn(rows: Rows, index: number): Column {
  const { snapshot, count } = rows;
  const name = rows.names[index];
  const sample: Place[] = [];
  const extremes: Place[] = [];
  let [longest, total, others, nested] = [0, 0, 0, 0];
  const taken = Math.min(count, sampleSize);
  for (let at = 0; at < taken; at++) {
    const cell = rows.cell(Math.round((at * (count - 1)) / (taken - 1 || 1)), index);
    if (cell === undefined || isNone(snapshot, cell)) continue;
    if (isNumber(snapshot, cell)) {
      const value = snapshot.number(cell);
      if (extremes.length === 0) extremes.push(cell, cell);
      if (value < snapshot.number(extremes[0])) extremes[0] = cell;
      if (value > snapshot.number(extremes[1])) extremes[1] = cell;
      if (snapshot.kind(cell) === 'float') sample.push(cell);
    } else if (!snapshot.isCell(cell)) {
      nested = Math.max(nested, Math.min(26, 12 + snapshot.size(cell) * 6));
    } else {
      const { length } = cellText(snapshot, cell);
      longest = Math.max(longest, length);
      total += length;
      others++;
    }
  }
  const decimals = sharedDecimals(snapshot, sample);
  for (const cell of extremes) longest = Math.max(longest, cellText(snapshot, cell, decimals).length);
  // A heading may take three lines, and breaks only between words.
  const heading = Math.min(24, Math.max(name.length / 2.5, ...name.split(/\s+/, 50).map((word) => word.length)));
  const style = longest > longestUnwrapped ? 'prose' : others + nested === 0 && extremes.length > 0 ? 'number' : 'text';
  const body = style === 'prose' ? Math.min(46, Math.max(24, total / others / 2)) : longest * (others ? 0.92 : 1);
  return { index, name, style, decimals, width: Math.ceil(Math.max(body, heading, nested)) };
}
