import { strToU8, zipSync } from 'fflate';
import { columnLetter } from '../wording.ts';

/** Text, a number, a number in a format of `formats` (from 1), or the inside of a `<c` tag as it is stored. */
type Cell = null | string | number | [value: number, format: number] | { stored: string };

interface Sheet {
  name?: string;
  state?: string;
  rows: Cell[][];
  hiddenRows?: number[];
  merges?: string[];
}

interface Book {
  /** Built-in formats by number, and custom ones by their code. */
  formats?: (number | string)[];
  sharedStrings?: string[];
  from1904?: boolean;
}

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const each = <T>(items: T[] | undefined, write: (item: T, at: number) => string) => (items ?? []).map(write).join('');

function cellXml(cell: Cell, address: string): string {
  if (cell === null) return '';
  const open = `<c r="${address}"`;
  if (typeof cell === 'string') return `${open} t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  if (typeof cell === 'number') return `${open}><v>${cell}</v></c>`;
  return Array.isArray(cell) ? `${open} s="${cell[1]}"><v>${cell[0]}</v></c>` : `${open} ${cell.stored}</c>`;
}

function sheetXml({ rows, hiddenRows, merges }: Sheet): string {
  const data = each(rows, (cells, at) => {
    const content = each(cells, (cell, column) => cellXml(cell, `${columnLetter(column)}${at + 1}`));
    return `<row r="${at + 1}" hidden="${hiddenRows?.includes(at + 1) ? 1 : 0}">${content}</row>`;
  });
  return `<worksheet><sheetData>${data}</sheetData>${each(merges, (ref) => `<mergeCell ref="${ref}"/>`)}</worksheet>`;
}

/** The smallest workbook that holds these sheets, stored uncompressed so that a test can damage it. */
export function workbook(sheets: Sheet[], { formats, sharedStrings, from1904 }: Book = {}): Uint8Array {
  const relation = (id: string, type: string) => `<Relationship Id="${id}" Type="x/${type}" Target="${id}.xml"/>`;
  const listed = each(sheets, ({ name, state }, at) => {
    return `<sheet name="${name ?? `Sheet${at + 1}`}" state="${state ?? 'visible'}" r:id="sheet${at}"/>`;
  });
  const custom = each(formats, (format, at) =>
    typeof format === 'string' ? `<numFmt numFmtId="${200 + at}" formatCode="${escaped(format)}"/>` : '',
  );
  const used = each(formats, (format, at) => `<xf numFmtId="${typeof format === 'string' ? 200 + at : format}"/>`);
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${from1904 ? 1 : 0}"/><sheets>${listed}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(sheets, (_, at) => relation(`sheet${at}`, 'worksheet'))}
      ${relation('styles', 'styles')}${relation('strings', 'sharedStrings')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${custom}</numFmts><cellXfs><xf numFmtId="0"/>${used}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${each(sharedStrings, (xml) => `<si>${xml}</si>`)}</sst>`,
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/sheet${at}.xml`, sheetXml(sheet)])),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level: 0 });
}
