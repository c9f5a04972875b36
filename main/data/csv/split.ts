import type { ParseResult } from 'papaparse';
import { papaparse } from '../libraries.ts';

/** Splits text with `\n` line ends into rows of cells, or only its first `rows`. */
export function splitCells(text: string, separator: string, rows = 0): ParseResult<string[]> {
  return papaparse().parse<string[]>(unpadQuotes(text, separator), {
    delimiter: separator,
    newline: '\n',
    preview: rows,
  });
}

/** The parser takes a quote as an opening one only straight after the separator, but people write `a, "b, c"`. */
function unpadQuotes(text: string, separator: string): string {
  if (separator === ' ' || !text.includes(' "')) return text;
  const escaped = separator.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return text.replace(new RegExp(`(^|\\n|${escaped}) *("[^"]*(?:""[^"]*)*")`, 'g'), '$1$2');
}
