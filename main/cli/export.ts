import { layoutFileOf } from '../../common/layout.ts';
import { unmatchedEntries } from '../../common/layout-entries.ts';
import { Snapshot } from '../../common/snapshot/index.ts';
import {
  type EmbeddedData,
  ExportRefusal,
  loadAssets,
  type PreparedExport,
  pageHtml,
  prepareExport,
  writePage,
} from '../export/index.ts';
import { CommandDocument } from './document.ts';
import { exportReport } from './export-report.ts';
import { Failure, WrongCall } from './faults.ts';
import type { Jobs } from './jobs.ts';
import { printLines, progress, warn } from './output.ts';
import { listed } from './select.ts';

/** `--keep` takes a column's name, or `FILE:COLUMN` where files share one. */
const names = (wanted: string, file: string, column: string) => wanted === column || wanted === `${file}:${column}`;

function checkKept(keep: readonly string[], data: readonly EmbeddedData[]): void {
  for (const wanted of keep) {
    if (data.some(({ file, columns }) => columns.some(({ name }) => names(wanted, file, name)))) continue;
    const known = data.map(({ file, columns }) => `${file} has ${listed(columns.map(({ name }) => name))}.`);
    throw new WrongCall(`No data file has a column ${JSON.stringify(wanted)} to keep.`, known.join(' '));
  }
}

function warnOfUnmatchedEntries(layoutFile: string, { details: { layout }, snapshot, data }: PreparedExport): void {
  if (!layout) return;
  const leftOut = data.flatMap(({ columns }) => columns.filter(({ embedded }) => !embedded));
  for (const { entry, message } of unmatchedEntries(layout, new Snapshot(snapshot))) {
    const column = leftOut.find(({ name }) => message.includes(JSON.stringify(name)) || entry.endsWith(`.${name}`));
    const name = JSON.stringify(column?.name);
    const cause = `The layout uses the column ${name}, which is left out.\nhint: To embed it, add --keep ${name}.`;
    warn(`${layoutFile}: warning: ${column ? cause : message}`);
  }
}

function write(output: string, html: string, prepared: PreparedExport): number {
  try {
    return writePage(output, html, prepared);
  } catch (error) {
    if (!(error instanceof ExportRefusal)) throw error;
    throw error.cause ? new Failure(error.message) : new WrongCall(error.message);
  }
}

export function exportPage(job: Jobs['export']): void {
  const document = new CommandDocument(job);
  const finished = document.evaluate(document.readLayout());
  const keep = (file: string, column: string) => job.keepAll || job.keep.some((wanted) => names(wanted, file, column));
  const prepared = document.contract(finished, () =>
    prepareExport({ ...finished, root: document.root, file: document.file }, { source: job.source, keep }),
  );
  document.follow(prepared.ownFiles);
  checkKept(job.keep, prepared.data);
  warnOfUnmatchedEntries(document.shownPath(layoutFileOf(document.file)), prepared);

  progress(`Writing ${job.output}`);
  const bytes = write(job.output, pageHtml(prepared, loadAssets(job.dist)), prepared);
  printLines(exportReport(prepared, job.output, bytes));
}
