import { DataFault, type DataOptions } from '../../common/data.ts';
import { quoted, suggestion } from './wording.ts';

const columnKinds = ['text', 'number', 'date', 'boolean'] as const;
export type ColumnKind = (typeof columnKinds)[number];
export type DecimalMark = '.' | ',';

/** The options of `load_csv_with` and `load_xlsx_with`, checked. Rows are numbered as a spreadsheet shows them. */
export interface TableOptions {
  sheet?: string | number;
  separator?: string;
  encoding?: string;
  pad_rows?: boolean;
  /** Empty when the file has no header. */
  header_row?: number[];
  last_row?: number;
  skip_rows?: number[];
  decimal?: DecimalMark;
  day_first?: boolean;
  missing?: string[];
  types?: Map<string, ColumnKind>;
  rename?: Map<string, string>;
}

interface Rule<T> {
  only?: 'csv' | 'xlsx';
  expects: string;
  /** What pandas, R or a first guess would call it. */
  aliases: string[];
  read(value: unknown): T | undefined;
}

const text = (value: unknown) => (typeof value === 'string' ? value : undefined);
const flag = (value: unknown) => (typeof value === 'boolean' ? value : undefined);
const position = (value: unknown) => (Number.isInteger(value) && Number(value) > 0 ? Number(value) : undefined);

function listOf<T>(value: unknown, read: (item: unknown) => T | undefined): T[] | undefined {
  const items = (Array.isArray(value) ? value : [value]).map(read);
  return items.every((item) => item !== undefined) ? items : undefined;
}

function dictionaryOf<T>(value: unknown, read: (item: unknown) => T | undefined): Map<string, T> | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const entries = new Map<string, T>();
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
    const checked = read(item);
    if (checked === undefined) return undefined;
    entries.set(key, checked);
  }
  return entries;
}

const rules: { [Name in keyof TableOptions]-?: Rule<TableOptions[Name]> } = {
  sheet: {
    only: 'xlsx',
    expects: "a sheet's name, or its position from 1",
    aliases: ['sheet_name', 'worksheet', 'tab'],
    read: (value) => text(value) ?? position(value),
  },
  separator: {
    only: 'csv',
    expects: 'the text between cells, such as ";" or "\\t"',
    aliases: ['sep', 'delimiter', 'delim'],
    read: (value) => (typeof value === 'string' && /^[^"\r\n\ufeff]+$/.test(value) ? value : undefined),
  },
  encoding: { only: 'csv', expects: 'a name such as "windows-1250"', aliases: ['charset', 'codepage'], read: text },
  pad_rows: { only: 'csv', expects: 'True or False', aliases: ['fill', 'ragged'], read: flag },
  header_row: {
    expects: 'a row number from 1, a list of them, or 0 if there is no header',
    aliases: ['header', 'headers', 'skip'],
    read: (value) => (value === 0 ? [] : listOf(value, position)?.sort((a, b) => a - b)),
  },
  last_row: { expects: 'a row number from 1', aliases: ['nrows', 'skipfooter', 'footer'], read: position },
  skip_rows: { expects: 'a list of row numbers from 1', aliases: [], read: (value) => listOf(value, position) },
  decimal: {
    expects: '"." or ","',
    aliases: ['dec', 'decimal_mark', 'decimal_separator', 'thousands'],
    read: (value) => (value === '.' || value === ',' ? value : undefined),
  },
  day_first: { expects: 'True or False', aliases: ['date_format', 'parse_dates'], read: flag },
  missing: {
    expects: 'a list of the cells that mean None, such as ["x", -999]',
    aliases: ['na', 'na_values', 'null_values'],
    read: (value) => listOf(value, (item) => (typeof item === 'number' ? String(item) : text(item)?.trim())),
  },
  types: {
    expects: 'a dictionary from column names to "text", "number", "date" or "boolean"',
    aliases: ['dtype', 'dtypes', 'col_types', 'column_types'],
    read: (value) => dictionaryOf(value, (item) => columnKinds.find((kind) => kind === item)),
  },
  rename: {
    expects: 'a dictionary from column letters or names to new names, such as { "C": "price" }',
    aliases: ['names', 'columns', 'col_names'],
    read: (value) => dictionaryOf(value, (item) => text(item) || undefined),
  },
};

export function checkOptions(format: 'csv' | 'xlsx', file: string, given: DataOptions): TableOptions {
  const offered = new Map<string, Rule<unknown>>(
    Object.entries(rules).filter(([, rule]) => (rule.only ?? format) === format),
  );
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    const rule = offered.get(name);
    if (!rule) {
      const meant = [...offered].find(([, { aliases }]) => aliases.includes(name))?.[0];
      throw new DataFault(
        `${file}: load_${format}_with has no option ${quoted(name)}`,
        suggestion(meant ?? name, [...offered.keys()], 'options'),
      );
    }
    options[name] = rule.read(value);
    if (options[name] === undefined) throw new DataFault(`${file}: the option ${name} must be ${rule.expects}`);
  }
  return options;
}
