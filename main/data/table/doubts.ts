import type { DataCell } from '../../../common/data.ts';
import { rowsNamed } from '../wording.ts';
import type { Column } from './column.ts';
import { serialDate } from './dates.ts';
import type { Grid, GridRow } from './grid.ts';

const dateHeading = /(?<!\p{L})(date|datum|fecha|day|dob)(?!\p{L})/iu;

/** Notes a column that reads well as numbers, but shows signs of being something else. */
export function noteDoubtfulNumbers(column: Column, numbers: (number | null)[]): void {
  const first = numbers.findIndex((number) => number !== null);
  if (column.declared || first < 0) return;

  // The day counts of 1927 to 2064.
  const counted = (number: number | null) => number === null || (number >= 10_000 && number < 60_000);
  if (dateHeading.test(column.name) && numbers.every(counted)) {
    column.note(
      `${column.cite(first)} was read as a number. If it is a spreadsheet's way of writing ` +
        `${serialDate(numbers[first] ?? 0, false)}, use ${column.grid.call(column.as('date'))}.`,
    );
  }

  const stored = column.grid.format === 'xlsx';
  const text = stored ? column.cells.findIndex((cell, at) => typeof cell === 'string' && numbers[at] !== null) : -1;
  if (text >= 0) {
    column.note(`text such as ${column.cite(text)} was read as a number. To keep it, use ${column.as('text')}.`);
  }

  if (column.cells.every((cell, at) => numbers[at] === null || /^(\(\d+\)|\d+-)$/.test(String(cell)))) {
    column.note(`${column.cite(first)} was read as ${numbers[first]}. If it is a label, use ${column.as('text')}.`);
  }

  const tenth = column.cells.findIndex((cell) => typeof cell === 'string' && /^\d+\.10$/.test(cell));
  const twin = tenth < 0 ? -1 : column.cells.indexOf(String(column.cells[tenth]).slice(0, -1));
  if (twin >= 0) {
    column.note(
      `${column.cite(twin)} and ${column.cite(tenth)} were read as the same number. If they are labels, use ${column.as('text')}.`,
    );
  }
}

/** Notes rows that may not be data although they were kept, and those that may be although they were not. */
export function noteDoubtfulRows(grid: Grid, body: GridRow[], cells: DataCell[][], skipped: Set<number>): void {
  if (cells.length > 1) {
    const blank = body.filter((_, at) => cells.every((column) => column[at] === null)).map(({ number }) => number);
    if (blank.length === 0) return;
    grid.notes.push(
      `${grid.title}: every cell of ${rowsNamed(blank)} was read as None. ` +
        `To leave such a row out, use ${grid.call(`skip_rows: [${blank[0]}]`)}.`,
    );
    return;
  }
  const afterGap = body.find(
    ({ number }, at) => at > 0 && body[at - 1].number < number - 1 && !skipped.has(number - 1),
  );
  if (!afterGap) return;
  grid.notes.push(
    `${grid.at(afterGap.number - 1)} is empty, and empty rows are left out. If it is a missing value, write NA there.`,
  );
}
