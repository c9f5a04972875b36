import { effect } from '@preact/signals';
import { type DraftText, StudioFailure } from '../../../common/studio/index.ts';
import { connected, host } from '../state/host.ts';
import { messageOf, notify } from '../state/notices.ts';
import { unsavedBuffers } from '../state/tabs.ts';

/** What the host holds, by path. */
const kept = new Map<string, DraftText>();
let sending: Promise<boolean> = Promise.resolve(true);
let timer: ReturnType<typeof setTimeout> | undefined;
let failing = false;

const interval = 150;

const presentDrafts = (): DraftText[] =>
  unsavedBuffers.value.map(({ path, untitled, text, base }) => ({
    path,
    untitled,
    text: text.value,
    base: untitled ? null : (base.value?.version ?? null),
  }));

async function sendChanges(): Promise<boolean> {
  const drafts = presentDrafts();
  try {
    for (const draft of drafts) {
      const earlier = kept.get(draft.path);
      if (earlier?.text === draft.text && earlier.base === draft.base) continue;
      await host.request('drafts/keep', draft);
      kept.set(draft.path, draft);
    }
    for (const path of kept.keys()) {
      if (drafts.some((draft) => draft.path === path)) continue;
      await host.request('drafts/drop', { path });
      kept.delete(path);
    }
    failing = false;
  } catch (error) {
    const shownElsewhere = error instanceof StudioFailure && error.code === 'disconnected';
    if (!failing && !shownElsewhere) {
      notify({ kind: 'error', text: `Unsaved text cannot be backed up. ${messageOf(error)}` });
    }
    failing = true;
  }
  return !failing;
}

/** Resolves to true once the host's drafts are the unsaved buffers as they now stand, and to false if that failed. */
export function draftsSettled(): Promise<boolean> {
  clearTimeout(timer);
  timer = undefined;
  sending = sending.then(sendChanges);
  return sending;
}

/** Gives the host a copy of all unsaved text, a few times a second while it changes. */
export function keepDrafts(): void {
  effect(() => {
    presentDrafts();
    if (connected.value) timer ??= setTimeout(draftsSettled, interval);
  });
}
