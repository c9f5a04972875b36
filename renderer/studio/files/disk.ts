import { batch } from '@preact/signals';
import { type FileContent, StudioFailure } from '../../../common/studio/index.ts';
import type { TextBuffer } from '../state/buffers.ts';
import { host } from '../state/host.ts';

const turns = new WeakMap<TextBuffer, Promise<unknown>>();

/** A buffer's reads and writes take turns, so that its own save is never taken for an outside change. */
export function inTurn<Result>(buffer: TextBuffer, work: () => Promise<Result>): Promise<Result> {
  const result = (turns.get(buffer) ?? Promise.resolve()).then(work, work);
  turns.set(buffer, result);
  return result;
}

export async function readIfPresent(path: string): Promise<FileContent | null> {
  try {
    return await host.request('files/read', { path });
  } catch (error) {
    if (error instanceof StudioFailure && error.code === 'missing') return null;
    throw error;
  }
}

/** Makes `disk` what the buffer is edited from, leaving its text alone. */
export function rebase(buffer: TextBuffer, disk: FileContent): void {
  batch(() => {
    buffer.base.value = disk;
    buffer.conflict.value = undefined;
    buffer.missing.value = false;
  });
}

export function takeDiskText(buffer: TextBuffer, disk: FileContent): void {
  batch(() => {
    buffer.text.value = disk.text;
    rebase(buffer, disk);
  });
}

/** Brings a buffer up to date with its file, unless that would lose an edit. */
export const refresh = (buffer: TextBuffer): Promise<void> =>
  inTurn(buffer, async () => {
    const disk = await readIfPresent(buffer.path);
    const text = buffer.text.peek();
    const base = buffer.base.peek();
    batch(() => {
      buffer.missing.value = !disk;
      if (!disk) buffer.conflict.value = undefined;
      else if (disk.text === text || disk.version === base?.version) rebase(buffer, disk);
      else if (text === base?.text && !buffer.conflict.peek()) takeDiskText(buffer, disk);
      else buffer.conflict.value = disk;
    });
  });
