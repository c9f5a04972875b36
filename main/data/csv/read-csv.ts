import { DataFault } from '../../../common/data.ts';
import type { TableOptions } from '../options.ts';
import { Grid } from '../table/grid.ts';
import { decodeText } from '../text/decode.ts';
import { callWith, lineAndColumn } from '../wording.ts';
import { CellPool } from './cell-pool.ts';
import { guessSeparator } from './separator.ts';
import { noSeparator, splitRows } from './split.ts';

export function readCsv(name: string, bytes: Uint8Array, options: TableOptions): Grid {
  const decoded = decodeText('csv', name, bytes, options.encoding);
  let text = tidy(name, decoded.text);

  // Excel obeys this line and does not show it, so it is not counted as a row.
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = options.separator ?? declared?.[1] ?? guessSeparator(name, text);

  const grid = new Grid('csv', name, name, options, separator);
  grid.notes.push(...decoded.notes);
  if (separator === ' ') text = text.replace(/("[^"]*")|^ +| +(?= |$)/gm, '$1');
  const pool = new CellPool();
  splitRows(text, separator ?? noSeparator, options.last_row, (row, cells, fault) => {
    if (!fault) return grid.add(row, pool.compact(cells));
    throw new DataFault(
      fault === 'MissingQuotes'
        ? `${grid.at(row, cells.length - 1)}: a quote opens this cell and is never closed`
        : `${grid.at(
            row,
            cells.findIndex((cell) => cell.includes('"')),
          )}: a quote opens this cell, and the next quote is not at its end`,
      'Close the quote. A quote inside a quoted cell is written twice: "a 5"" nail".',
    );
  });
  if (separator === undefined && looksSpaceSeparated(grid)) {
    const call = grid.call('separator: " "');
    grid.notes.push(`${name} was read as one column. If spaces separate its cells, use ${call}.`);
  }
  return grid;
}

function tidy(name: string, decoded: string): string {
  let end = decoded.length;
  // DOS ends a file with Ctrl-Z, and some systems pad one with zeros.
  while (end > 0 && '\0\x1a'.includes(decoded[end - 1])) end--;
  const text = decoded.slice(0, end).replace(/\r\r\n|\r\n?/g, '\n');
  if (text.startsWith('```')) {
    throw new DataFault(`${name}, row 1: this is a Markdown code fence`, 'Remove the lines that start with ```.');
  }
  const zero = text.indexOf('\0');
  if (zero < 0) return text;
  throw new DataFault(
    `${name}, ${lineAndColumn(text, zero)}: there is a zero byte here, so this is not a text file`,
    `If it is text in a wide encoding, name it: ${callWith('csv', name, 'encoding: "utf-16le"')}.`,
  );
}

function looksSpaceSeparated({ rows }: Grid): boolean {
  const lines = rows.slice(0, 20).map(({ cells }) => String(cells[0]).split(/ +/));
  return lines.length > 1 && lines.every((words) => words.length > 1 && words.length === lines[0].length);
}
