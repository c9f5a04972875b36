import type { Diagnostic } from '../../../common/diagnostic.ts';
import { layoutFileOf } from '../../../common/layout.ts';
import type { DocumentRequest } from '../../../common/studio/index.ts';
import { DataCache } from '../data-cache.ts';
import { readLayout } from '../files/layout-state.ts';
import { runDocument } from '../run-document.ts';
import type { JobContext } from './protocol.ts';

export type DocumentJob = DocumentRequest & JobContext;

type RunOptions = Parameters<typeof runDocument>[1];

/** It lasts as long as the worker, so an edit to the source reads no data again. */
const cache = new DataCache();

/** Runs a document as the studio shows it: with unsaved text, and with the inputs that its layout names. */
export function studioRun(
  { root, path, buffers, limits }: DocumentJob,
  options: Pick<RunOptions, 'probes' | 'watch' | 'interrupted' | 'log'> = {},
) {
  const { state, warnings } = readLayout(root, path, buffers);
  const layout = state.status === 'read' ? state.layout : undefined;
  const result = runDocument(path, { root, buffers, limits, cache, inputs: layout?.inputs, ...options });
  const unknownInputs = result.unknownInputs.map(
    (name): Diagnostic => ({
      severity: 'warning',
      span: { file: layoutFileOf(path), start: 0, end: 0 },
      message: `The layout names \`${name}\` as an input, but no top-level \`def\` binds it.`,
    }),
  );
  return { ...result, diagnostics: [...result.diagnostics, ...warnings, ...unknownInputs], layout, layoutState: state };
}
