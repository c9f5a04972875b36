import { distance } from 'fastest-levenshtein';

/** A cell or name in quotes, cut short and on one line. */
export function quoted(value: unknown): string {
  const text = String(value);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}

/** "a, b and c", cut short after `most` items. */
export function listed(items: (string | number)[], most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const rowsNamed = (numbers: number[]): string => `row${numbers.length > 1 ? 's' : ''} ${listed(numbers, 5)}`;

/** A hint for a name that is not one of `known`: its near match, or else all of them. */
export function suggestion(name: string, known: string[], plural: string): string {
  let best: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of known) {
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best === undefined
    ? `The ${plural} are ${listed(known.map(quoted))}.`
    : `Did you mean ${JSON.stringify(best)}?`;
}

/** The call that an author would write to pass `option`. */
export const callWith = (format: 'csv' | 'xlsx', file: string, option: string): string =>
  `load_${format}_with({ ${option} }, ${JSON.stringify(file)})`;

/** A, B, … Z, AA, as a spreadsheet labels its columns. */
export function columnLetter(index: number): string {
  let letters = '';
  for (let rest = index + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

/** "line 3, column 7" for an offset into `text`. */
export function lineAndColumn(text: string, offset: number): string {
  let line = 1;
  let start = 0;
  for (const end of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line += 1;
    start = end.index + end[0].length;
  }
  return `line ${line}, column ${offset - start + 1}`;
}
