import { effect, untracked } from '@preact/signals';
import { baseName } from '../../../common/file-path.ts';
import { session } from '../state/host.ts';
import { mode, showPane } from '../state/panes.ts';
import { awaitedProbe } from '../state/probes.ts';
import { goodRun } from '../state/run.ts';
import { activeTab } from '../state/tabs.ts';

/** Keeps the window's title, and the pane in front, on what the author is doing. */
export function followAuthor(): void {
  effect(() => {
    const tab = activeTab.value;
    const file = tab && `${tab.buffer?.unsaved.value ? '● ' : ''}${baseName(tab.path)}`;
    document.title = [file, session.value?.folder.name, 'Headwater'].filter(Boolean).join(' – ');
  });
  effect(() => {
    if (mode.value === 'preview' && !goodRun.value) mode.value = 'editing';
    if (mode.value === 'welcome' && !activeTab.value) mode.value = 'editing';
  });
  effect(() => {
    if (awaitedProbe.value) untracked(() => showPane('document'));
  });
}
