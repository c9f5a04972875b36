import { DataFault } from '../../../common/data.ts';
import { callWith, quoted } from '../wording.ts';
import { splitRows } from './split.ts';

/** In order of trust: commas are common inside cells, and tabs hardly ever are. */
const candidates = ['\t', ';', '|', ','];

/** The separator that cuts the most rows into the same number of cells, or undefined for a single column. */
export function guessSeparator(name: string, text: string): string | undefined {
  const sample = text.slice(0, 200_000);
  const [best, second] = candidates
    .filter((separator) => sample.includes(separator))
    .map((separator) => measure(sample, separator))
    .filter(({ agreeing }) => agreeing > 0)
    .sort((a, b) => b.agreeing - a.agreeing);
  if (!best) return undefined;
  if (
    best.rows > 0 &&
    !best.splitsFirstRow &&
    (best.agreeing * 3 < best.rows || (best.separator === ',' && isOneColumnOfNumbers(sample)))
  ) {
    return undefined;
  }
  if (second?.agreeing !== best.agreeing || best.separator === '\t') return best.separator;
  if (second.separator === ',' && !/(?<!\d),(?! )|,(?![\d ])/.test(sample)) return best.separator;
  const [one, other] = [best.separator, second.separator].map(quoted);
  throw new DataFault(
    `${name}, row 1: the cells could be separated by ${one} or by ${other}`,
    `Say which: ${callWith('csv', name, `separator: ${one}`)}.`,
  );
}

function measure(sample: string, separator: string) {
  const rows: string[][] = [];
  const widths = new Map<number, number>();
  splitRows(sample, separator, 200, (_row, cells, fault) => {
    if (cells.some((cell) => cell.trim() !== '')) rows.push(cells);
    if (cells.length > 1 && fault !== 'InvalidQuotes') widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  });
  const splitsFirstRow = rows[0]?.length > 1;
  // A header that splits breaks a tie with a mark that only appears in the cells below it.
  const agreeing = widths.size === 0 ? 0 : Math.max(...widths.values()) + (splitsFirstRow ? 0.5 : 0);
  return { separator, agreeing, splitsFirstRow, rows: rows.length };
}

/** A spreadsheet in a decimal-comma locale writes `0,5` without quotes. */
function isOneColumnOfNumbers(sample: string): boolean {
  const lines = sample.trim().split('\n', 200).slice(1);
  return lines.every(
    (line) => !line.includes(',') || /^\s*[-−]?[\d.\s]+(,\d+|(,\d{3})+(\.\d+)?)\s*[%€]?\s*$/.test(line),
  );
}
