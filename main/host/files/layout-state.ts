import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Diagnostic } from '../../../common/diagnostic.ts';
import { layoutFileOf } from '../../../common/layout.ts';
import { parseLayout } from '../../../common/layout-file.ts';
import { decodeSource } from '../../../common/source-text.ts';
import type { Buffers, LayoutState } from '../../../common/studio/index.ts';
import { errorCode, fileFailure } from './failures.ts';

/** A document's layout, and a warning if it has one that cannot be used. */
export function readLayout(
  root: string,
  document: string,
  buffers: Buffers = {},
): { state: LayoutState; warnings: Diagnostic[] } {
  const file = layoutFileOf(document);
  const unusable = (warning: Diagnostic) => ({
    state: { status: 'unusable' as const, message: [warning.message, warning.hint].join(' ').trim() },
    warnings: [warning],
  });
  try {
    const text = buffers[file] ?? decodeSource(readFileSync(resolve(root, file))).text;
    const { layout, problem } = parseLayout(text, file);
    return problem ? unusable(problem) : { state: { status: 'read', layout }, warnings: [] };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { state: { status: 'absent' }, warnings: [] };
    const { message } = fileFailure(error, file, 'read');
    return unusable({ severity: 'warning', span: { file: document, start: 0, end: 0 }, message });
  }
}
