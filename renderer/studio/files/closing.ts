import { batch, computed, effect } from '@preact/signals';
import { baseName } from '../../../common/file-path.ts';
import { ask } from '../dialogs/ask.tsx';
import { host, session } from '../state/host.ts';
import { notifyError } from '../state/notices.ts';
import { removeTab, type Tab, tabs, unsavedBuffers } from '../state/tabs.ts';
import { draftsSettled } from './drafts.ts';
import { saveEach } from './saving.ts';

/** Asks about unsaved text first. Resolves to whether the tabs were closed. */
export async function closeTabs(closing: readonly Tab[]): Promise<boolean> {
  const unsaved = closing.flatMap(({ buffer }) => (buffer?.unsaved.peek() ? buffer : []));
  const staying = tabs.peek().filter((tab) => !closing.includes(tab));
  if (unsaved.length > 0) {
    const names = unsaved.map(({ path }) => baseName(path));
    const answer = await ask({
      title: `Save changes to ${names.length === 1 ? names[0] : `${names.length} files`}?`,
      text: `${names.length === 1 ? 'Your changes' : `Your changes to ${new Intl.ListFormat('en-GB').format(names)}`} will be lost if you don't save them.`,
      choices: [
        { id: 'discard', label: "Don't save" },
        { id: 'save', label: names.length === 1 ? 'Save' : 'Save all', tone: 'primary' },
      ],
    });
    if (!answer || (answer === 'save' && !(await saveEach(unsaved)))) return false;
  }
  // Saving untitled text gives it a new tab, which is to close too.
  const closes = (tab: Tab) => closing.includes(tab) || !(staying.includes(tab) || tab.buffer?.unsaved.peek());
  batch(() => {
    for (const tab of tabs.peek().filter(closes)) removeTab(tab.path);
  });
  await draftsSettled();
  return true;
}

export function guardWindow(): void {
  const unsaved = computed(() => unsavedBuffers.value.length > 0);
  effect(() => void host.request('window/state', { unsaved: unsaved.value }).catch(() => undefined));
  addEventListener('beforeunload', (event) => {
    if (unsaved.peek() && session.peek()?.shell === 'browser') event.preventDefault();
  });
  let asking = false;
  host.on('close-requested', async () => {
    if (asking) return;
    asking = true;
    const close = await closeTabs(tabs.peek());
    asking = false;
    await host.request('window/close', { close }).catch(notifyError);
  });
}
