import type { Column } from './column.ts';
import type { WrittenDate } from './dates.ts';

type Cells = (WrittenDate | null)[];

/** Whether days come first, if some cell of this column proves it, as `25/03/2024` does. */
export function provenDayFirst(column: Column, cells: Cells): boolean | undefined {
  const day = cells.findIndex((cell) => cell?.dayFirst && !cell.monthFirst);
  const month = cells.findIndex((cell) => cell?.monthFirst && !cell.dayFirst);
  if (day < 0 || month < 0) return day >= 0 ? true : month >= 0 ? false : undefined;
  throw column.fault(
    Math.max(day, month),
    `has its day and month the other way round from ${column.cite(Math.min(day, month))}`,
    `Correct one of them, or keep the column as written with ${column.grid.call(column.as('text'))}.`,
  );
}

/** `own` is the order that the author gave or the column proves, and `others` are those that the whole file proves. */
export function readDates(
  column: Column,
  cells: Cells,
  own: boolean | undefined,
  others: Set<boolean>,
): (string | null)[] {
  const dayFirst = own ?? (others.size === 1 ? others.has(true) : undefined);
  const dates = cells.map((cell, at) => {
    if (cell === null) return null;
    if (dayFirst === undefined && cell.dayFirst !== cell.monthFirst) {
      throw column.fault(
        at,
        `could be ${cell.dayFirst} or ${cell.monthFirst}`,
        `If the day comes first, use ${column.grid.call('day_first: True')}. If the month does, use day_first: False.`,
      );
    }
    const date = dayFirst ? cell.dayFirst : cell.monthFirst;
    if (date !== undefined) return date;
    throw column.fault(
      at,
      (cell.dayFirst ?? cell.monthFirst)
        ? `is not a date when day_first is ${dayFirst ? 'True' : 'False'}`
        : 'is not a date in the calendar',
      `Correct it, or keep the column as written with ${column.grid.call(column.as('text'))}.`,
    );
  });
  const short = cells.findIndex((cell) => cell?.short);
  if (short >= 0 && !column.declared) {
    column.note(`read ${column.cite(short)} as ${dates[short]}. Two-digit years are taken to be from 1930 to 2029.`);
  }
  return dates;
}
