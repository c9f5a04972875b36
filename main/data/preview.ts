import {
  type ColumnType,
  type DataCell,
  DataFault,
  type DataPreview,
  type DataValue,
  type LoadedData,
} from '../../common/data.ts';
import type { TypedTable } from './table/build-table.ts';

export function previewTable({ table, types, notes }: TypedTable, maxRows: number): DataPreview {
  const rowCount = table.rowNumbers.length;
  return {
    columns: table.columns.map((name, column) => ({
      name,
      type: types[column],
      missing: table.cells[column].reduce<number>((count, cell) => count + Number(cell === null), 0),
    })),
    rows: Array.from({ length: Math.min(maxRows, rowCount) }, (_, row) => table.cells.map((cells) => cells[row])),
    rowCount,
    notes,
  };
}

/** A JSON list of records as a table. A key that a record lacks counts as missing. */
export function previewRecords(name: string, { value, notes }: LoadedData, maxRows: number): DataPreview {
  if (!Array.isArray(value) || !value.every(isRecord)) {
    throw new DataFault(
      `${name} is not a list of records, so it cannot be shown as a table`,
      `load_json(${JSON.stringify(name)}) reads it as it is.`,
    );
  }
  const columns = new Map<string, DataPreview['columns'][number]>();
  for (const record of value) {
    for (const [key, cell] of entriesOf(record)) {
      const column = columns.get(key) ?? { name: key, type: 'empty', missing: value.length };
      columns.set(key, column);
      if (cell === null) continue;
      column.missing -= 1;
      column.type = widen(column.type, typeOf(cell));
    }
  }
  const rows = value.slice(0, maxRows).map((record) => {
    const cells = new Map(entriesOf(record));
    return Array.from(columns.keys(), (key) => summary(cells.get(key) ?? null));
  });
  return { columns: [...columns.values()], rows, rowCount: value.length, notes };
}

const isRecord = (value: DataValue) => typeof value === 'object' && value !== null && !Array.isArray(value);

const entriesOf = (record: DataValue): Iterable<[string, DataValue]> =>
  record instanceof Map ? record : Object.entries(record ?? {});

function typeOf(value: DataValue): ColumnType {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'int' : 'float';
  if (typeof value === 'string') return /^\d{4}-\d\d-\d\d(T|$)/.test(value) ? 'date' : 'text';
  return typeof value === 'boolean' ? 'boolean' : 'mixed';
}

function widen(known: ColumnType, next: ColumnType): ColumnType {
  if (known === 'empty' || known === next) return next;
  const pair = [known, next].sort().join();
  if (pair === 'float,int') return 'float';
  return pair === 'date,text' ? 'text' : 'mixed';
}

function summary(value: DataValue): DataCell {
  if (value === null || typeof value !== 'object') return value;
  return Array.isArray(value) ? '[…]' : '{…}';
}
