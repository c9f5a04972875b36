import { lineAndColumn } from '../../../common/source-text.ts';
import { type ExportOptions, type ExportPlan, StudioFailure } from '../../../common/studio/index.ts';
import {
  ExportRefusal,
  loadAssets,
  pageHtml,
  prepareExport,
  suggestedPageName,
  writePage,
} from '../../export/index.ts';
import { RunFault } from '../../runtime/index.ts';
import { fileFailure } from '../files/failures.ts';
import { type DocumentJob, studioRun } from './studio-run.ts';

function prepare(job: DocumentJob, { source, keep }: ExportOptions) {
  const { run, sources, files, layout, diagnostics } = studioRun(job);
  const refusal = (cause: string) => new StudioFailure('refused', `${job.path} cannot be exported. ${cause}`);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) {
    const { line } = lineAndColumn(sources.get(error.span.file) ?? '', error.span.start);
    throw refusal(`There is an error in ${error.span.file}, line ${line}: ${error.message}`);
  }
  if (!run) throw refusal('It has no output: a document ends with an expression.');
  try {
    return prepareExport(
      { root: job.root, file: job.path, run, sources, files, layout },
      { source, keep: (file, column) => keep.some((kept) => kept.file === file && kept.column === column) },
    );
  } catch (fault) {
    throw fault instanceof RunFault ? refusal(fault.diagnostic.message) : fault;
  }
}

export function planExport(job: DocumentJob): ExportPlan {
  const { title, data, sources, images } = prepare(job, { source: true, keep: [] });
  return { title, data, sources, images, suggested: suggestedPageName(job.path) };
}

/** `to` is absolute. Returns the number of bytes. */
export function writeExport(job: DocumentJob & ExportOptions & { to: string; dist: string }): number {
  const prepared = prepare(job, job);
  try {
    return writePage(job.to, pageHtml(prepared, loadAssets(job.dist)), prepared);
  } catch (error) {
    if (!(error instanceof ExportRefusal)) throw error;
    throw error.cause ? fileFailure(error.cause, job.to, 'written') : new StudioFailure('refused', error.message);
  }
}
