import { DataFault, type DataFormat, type DataOptions, type DataPreview, type LoadedData } from '../../common/data.ts';
import { type Limits, megabyte, raiseLimitHint } from '../../common/limits.ts';
import { readCsv } from './csv/read-csv.ts';
import { checkFileKind } from './file-kind.ts';
import { readJson } from './json/read-json.ts';
import { checkOptions } from './options.ts';
import { previewRecords, previewTable } from './preview.ts';
import { buildTable, type TypedTable } from './table/build-table.ts';
import { readWorkbook } from './workbook/read-workbook.ts';

/** Reads a data file, or throws a `DataFault`. `name` is how messages refer to the file. */
export function readData(
  format: DataFormat,
  name: string,
  bytes: Uint8Array,
  options: DataOptions,
  limits: Limits,
): LoadedData {
  checkFile(format, name, bytes, limits);
  if (format === 'json') return readJson(name, bytes, limits);
  const { table, notes } = readTable(format, name, bytes, options, limits);
  return { value: table, notes };
}

/** The first rows of a file, with the types that `readData` gives its columns. Throws a `DataFault` as that does. */
export function previewData(name: string, bytes: Uint8Array, limits: Limits, maxRows: number): DataPreview {
  const format = dataFormatOf(name) ?? 'csv';
  checkFile(format, name, bytes, limits);
  if (format === 'json') return previewRecords(name, readJson(name, bytes, limits), maxRows);
  return previewTable(readTable(format, name, bytes, {}, limits), maxRows);
}

/** The reader that a file's extension calls for, if it is a data file's. */
export function dataFormatOf(name: string): DataFormat | undefined {
  if (/\.(csv|tsv|tab)$/i.test(name)) return 'csv';
  if (/\.(geo)?json$/i.test(name)) return 'json';
  return /\.xls[xm]?$/i.test(name) ? 'xlsx' : undefined;
}

function checkFile(format: DataFormat, name: string, bytes: Uint8Array, limits: Limits): void {
  if (bytes.length > limits.data * megabyte) {
    const size = Math.ceil((bytes.length / megabyte) * 10) / 10;
    throw new DataFault(`${name} is ${size} MB, over the data limit of ${limits.data} MB`, raiseLimitHint('data'));
  }
  checkFileKind(format, name, bytes);
}

function readTable(
  format: 'csv' | 'xlsx',
  name: string,
  bytes: Uint8Array,
  given: DataOptions,
  limits: Limits,
): TypedTable {
  const options = checkOptions(format, name, given);
  const grid = format === 'csv' ? readCsv(name, bytes, options) : readWorkbook(name, bytes, options, limits);
  return buildTable(grid, options, limits);
}
