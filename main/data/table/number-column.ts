import type { DecimalMark } from '../options.ts';
import { quoted } from '../wording.ts';
import type { Column } from './column.ts';
import type { WrittenNumber } from './numbers.ts';

type Cells = (WrittenNumber | number | null)[];

const reading = (cell: WrittenNumber, mark: DecimalMark) => (mark === '.' ? cell.point : cell.comma);
const find = (cells: Cells, test: (cell: WrittenNumber) => boolean) =>
  cells.findIndex((cell) => typeof cell === 'object' && cell !== null && test(cell));

/** The decimal mark that some cell of this column proves, as `0,5` does and `1,500` does not. */
export function provenMark(column: Column, cells: Cells): DecimalMark | undefined {
  const point = find(cells, (cell) => Number.isNaN(cell.comma));
  const comma = find(cells, (cell) => Number.isNaN(cell.point));
  if (point < 0 && comma >= 0 && column.grid.separator === ',' && !column.declared) {
    column.note(`${column.cite(comma)} was read with a decimal comma. If it is a list, use ${column.as('text')}.`);
  }
  if (point < 0 || comma < 0) return point >= 0 ? '.' : comma >= 0 ? ',' : undefined;
  throw column.fault(
    Math.max(point, comma),
    `has a different decimal mark from ${column.cite(Math.min(point, comma))}`,
    `Correct one of them, or keep the column as written with ${column.grid.call(column.as('text'))}.`,
  );
}

/** `own` is the mark that the author gave or the column proves, and `others` are those that the whole file proves. */
export function readNumbers(
  column: Column,
  cells: Cells,
  own: DecimalMark | undefined,
  others: Set<DecimalMark>,
): (number | null)[] {
  const mark = own ?? assumeMark(column, cells, others);
  checkUnits(column, cells);
  return cells.map((cell, at) => {
    if (cell === null || typeof cell === 'number') return cell;
    const value = reading(cell, mark);
    if (!Number.isNaN(value)) return value;
    throw column.fault(
      at,
      `is not a number when the decimal mark is ${quoted(mark)}`,
      `Change the option decimal, or keep the column as written with ${column.as('text')}.`,
    );
  });
}

function assumeMark(column: Column, cells: Cells, others: Set<DecimalMark>): DecimalMark {
  const at = find(cells, (cell) => cell.point !== cell.comma);
  if (at < 0) return '.';
  const { point, comma } = cells[at] as WrittenNumber;
  const { separator } = column.grid;
  const hasComma = find(cells, (cell) => Math.abs(cell.point) > Math.abs(cell.comma)) >= 0;
  // Between commas, "1,2" may be a list, which says nothing about 1.234 in another column.
  if (others.size === 1 && (others.has('.') || separator !== ',')) return [...others][0];
  if (!others.has(',') && separator !== ';' && !hasComma && !pointsLookLikeThousands(column)) return '.';
  if (!others.has(',') && separator === ',' && hasComma) {
    column.note(`read ${column.cite(at)} as ${point}. If it means ${comma}, use the option decimal: ",".`);
    return '.';
  }
  throw column.fault(
    at,
    `could be ${point} or ${comma}`,
    `For ${point}, use ${column.grid.call('decimal: "."')}. For ${comma}, use decimal: ",".`,
  );
}

/** A program that writes 1.200 for a fraction also writes 30.000, and one that writes 30 also writes 1.2. */
function pointsLookLikeThousands({ cells }: Column): boolean {
  const has = (shape: RegExp) => cells.some((cell) => shape.test(String(cell)));
  return has(/\.\d\d0$/) && has(/^-?[1-9]\d{0,2}$/) && !has(/\d{4}/);
}

/** Dropping a unit is safe only if it is the same all the way down. */
function checkUnits(column: Column, cells: Cells): void {
  const first = find(cells, (cell) => cell.unit !== '');
  if (first < 0) return;
  const { unit } = cells[first] as WrittenNumber;
  const odd = cells.findIndex((cell) => {
    if (cell === null) return false;
    const [value, own] = typeof cell === 'number' ? [cell, ''] : [cell.point, cell.unit];
    return own === '' ? unit === '%' && value !== 0 : own !== unit;
  });
  if (odd >= 0) {
    throw column.fault(
      odd,
      `is not in the same unit as ${column.cite(first)}`,
      `Correct one of them, or keep the column as written with ${column.grid.call(column.as('text'))}.`,
    );
  }
  if (unit === '%' && !column.declared) column.note('percentages were read as fractions, so 50% is 0.5.');
}
