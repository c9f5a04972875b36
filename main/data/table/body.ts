import { DataFault } from '../../../common/data.ts';
import type { TableOptions } from '../options.ts';
import { counted, quoted, rowsNamed } from '../wording.ts';
import { firstCell, type Grid, type GridRow } from './grid.ts';

const noteOpening = /^((sources?|notes?|footnotes?|quelle|fuente|fonte|bron)\s*:|[*†©]|# |\(\d+ rows?\b)/i;
const totalLabel = /^((grand )?totals?|sum|summe|(ins)?gesamt|totaal|totale):?$/i;

/** The rows of data among those below the header. */
export function findBody(grid: Grid, header: GridRow[], below: GridRow[], options: TableOptions): GridRow[] {
  const names = header.at(-1) ?? below[0];
  if (!names) return below;
  const body = options.last_row === undefined ? withoutFooter(grid, names, below) : below;
  if (grid.format === 'csv') checkWidths(grid, header.length > 0 ? header : [names], body, options);

  const repeat = header.length > 0 && names.filled > 1 && body.find((row) => repeats(row, names));
  if (repeat) {
    throw new DataFault(
      `${grid.at(repeat.number)}: this row repeats the header`,
      `To leave it out, use ${grid.call(`skip_rows: [${repeat.number}]`)}.`,
    );
  }
  const totals = body.filter((row) => totalLabel.test(String(firstCell(row))));
  if (options.last_row === undefined && totals.length === 1 && totals[0] === body.at(-1) && body.length > 1) {
    const { number } = totals[0];
    grid.notes.push(
      `${grid.at(number)} looks like a total, and was kept as a row. To leave it out, use ${grid.call(`last_row: ${number - 1}`)}.`,
    );
  }
  return body;
}

const repeats = (row: GridRow, header: GridRow) =>
  row.filled === header.filled &&
  row.cells.every((cell, at) => cell === header.cells[at]) &&
  row.cells.some((cell) => typeof cell === 'string' && /\p{L}/u.test(cell));

/** A footer is lines of prose at the end that stand apart from the table, or start as notes do. */
function withoutFooter(grid: Grid, names: GridRow, rows: GridRow[]): GridRow[] {
  const left = names.cells.indexOf(firstCell(names));
  const isShort = (row: GridRow) => grid.format === 'csv' && row.cells.length < names.reach;
  let end = rows.length;
  for (let at = rows.length - 1; at > 0; at--) {
    const row = rows[at];
    const text = firstCell(row);
    const alone = row.filled === 1 && row.reach <= left + 1;
    if (typeof text !== 'string' || !(alone || isShort(row))) break;
    const apart = row.number > rows[at - 1].number + 1 && names.filled > 1;
    const words = text.match(/\p{L}+/gu)?.length ?? 0;
    const opensAsNote = noteOpening.test(text) && (names.filled > 1 || row.number > rows[at - 1].number + 1);
    const isProse =
      alone && (apart ? words > (isShort(row) ? 0 : 2) || /^notes?$/i.test(text) : isShort(row) && words > 3);
    if (opensAsNote || isProse) end = at;
  }
  if (end === rows.length) return rows;
  const footer = rows.slice(end);
  grid.notes.push(
    `${grid.title}: passed over ${rowsNamed(footer.map((row) => row.number))} (${quoted(firstCell(footer[0]))}) as a footer. ` +
      'The option last_row says where the table ends.',
  );
  return rows.slice(0, end);
}

/** A row with a cell too many or too few has probably shifted, and every value after the shift would be misplaced. */
function checkWidths(grid: Grid, header: GridRow[], body: GridRow[], options: TableOptions): void {
  const least = Math.max(...header.map((row) => row.reach));
  const most = Math.max(...header.map((row) => row.cells.length));
  for (const row of body) {
    const { number, cells, reach } = row;
    if (reach <= most && (cells.length >= least || options.pad_rows)) continue;
    const problem = `this row has ${counted(cells.length, 'cell')}, but row ${header[0].number} has ${reach > most ? most : least}`;
    const otherwise =
      row === body[0] && !options.header_row
        ? `If this row is the header, use ${grid.call(`header_row: ${number}`)}.`
        : `To leave the row out, use ${grid.call(`skip_rows: [${number}]`)}.`;
    throw reach > most
      ? new DataFault(
          `${grid.at(number, most)}: ${problem}`,
          `A cell that holds ${quoted(grid.separator)} needs quotes around it. ${otherwise}`,
        )
      : new DataFault(
          `${grid.at(number, cells.length)}: ${problem}`,
          `If only empty cells at the end are missing, use the option pad_rows: True. ${otherwise}`,
        );
  }
}
