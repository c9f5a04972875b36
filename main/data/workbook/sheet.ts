import { type DataCell, DataFault } from '../../../common/data.ts';
import type { Limits } from '../../../common/limits.ts';
import type { TableOptions } from '../options.ts';
import { checkArea } from '../table/build-table.ts';
import type { Grid, GridRow } from '../table/grid.ts';
import { rowsNamed } from '../wording.ts';
import type { Archive } from './archive.ts';
import { cellText, RichText } from './strings.ts';
import { type NumberStyle, styledNumber } from './styles.ts';
import { visitXml } from './xml.ts';

/** What the sheets of a workbook share. */
export interface Workbook {
  archive: Archive;
  strings: string[];
  styles: NumberStyle[];
  from1904: boolean;
}

interface StoredCell {
  type: string;
  style: number;
  value?: string;
  formula?: boolean;
}

export const isSet = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** Fills `grid` with a worksheet's values. A formula gives the result that was saved with it. */
export function readSheet(book: Workbook, path: string, grid: Grid, options: TableOptions, limits: Limits): void {
  const skipped = new Set(options.skip_rows);
  const hidden = new Set<number>();
  const rich = new RichText();
  let [row, column, width] = [0, -1, 0];
  let cells: GridRow['cells'] = [];
  let cell: StoredCell = { type: 'n', style: 0 };

  function address(reference: string): { row: number; column: number } {
    const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
    if (!letters) throw book.archive.damaged(`${path} has a cell with no proper address`);
    let index = 0;
    for (let at = 0; at < letters.length; at++) index = index * 26 + letters.charCodeAt(at) - 64;
    return { row: Number(digits), column: index - 1 };
  }

  function cellValue({ type, style, value, formula }: StoredCell): DataCell {
    if (type === 'inlineStr') return rich.take();
    if (value === undefined || (value === '' && type !== 'str')) {
      if (!formula || skipped.has(row) || row > (options.last_row ?? row)) return null;
      throw new DataFault(
        `${grid.at(row, column)}: this formula was saved without its result`,
        'Open the workbook in a spreadsheet and save it, which works the formulas out.',
      );
    }
    if (type === 'b') return isSet(value);
    if (type === 'd') return value.replace(/T00:00:00(\.0+)?Z?$/, '');
    if (type === 'str' || type === 'e') return cellText(value);
    const number = Number(value);
    if (type === 's' ? book.strings[number] === undefined : !Number.isFinite(number)) {
      throw book.archive.damaged(`the cell at ${grid.at(row, column)} has no proper value`);
    }
    return type === 's' ? book.strings[number] : styledNumber(number, book.styles[style], book.from1904);
  }

  visitXml(book.archive, path, {
    open(tag, attribute) {
      if (tag === 'c') {
        const reference = attribute('r');
        column = reference ? address(reference).column : column + 1;
        cell = { type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0) };
      } else if (tag === 'row') {
        [row, column, cells] = [Number(attribute('r')) || row + 1, -1, []];
        if (isSet(attribute('hidden'))) hidden.add(row);
      } else if (tag === 'mergeCell') {
        const [from, to = from] = (attribute('ref') ?? '').split(':').map(address);
        grid.merges.push({ top: from.row, bottom: to.row, left: from.column, right: to.column });
      } else if (tag === 'f') cell.formula = true;
      else rich.open(tag);
    },
    close(tag, text) {
      if (tag === 'v') cell.value = text;
      else if (tag === 'c') {
        const value = cellValue(cell);
        if (value !== null) cells[column] = value;
      } else if (tag === 'row') {
        grid.add(row, cells);
        width = Math.max(width, cells.length);
        checkArea(grid, grid.rows.length, width, limits);
      } else rich.close(tag, text);
    },
  });

  const included = grid.rows.map(({ number }) => number).filter((number) => hidden.has(number) && !skipped.has(number));
  if (included.length > 0) {
    grid.notes.push(`${grid.title}: read hidden ${rowsNamed(included)} too. The option skip_rows leaves rows out.`);
  }
}
