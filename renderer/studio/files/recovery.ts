import { batch, signal } from '@preact/signals';
import type { Draft } from '../../../common/studio/index.ts';
import { createBuffer } from '../state/buffers.ts';
import { host } from '../state/host.ts';
import { activate, addTab, openBuffer, tabAt, tabs } from '../state/tabs.ts';
import { newDocument } from './creating.ts';
import { readIfPresent } from './disk.ts';
import { draftsSettled } from './drafts.ts';
import { focusEditor, openPlace } from './opening.ts';

/** Unsaved text that an earlier window left behind. */
export const offeredDrafts = signal<readonly Draft[]>([]);

export async function loadDrafts(): Promise<void> {
  offeredDrafts.value = await host.request('drafts/list');
}

export async function discardDraft({ id }: Draft): Promise<void> {
  await host.request('drafts/discard', { id });
  await loadDrafts();
}

async function restoreIntoFile({ path, text, base }: Draft): Promise<void> {
  if (tabAt(path)?.buffer?.unsaved.peek()) return newDocument(text);
  const disk = await readIfPresent(path);
  if (!disk && !tabAt(path)) addTab({ path, buffer: createBuffer(path, null) });
  const buffer = await openBuffer(path);
  batch(() => {
    buffer.text.value = text;
    buffer.missing.value = !disk;
    // The file has changed since the text was left, so saving has to ask before it replaces that change.
    if (disk && disk.version !== base && disk.text !== text) {
      buffer.base.value = null;
      buffer.conflict.value = disk;
    }
    activate(path);
  });
  focusEditor();
}

/** The draft is deleted only once this page's own has taken its text over. */
export async function restoreDraft(draft: Draft): Promise<void> {
  const needsFolder = draft.folder.inside !== '.' && (!draft.untitled || tabs.peek().length === 0);
  const inFolder = needsFolder ? await openPlace(draft.folder).catch(() => 'gone' as const) : true;
  if (!inFolder) return;
  if (draft.untitled || inFolder === 'gone') newDocument(draft.text);
  else await restoreIntoFile(draft).catch(() => newDocument(draft.text));
  if (await draftsSettled()) await discardDraft(draft);
}
