import { effect, untracked } from '@preact/signals';
import type { TextBuffer } from '../state/buffers.ts';
import { documentPath } from '../state/run.ts';
import { activeBuffer, isSourcePath, tabAt, visits } from '../state/tabs.ts';
import { importsFile, isModule } from './source-role.ts';

const sourceAt = (path: string | undefined): TextBuffer | undefined =>
  path !== undefined && isSourcePath(path) ? tabAt(path)?.buffer : undefined;

function chooseDocument(): string | undefined {
  const followed = sourceAt(documentPath.peek());
  const active = sourceAt(activeBuffer.peek()?.path);
  if (active && active === followed) return active.path;
  const isDocument = (buffer: TextBuffer) =>
    !isModule(buffer.text.peek()) && !(followed && importsFile(followed.text.peek(), buffer.path));
  const sources = visits.peek().flatMap((path) => sourceAt(path) ?? []);
  const choice = active && isDocument(active) ? active : (followed ?? sources.find(isDocument) ?? sources[0]);
  return choice?.path;
}

/** Keeps `documentPath` on the document that the author was last in. */
export function followDocument(): void {
  effect(() => {
    void [visits.value, activeBuffer.value?.text.value];
    documentPath.value = untracked(chooseDocument);
  });
}
