import { type DataCell, DataFault } from '../../../common/data.ts';
import type { ColumnKind, TableOptions } from '../options.ts';
import { columnLetter, quoted } from '../wording.ts';
import type { Grid, GridRow } from './grid.ts';

/** One column's cells as written, and the way to speak of them. */
export class Column {
  readonly cells: DataCell[];
  /** The kind that the author gave it. */
  readonly declared: ColumnKind | undefined;

  constructor(
    readonly grid: Grid,
    readonly rows: GridRow[],
    readonly index: number,
    readonly name: string,
    options: TableOptions,
  ) {
    const missing = new Set(options.missing);
    this.declared = options.types?.get(name);
    this.cells = rows.map(({ cells }) => {
      const cell = cells[index] ?? null;
      return missing.size > 0 && missing.has(String(cell)) ? null : cell;
    });
  }

  /** `problem` continues a sentence that starts with the cell. */
  fault(at: number, problem: string, hint: string): DataFault {
    const place = this.grid.at(this.rows[at].number, this.index, this.name);
    return new DataFault(`${place}: ${quoted(this.cells[at])} ${problem}`, hint);
  }

  /** A fault for a cell that is not of its column's kind. */
  stray(at: number, problem: string): DataFault {
    const { number } = this.rows[at];
    const hints = [
      `If it stands for no value, use ${this.grid.call(`missing: [${JSON.stringify(String(this.cells[at]).slice(0, 200))}]`)}.`,
      `To keep the column as written, use ${this.as('text')}.`,
    ];
    if (at === 0 && number > 1) {
      hints.push(
        `If this row is the header, or its second row, use header_row: ${number} or [${number - 1}, ${number}].`,
      );
    } else if (at === this.rows.length - 1) {
      hints.push(`If the table ends above this row, use last_row: ${number - 1}.`);
    }
    return this.fault(at, problem, hints.join(' '));
  }

  /** The cell at `at` and its row, for a message about another. */
  cite(at: number): string {
    return `${quoted(this.cells[at])} in row ${this.rows[at].number}`;
  }

  note(text: string): void {
    this.grid.notes.push(`${this.grid.title}, column ${columnLetter(this.index)} (${quoted(this.name)}): ${text}`);
  }

  /** The option that gives this column a kind. */
  as(kind: ColumnKind): string {
    return `types: { ${JSON.stringify(this.name)}: "${kind}" }`;
  }
}
