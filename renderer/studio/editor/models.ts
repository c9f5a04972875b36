import { effect, signal, untracked } from '@preact/signals';
import { editor } from 'monaco-editor/editor';
import type { TextBuffer } from '../state/buffers.ts';
import { host } from '../state/host.ts';
import { notifyError } from '../state/notices.ts';
import { buffers, isSourcePath, openBuffer } from '../state/tabs.ts';
import { changeBetween } from '../state/text-change.ts';
import { fluid } from './language.ts';
import { rangeOf, uriOf } from './spans.ts';

/** The model of each open buffer. It holds the buffer's undo history for as long as the buffer is open. */
export const models = signal<ReadonlyMap<TextBuffer, editor.ITextModel>>(new Map());

/** Models of files that are not open, which Monaco needs in order to show a definition or a reference in place. */
const glimpses = new Map<string, { model: editor.ITextModel; edited: boolean }>();

function createModel(path: string, text: string): editor.ITextModel {
  const model = editor.createModel(text, isSourcePath(path) ? fluid : 'plaintext', uriOf(path));
  // Spans count a line end as one unit, and saving restores the file's own.
  model.setEOL(editor.EndOfLineSequence.LF);
  model.detectIndentation(true, 2);
  return model;
}

/** Makes one step that can be undone, and leaves the cursor and marks outside the change where they are. */
function showText(model: editor.ITextModel, text: string): void {
  const change = changeBetween(model.getValue(), text);
  if (!change) return;
  const range = rangeOf(model, { file: '', start: change.start, end: change.oldEnd });
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: text.slice(change.start, change.newEnd) }], () => null);
  model.pushStackElement();
}

function modelOf(buffer: TextBuffer): editor.ITextModel {
  const glimpse = glimpses.get(buffer.path);
  glimpses.delete(buffer.path);
  const model = glimpse?.model ?? createModel(buffer.path, buffer.text.peek());
  if (glimpse?.edited) buffer.text.value = model.getValue();
  let shown: string | undefined;
  model.onDidChangeContent(() => {
    shown = model.getValue();
    buffer.text.value = shown;
  });
  const stop = effect(() => {
    const text = buffer.text.value;
    if (text !== shown) untracked(() => showText(model, text));
  });
  model.onWillDispose(stop);
  return model;
}

export function followBuffers(): () => void {
  return effect(() => {
    const open = buffers.value;
    untracked(() => {
      const known = models.value;
      for (const [buffer, model] of known) if (!open.includes(buffer)) model.dispose();
      models.value = new Map(open.map((buffer) => [buffer, known.get(buffer) ?? modelOf(buffer)]));
    });
  });
}

/** A model of any file, without opening a tab for it unless the author edits it. */
export async function modelAt(path: string): Promise<editor.ITextModel> {
  const isOpen = () => buffers.peek().some((buffer) => buffer.path === path);
  const content = isOpen() ? undefined : await host.request('files/read', { path });
  const present = editor.getModel(uriOf(path));
  if (present && (isOpen() || present.getValue() === content?.text || glimpses.get(path)?.edited)) return present;
  present?.dispose();
  const glimpse = { model: createModel(path, content?.text ?? ''), edited: false };
  glimpses.set(path, glimpse);
  const listener = glimpse.model.onDidChangeContent(() => {
    listener.dispose();
    glimpse.edited = true;
    openBuffer(path).catch(notifyError);
  });
  return glimpse.model;
}
