import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { FileContent } from '../../../common/studio/index.ts';

/** The text of one open file. Renaming the file, or saving it under another name, gives a new buffer. */
export interface TextBuffer {
  readonly path: string;
  /** It has never been saved, and `path` names nothing on disk. */
  readonly untitled: boolean;
  /** The editor writes each edit here, and shows what anything else writes. */
  readonly text: Signal<string>;
  /** What the text was edited from, or null if that is not known. */
  readonly base: Signal<FileContent | null>;
  /** What the file now holds, when it has changed on disk under an edited buffer. */
  readonly conflict: Signal<FileContent | undefined>;
  /** The file has gone from the disk. */
  readonly missing: Signal<boolean>;
  /** Closing it would lose text. */
  readonly unsaved: ReadonlySignal<boolean>;
}

export function createBuffer(path: string, content: FileContent | null, { untitled = false } = {}): TextBuffer {
  const text = signal(content?.text ?? '');
  const base = signal(content);
  const conflict = signal<FileContent | undefined>(undefined);
  const missing = signal(false);
  const unsaved = computed(() => missing.value || text.value !== ((conflict.value ?? base.value)?.text ?? ''));
  return { path, untitled, text, base, conflict, missing, unsaved };
}
