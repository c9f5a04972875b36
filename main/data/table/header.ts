import { DataFault } from '../../../common/data.ts';
import type { TableOptions } from '../options.ts';
import { quoted, rowsNamed } from '../wording.ts';
import { parseDate } from './dates.ts';
import { firstCell, type Grid, type GridRow } from './grid.ts';
import { parseNumber } from './numbers.ts';

/** Splits `rows` into those that name the columns and those below them. */
export function findHeader(
  grid: Grid,
  rows: GridRow[],
  options: TableOptions,
): { header: GridRow[]; below: GridRow[] } {
  if (options.header_row) {
    const header = options.header_row.map((number) => {
      const row = rows.find((candidate) => candidate.number === number);
      if (row) return row;
      throw new DataFault(
        `${grid.at(number)}: header_row names this row, but it is empty`,
        'Rows are numbered from 1, empty ones included, as a spreadsheet shows them.',
      );
    });
    const last = header.at(-1)?.number ?? 0;
    return { header, below: rows.filter((row) => row.number > last) };
  }

  const titles = rows.slice(0, countTitleRows(grid, rows));
  const [header, below] = [rows[titles.length], rows.slice(titles.length + 1)];
  checkHeader(grid, titles, header, below.slice(0, 50));
  if (titles.length > 0) {
    grid.notes.push(
      `${grid.title}: passed over ${rowsNamed(titles.map((row) => row.number))} (${quoted(firstCell(titles[0]))}) as a title, ` +
        `and took row ${header.number} as the header. The option header_row chooses another.`,
    );
  }
  return { header: [header], below };
}

/** Titles, comments and notes above a table are narrower than it, and hold one cell or stand apart from it. */
function countTitleRows(grid: Grid, rows: GridRow[]): number {
  const top = rows.slice(0, 200);
  const wide = top.filter((row) => row.filled > 1);
  if (wide.length === 0) return countTitlesOfOneColumn(top);
  const reach = commonest(wide.map((row) => row.reach));
  const left = commonest(wide.map((row) => row.cells.indexOf(firstCell(row))));
  const length = commonest(wide.map((row) => row.cells.length));

  let titles = 0;
  for (let at = 0; at < top.length - 1; at++) {
    const row = top[at];
    const comment = /^(#|\/\/)/.test(String(firstCell(row))) && row.cells.length !== length;
    const alone = row.filled === 1 && (row.reach < reach || reach - left > 2);
    if (!comment && !alone && row.reach >= reach) break;
    const apart = top[at + 1].number > row.number + 1;
    const short = grid.format === 'csv' && row.cells.length * 2 <= length;
    const label = row.filled <= 2 && (short || String(firstCell(row)).endsWith(':'));
    if (apart || ((comment || alone || label) && titles === at)) titles = at + 1;
  }
  return titles;
}

function countTitlesOfOneColumn([first, second, third]: GridRow[]): number {
  if (!third || second.number === first.number + 1) return 0;
  return !isValue(firstCell(second)) && isValue(firstCell(third)) ? 1 : 0;
}

function commonest(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

type Cell = GridRow['cells'][number];
const isNumber = (cell: Cell) => typeof cell === 'number' || (typeof cell === 'string' && !!parseNumber(cell));
const isDate = (cell: Cell) => typeof cell === 'string' && !!parseDate(cell);
const isValue = (cell: Cell) => isNumber(cell) || isDate(cell);

/** Refuses a guess that would turn a row of data into names, or names into a title. */
function checkHeader(grid: Grid, titles: GridRow[], header: GridRow, below: GridRow[]): void {
  const { number, cells } = header;
  const title = titles.at(-1);
  if (grid.merges.some((merge) => merge.top === number && (merge.right > merge.left || merge.bottom > number))) {
    throw new DataFault(
      `${grid.at(number)}: the header has merged cells, so it may take up more than one row`,
      `Name its rows, such as ${grid.call(`header_row: [${number}, ${number + 1}]`)}.`,
    );
  }

  const numbers = cells.filter(isNumber).map(Number);
  const years = numbers.every((year) => Number.isInteger(year) && year >= 1800 && year <= 2200);
  const steps =
    numbers.length > 2 && numbers.every((step, at) => Number.isInteger(step) && step > (numbers[at - 1] ?? -1));
  const counting = numbers.length > 0 && numbers.every((step, at) => step === at + Math.min(numbers[0], 1));
  const labelled = numbers.length < header.filled && !isValue(cells[0]);
  const numbersAreNames = (years && (labelled || numbers.length > 1)) || ((steps || counting) && labelled);
  const column = cells.findIndex((cell, at) =>
    isNumber(cell)
      ? !numbersAreNames && below.some((row) => isNumber(row.cells[at]))
      : isDate(cell) && isDate(below[0]?.cells[at]),
  );
  if (column >= 0) {
    throw new DataFault(
      `${grid.at(number, column)}: ${quoted(cells[column])} looks like data, where a column's name should be`,
      `If there is no header, use ${grid.call('header_row: 0')}. Otherwise give its row, such as header_row: ${title?.number ?? number}.`,
    );
  }

  // "name" above "Smith, Ann" is as likely one column with commas in it as a title above two columns.
  const touching = title?.number === number - 1 && title.cells.length === 1 && cells.length === 2;
  if (touching && grid.format === 'csv' && !below.some((row) => row.cells.some(isValue))) {
    throw new DataFault(
      `${grid.at(title.number)}: ${quoted(firstCell(title))} could be a title, or the header of a single column`,
      `For a title, use ${grid.call(`header_row: ${number}`)}. For a single column, use separator: "\\t".`,
    );
  }
}
