import type { ParseError } from 'papaparse';
import { papaparse } from '../libraries.ts';

/** Cannot be in the text, so it keeps each line whole. */
export const noSeparator = '\0';

/** Splits text with `\n` line ends into cells, and hands over one row at a time, up to `lastRow`. */
export function splitRows(
  text: string,
  separator: string,
  lastRow: number | undefined,
  take: (row: number, cells: string[], fault: ParseError['code'] | undefined) => void,
): void {
  // After each quoted cell the parser looks for the next separator, which takes quadratic time if there is none.
  const oneColumn = !text.includes(separator);
  const unpadded = unpadQuotes(text, separator);
  let row = 0;
  papaparse().parse<string[]>(oneColumn ? unpadded.replaceAll('\n', `${noSeparator}\n`) : unpadded, {
    delimiter: oneColumn ? noSeparator : separator,
    newline: '\n',
    // The fast mode splits the whole text into lines first, which takes more memory and no less time.
    fastMode: false,
    step({ data, errors }, parser) {
      row += 1;
      take(row, oneColumn ? [data[0].replaceAll(noSeparator, '')] : data, errors[0]?.code);
      if (row === lastRow) parser.abort();
    },
  });
}

/** The parser takes a quote as an opening one only straight after the separator, but people write `a, "b, c"`. */
function unpadQuotes(text: string, separator: string): string {
  if (separator === ' ' || !text.includes(' "')) return text;
  const escaped = separator.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return text.replace(new RegExp(`(^|\\n|${escaped}) *("[^"]*(?:""[^"]*)*")`, 'g'), '$1$2');
}
