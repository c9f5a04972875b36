import { signal } from '@preact/signals';
import { baseName } from '../../../common/file-path.ts';
import type { FileVersion, Place } from '../../../common/studio/index.ts';
import { ask } from '../dialogs/ask.tsx';
import { createBuffer, type TextBuffer } from '../state/buffers.ts';
import { runCommand } from '../state/commands.ts';
import { host } from '../state/host.ts';
import { dismiss, messageOf, type Notice, notify } from '../state/notices.ts';
import { activate, removeTab, replaceTab, tabAt } from '../state/tabs.ts';
import { inTurn, rebase } from './disk.ts';

/** The last file saved outside the opened folder. */
export const savedElsewhere = signal<Place | undefined>(undefined);

const failures = new WeakMap<TextBuffer, Notice>();

async function showAndSaveAs({ path }: TextBuffer): Promise<void> {
  if (!tabAt(path)) return;
  activate(path);
  await runCommand('file.save-as');
}

/** Gives false, with a message, if `write` fails. The buffer is untouched, so nothing is lost. */
async function attempt(buffer: TextBuffer, write: () => Promise<boolean>): Promise<boolean> {
  const earlier = failures.get(buffer);
  if (earlier) dismiss(earlier);
  try {
    return await write();
  } catch (error) {
    const notice: Notice = {
      kind: 'error',
      text: `${messageOf(error)} Your text is still here.`,
      actions: [{ label: 'Save as…', run: () => showAndSaveAs(buffer) }],
    };
    failures.set(buffer, notice);
    notify(notice);
    return false;
  }
}

const writeOver = (buffer: TextBuffer, replaced?: FileVersion): Promise<boolean> =>
  inTurn(buffer, async () => {
    const text = buffer.text.peek();
    const base = replaced ?? (buffer.missing.peek() ? null : (buffer.base.peek()?.version ?? null));
    const result = await host.request('files/save', { path: buffer.path, text, base });
    if (result.outcome === 'saved') rebase(buffer, { text, version: result.version, readOnly: false });
    else buffer.conflict.value = result.disk;
    return result.outcome === 'saved';
  });

/** Resolves to whether the text is now on disk. */
export function save(buffer: TextBuffer): Promise<boolean> {
  if (buffer.untitled) return saveAs(buffer);
  return attempt(buffer, async () => {
    if (!buffer.unsaved.peek()) return true;
    let replaced: FileVersion | undefined;
    while (!(await writeOver(buffer, replaced))) {
      replaced = buffer.conflict.peek()?.version;
      const answer = await ask({
        title: `${baseName(buffer.path)} has changed on disk`,
        text: 'Saving will replace those changes with your text.',
        choices: [{ id: 'replace', label: 'Replace', tone: 'danger' }],
      });
      if (!answer) return false;
    }
    return true;
  });
}

/** A file outside the folder cannot have a tab, so the buffer's own closes. */
function leaveFor(buffer: TextBuffer, place: Place, saved: string): void {
  if (buffer.text.peek() === saved) removeTab(buffer.path);
  savedElsewhere.value = place;
}

export const saveAs = (buffer: TextBuffer): Promise<boolean> =>
  attempt(buffer, async () => {
    const place = await host.request('place/pick', { purpose: 'save', suggested: buffer.path });
    if (!place) return false;
    const other = tabAt(place.inside ?? undefined)?.buffer;
    if (other && other !== buffer && other.unsaved.peek()) {
      throw new Error(`${place.name} is open with unsaved changes of its own. Save or close it first.`);
    }
    const text = buffer.text.peek();
    const result = await inTurn(buffer, () => host.request('files/save', { path: place.path, text, base: null }));
    if (result.outcome !== 'saved') throw new Error(`${place.name} changed on disk while it was being saved.`);
    const content = { text, version: result.version, readOnly: false };
    if (place.inside === null) leaveFor(buffer, place, text);
    else if (place.inside === buffer.path && !buffer.untitled) rebase(buffer, content);
    else {
      const named = createBuffer(place.inside, content);
      named.text.value = buffer.text.peek();
      replaceTab(buffer.path, { path: named.path, buffer: named });
      await host.request('recent/add', { path: named.path });
    }
    return true;
  });

/** Stops at the first that is not saved. */
export async function saveEach(buffers: readonly TextBuffer[]): Promise<boolean> {
  for (const buffer of buffers) if (!(await save(buffer))) return false;
  return true;
}
