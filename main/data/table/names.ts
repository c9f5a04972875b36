import { DataFault } from '../../../common/data.ts';
import type { TableOptions } from '../options.ts';
import { columnLetter, listed, quoted, suggestion } from '../wording.ts';
import type { Grid, GridRow } from './grid.ts';

export interface NamedColumn {
  /** Its position in the grid, from 0. */
  index: number;
  name: string;
}

/** Names each column that has a heading or holds something. */
export function nameColumns(grid: Grid, header: GridRow[], body: GridRow[], options: TableOptions): NamedColumn[] {
  const width = [...header, ...body].reduce((most, row) => Math.max(most, row.reach), 0);
  const headings = joinHeadings(grid, header, width);
  const columns = headings
    .map((name, index) => ({ index, name }))
    .filter(({ index, name }) => name !== '' || body.some((row) => (row.cells[index] ?? null) !== null));

  for (const [key, name] of options.rename ?? []) {
    const column =
      columns.find(({ index }) => headings[index] === key) ?? columns.find(({ index }) => columnLetter(index) === key);
    if (!column) throw unknownColumn(grid, 'rename', key, columns);
    column.name = name;
  }

  const unnamed = columns.filter(({ name }) => name === '');
  for (const column of unnamed) column.name = `column_${column.index + 1}`;
  if (unnamed.length > 0 && header.length > 0) {
    const given = listed(
      unnamed.map(({ index, name }) => `column ${columnLetter(index)} is called ${quoted(name)}`),
      3,
    );
    grid.notes.push(`${grid.at(header[0].number)}: for want of a heading, ${given}. The option rename gives a name.`);
  }

  const seen = new Map<string, number>();
  for (const { index, name } of columns) {
    const earlier = seen.get(name);
    if (earlier !== undefined) {
      throw new DataFault(
        `${grid.at(header.at(-1)?.number ?? 1, index)}: the name ${quoted(name)} is repeated from column ${columnLetter(earlier)}`,
        `Give it another: ${grid.call(`rename: { "${columnLetter(index)}": ${JSON.stringify(`${name} 2`)} }`)}.`,
      );
    }
    seen.set(name, index);
  }
  for (const key of options.types?.keys() ?? []) if (!seen.has(key)) throw unknownColumn(grid, 'types', key, columns);
  return columns;
}

function unknownColumn(grid: Grid, option: string, key: string, columns: NamedColumn[]): DataFault {
  const names = columns.map(({ name }) => name);
  return new DataFault(
    `${grid.title} has no column ${quoted(key)}, which the option ${option} names`,
    suggestion(key, names, 'columns'),
  );
}

/** A heading as an author would type it: on one line, with accents composed and nothing invisible. */
const tidy = (cell: GridRow['cells'][number]) =>
  String(cell ?? '')
    .replace(/[\u00ad\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();

/** In a header of several rows, a heading covers its merged cells or, where nothing is merged, the gap to its right. */
function joinHeadings(grid: Grid, header: GridRow[], width: number): string[] {
  const parts = header.map((row, level) => {
    const headings = Array.from({ length: width }, (_, column) => tidy(row.cells[column]));
    if (level === header.length - 1) return headings;
    const merges = grid.merges.filter((merge) => merge.top === row.number);
    for (const { left, right } of merges) headings.fill(headings[left], left, right + 1);
    for (let column = 1; column < width && merges.length === 0; column++) {
      if (tidy(header[level + 1].cells[column]) !== '') headings[column] ||= headings[column - 1];
    }
    return headings;
  });
  return Array.from({ length: width }, (_, column) => tidy(parts.map((headings) => headings[column]).join(' ')));
}
