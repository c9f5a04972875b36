/** A table from a CSV file or a worksheet, stored by column. */
export class DataTable {
  constructor(
    readonly columns: string[],
    /** `cells[column][row]`. */
    readonly cells: DataCell[][],
    /** Each row's number in the file, from 1, as a spreadsheet would show it. */
    readonly rowNumbers: ArrayLike<number>,
  ) {}
}

/** `null` is `None`. Numbers are finite, and a whole one up to 2^53 - 1 is an Int. */
export type DataCell = null | boolean | number | string;

/** An object is a `Map` wherever a plain object would not keep its keys in the file's order. */
export type DataValue = DataCell | DataValue[] | DataTable | Map<string, DataValue> | { [key: string]: DataValue };

export type DataFormat = 'csv' | 'json' | 'xlsx';

/** The dictionary given to `load_csv_with` or `load_xlsx_with`, not yet checked. */
export type DataOptions = Record<string, unknown>;

/** A data file that cannot be read as it stands. The message names the file, and the row and column if there is one. */
export class DataFault extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export interface LoadedData {
  value: DataValue;
  /** What the author should know although the file was read, such as a title row that was passed over. */
  notes: string[];
}

export type ColumnType = 'int' | 'float' | 'text' | 'boolean' | 'date' | 'empty' | 'mixed';

/** The top of a data file, for the studio to show. */
export interface DataPreview {
  columns: { name: string; type: ColumnType; missing: number }[];
  rows: DataCell[][];
  rowCount: number;
  notes: string[];
}
