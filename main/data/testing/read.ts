import { DataFault, type DataFormat, type DataOptions, DataTable } from '../../../common/data.ts';
import { defaultLimits, type Limits } from '../../../common/limits.ts';
import { readData } from '../index.ts';

type Content = string | Uint8Array;

/** Reads files called `t.csv`, `t.json` or `t.xlsx`. */
export function reader(format: DataFormat) {
  const read = (content: Content, options: DataOptions = {}, limits: Partial<Limits> = {}) =>
    readData(format, `t.${format}`, Buffer.from(content), options, { ...defaultLimits, ...limits });

  function table(content: Content, options?: DataOptions): DataTable {
    const { value } = read(content, options);
    if (value instanceof DataTable) return value;
    throw new Error('The file is not a table');
  }

  return {
    read,
    table,
    rows(content: Content, options?: DataOptions) {
      const { columns, cells, rowNumbers } = table(content, options);
      return Array.from(rowNumbers, (_, row) => Object.fromEntries(columns.map((name, at) => [name, cells[at][row]])));
    },
    notes: (content: Content, options?: DataOptions) => read(content, options).notes.join('\n'),
    /** The message and, on the next line, the hint. */
    fault(content: Content, options?: DataOptions, limits?: Partial<Limits>): string {
      try {
        read(content, options, limits);
      } catch (error) {
        if (error instanceof DataFault) return `${error.message}\n${error.hint ?? ''}`;
        throw error;
      }
      throw new Error('The file was read without a fault');
    },
  };
}
