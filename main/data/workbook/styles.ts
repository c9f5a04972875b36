import { dayLength, serialDate } from '../table/dates.ts';
import type { Archive } from './archive.ts';
import { visitXml } from './xml.ts';

/** What a cell's format says about its number. A workbook stores dates, times and codes as numbers too. */
export type NumberStyle = { kind: 'number' | 'date' | 'moment' | 'time' } | { kind: 'code'; pattern: string };

/** The style of each cell format, by position. */
export function readStyles(archive: Archive, path: string): NumberStyle[] {
  const custom = new Map<number, string>();
  const formats: number[] = [];
  let section = '';
  visitXml(archive, path, {
    open(tag, attribute) {
      if (tag === 'numFmts' || tag === 'cellXfs') section = tag;
      const id = () => Number(attribute('numFmtId') ?? 0);
      if (tag === 'numFmt' && section === 'numFmts') custom.set(id(), attribute('formatCode') ?? '');
      if (tag === 'xf' && section === 'cellXfs') formats.push(id());
    },
    close(tag) {
      if (tag === section) section = '';
    },
  });
  return formats.map((id) => styleOf(custom.get(id) ?? builtInFormat(id)));
}

/** Formats that a workbook names by number alone, the East Asian ones included. Only their kind matters here. */
function builtInFormat(id: number): string {
  const within = (...ranges: [number, number][]) => ranges.some(([from, to]) => id >= from && id <= to);
  if (id === 22) return 'y h';
  if (within([18, 21], [32, 35], [45, 47])) return 'h';
  return within([14, 17], [27, 31], [36, 36], [50, 58]) ? 'y' : 'General';
}

function styleOf(format: string): NumberStyle {
  const pattern = format.replaceAll('\\', '');
  if (/^0[0-]*0$/.test(pattern)) return { kind: 'code', pattern };
  const letters = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM/gi, '').split(';')[0];
  const hasTime = /[hs]/i.test(letters);
  if (/[dy]/i.test(letters) || (!hasTime && /^[^[]*m/i.test(letters))) return { kind: hasTime ? 'moment' : 'date' };
  return { kind: hasTime ? 'time' : 'number' };
}

/** The cell that a stored number stands for. */
export function styledNumber(value: number, style: NumberStyle | undefined, from1904: boolean): number | string {
  if (!style || style.kind === 'number' || value < 0) return value;
  if (style.kind === 'code') return Number.isSafeInteger(value) ? fillPattern(style.pattern, value) : value;
  if (value >= 2_958_466) return value;
  const elapsed = Math.round(value * dayLength);
  if (style.kind === 'time') {
    const hours = String(Math.floor(elapsed / 3_600_000)).padStart(2, '0');
    return hours + new Date(elapsed).toISOString().slice(13, -1).replace('.000', '');
  }
  const date = serialDate(value, from1904);
  return style.kind === 'moment' && !date.includes('T') ? `${date}T00:00:00` : date;
}

/** 7 under `000` is the code "007". A number that the pattern does not change stays a number. */
function fillPattern(pattern: string, value: number): number | string {
  const places = pattern.replaceAll('-', '').length;
  const digits = [...String(value).padStart(places, '0')];
  const code = digits.splice(0, digits.length - places).join('') + pattern.replace(/0/g, () => digits.shift() ?? '');
  return code === String(value) ? value : code;
}
