import { numberText } from '../../../common/number-format.ts';
import { type Place, type Snapshot, valueText } from '../../../common/snapshot/index.ts';

/** Four significant digits, and never fewer than two decimals. */
const decimalsAt = (size: number) => Math.max(2, 3 - Math.floor(Math.log10(size)));

const needsExponent = (size: number) => size >= 1e15 || (size > 0 && size < 1e-4);

/** Such a number was probably typed or measured, and rounding would save the reader little. */
const isBrief = (size: number) => Number(size.toFixed(4)) === size;

export function roundedText(value: number): string {
  const size = Math.abs(value);
  if (needsExponent(size)) return value.toExponential(3).replace(/\.?0+e/, 'e');
  return numberText(isBrief(size) ? value : Number(value.toFixed(decimalsAt(size))), true);
}

/** How many decimals line up the numbers among some cells: what a typical one deserves, unless none needs so many. */
export function sharedDecimals(snapshot: Snapshot, cells: readonly Place[]): number | undefined {
  const floats = cells.filter((place) => snapshot.kind(place) === 'float');
  if (floats.length === 0) return undefined;
  const sizes = floats.map((place) => Math.abs(snapshot.number(place))).filter((size) => size && !needsExponent(size));
  const most = sizes.every(isBrief) ? 4 : Math.min(6, decimalsAt(sizes.sort((a, b) => a - b)[sizes.length >> 1]));
  let decimals = 1;
  while (decimals < most && sizes.some((size) => +size.toFixed(decimals) !== +size.toFixed(most))) decimals++;
  return decimals;
}

/** A cell as it reads. Ints are never grouped, since they may be years or codes. */
export function cellText(snapshot: Snapshot, place: Place, decimals?: number): string {
  const kind = snapshot.kind(place);
  if (kind === 'string') return snapshot.string(place);
  if (kind !== 'int' && kind !== 'float') return valueText(snapshot, place, 60);
  const value = snapshot.number(place);
  const fixed = decimals === undefined || Math.abs(value) >= 1e15 ? undefined : value.toFixed(decimals);
  // A small number must not pass for zero.
  if (fixed !== undefined && (value === 0 || Number(fixed) !== 0)) return fixed;
  return kind === 'int' ? String(value) : roundedText(value);
}

/** The exact value of a number, if `shown` is not that. */
export function exactText(snapshot: Snapshot, place: Place, shown: string): string | undefined {
  const kind = snapshot.kind(place);
  if (kind !== 'int' && kind !== 'float') return undefined;
  const value = snapshot.number(place);
  return Number(shown) === value ? undefined : numberText(value, kind === 'float');
}

export const amount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
