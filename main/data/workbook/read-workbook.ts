import { posix } from 'node:path';
import { DataFault } from '../../../common/data.ts';
import type { Limits } from '../../../common/limits.ts';
import type { TableOptions } from '../options.ts';
import { Grid } from '../table/grid.ts';
import { callWith, counted, listed, quoted, suggestion } from '../wording.ts';
import { Archive } from './archive.ts';
import { isSet, readSheet, type Workbook } from './sheet.ts';
import { readSharedStrings } from './strings.ts';
import { readStyles } from './styles.ts';
import { visitXml } from './xml.ts';

interface Sheet {
  name: string;
  path: string;
  hidden: boolean;
}

const frontMatter = /^\W*(read ?me|cover( sheet| page)?|(table of )?contents|about|notes|metadata|info(rmation)?)\W*$/i;

/** The sheet that the author named, or else the first visible one that holds something and is not front matter. */
export function readWorkbook(file: string, bytes: Uint8Array, options: TableOptions, limits: Limits): Grid {
  const { book, sheets } = openWorkbook(new Archive(file, bytes, limits));
  const read = ({ name, path }: Sheet) => {
    const grid = new Grid('xlsx', file, sheets.length > 1 ? `${file}, sheet ${quoted(name)}` : file, options);
    readSheet(book, path, grid, options, limits);
    return grid;
  };
  if (options.sheet !== undefined) return read(namedSheet(file, sheets, options.sheet));

  const holdsValues = ({ path }: Sheet) => /<(\w+:)?(v|is|f)[\s>]/.test(book.archive.text(path));
  const used = sheets.length === 1 ? sheets : sheets.filter(holdsValues);
  const visible = used.filter(({ hidden }) => !hidden);
  const chosen = visible.find(({ name }) => !frontMatter.test(name.replaceAll('_', ' '))) ?? visible[0] ?? used[0];
  if (!chosen) throw new DataFault(`${file} has no rows`);
  const grid = read(chosen);
  const others = used.filter((sheet) => sheet !== chosen);
  if (others.length > 0) {
    const names = listed(others.map(({ name, hidden }) => quoted(name) + (hidden ? ' (hidden)' : '')));
    const call = callWith('xlsx', file, `sheet: ${JSON.stringify(others[0].name)}`);
    grid.notes.push(`${file}: read the sheet ${quoted(chosen.name)}, and not ${names}. To choose, use ${call}.`);
  }
  return grid;
}

function namedSheet(file: string, sheets: Sheet[], wanted: string | number): Sheet {
  const sheet =
    typeof wanted === 'number' ? sheets[wanted - 1] : sheets.find(({ name }) => name.trim() === wanted.trim());
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  throw new DataFault(
    typeof wanted === 'number'
      ? `${file} has ${counted(sheets.length, 'sheet')}, so there is no sheet ${wanted}`
      : `${file} has no sheet called ${quoted(wanted)}`,
    suggestion(String(wanted), names, 'sheets'),
  );
}

function openWorkbook(archive: Archive): { book: Workbook; sheets: Sheet[] } {
  const main = relations(archive, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  if (main.endsWith('.bin')) throw archive.damaged('it is in the binary .xlsb format');
  if (!archive.has(main)) throw archive.damaged('it is a zip archive of something else');
  const related = relations(archive, main);
  const sheets: Sheet[] = [];
  let from1904 = false;
  visitXml(archive, main, {
    open(tag, attribute) {
      if (tag === 'workbookPr') from1904 ||= isSet(attribute('date1904'));
      const part = tag === 'sheet' ? related.find(({ id }) => id === attribute('id')) : undefined;
      if (part?.type !== 'worksheet') return;
      sheets.push({ name: attribute('name') ?? '', path: part.path, hidden: /hidden/i.test(attribute('state') ?? '') });
    },
  });
  if (sheets.length === 0) throw archive.damaged('it has no worksheets');

  const [strings, styles] = ['sharedStrings', 'styles'].map((kind) => related.find(({ type }) => type === kind)?.path);
  const book = {
    archive,
    from1904,
    strings: strings && archive.has(strings) ? readSharedStrings(archive, strings) : [],
    styles: styles ? readStyles(archive, styles) : [],
  };
  return { book, sheets };
}

/** The parts that `owner` refers to. The package itself is the owner "". */
function relations(archive: Archive, owner: string): { id?: string; type: string; path: string }[] {
  const folder = posix.dirname(owner);
  const list = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const found: ReturnType<typeof relations> = [];
  if (!archive.has(list)) return found;
  visitXml(archive, list, {
    open(tag, attribute) {
      if (tag !== 'Relationship') return;
      const path = posix.resolve('/', folder, attribute('Target') ?? '').slice(1);
      found.push({ id: attribute('Id'), type: posix.basename(attribute('Type') ?? ''), path });
    },
  });
  return found;
}
