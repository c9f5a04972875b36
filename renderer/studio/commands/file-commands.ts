import { baseName } from '../../../common/file-path.ts';
import { pickDataAndStart } from '../data/adding.ts';
import { ask } from '../dialogs/ask.tsx';
import { showExport } from '../dialogs/export-dialog.tsx';
import { offerDrafts } from '../dialogs/recovery-dialog.tsx';
import { closeTabs } from '../files/closing.ts';
import { newDocument, rename } from '../files/creating.ts';
import { inTurn, takeDiskText } from '../files/disk.ts';
import { pickAndOpen, saveAndFollow } from '../files/opening.ts';
import { offeredDrafts } from '../files/recovery.ts';
import { save, saveAs, saveEach } from '../files/saving.ts';
import type { TextBuffer } from '../state/buffers.ts';
import type { Command } from '../state/commands.ts';
import { host } from '../state/host.ts';
import { documentPath } from '../state/run.ts';
import { activeBuffer, activeTab, tabs, unsavedBuffers } from '../state/tabs.ts';
import { showPalette } from './palette.tsx';

/** A command that needs something, such as a buffer, and is enabled while there is one. */
const needing = <Subject>(subject: () => Subject | undefined | false, run: (subject: Subject) => unknown) => ({
  enabled: () => Boolean(subject()),
  run() {
    const present = subject();
    return present && run(present);
  },
});

async function revert(buffer: TextBuffer): Promise<void> {
  const answer = await ask({
    title: `Go back to the saved ${baseName(buffer.path)}?`,
    text: 'Undo in the editor brings your changes back.',
    choices: [{ id: 'revert', label: 'Revert', tone: 'danger' }],
  });
  if (!answer) return;
  await inTurn(buffer, async () => takeDiskText(buffer, await host.request('files/read', { path: buffer.path })));
}

export function fileCommands(desktop: boolean): Command[] {
  // A browser keeps these keys for its own windows and tabs.
  const reserved = (key: string) => (desktop ? [`Mod+${key}`] : [`Mod+Alt+${key}`]);
  const buffer = () => activeBuffer.value;
  const edited = () => buffer()?.unsaved.value && !buffer()?.untitled && !buffer()?.missing.value && buffer();
  const onDisk = () => !buffer()?.untitled && activeTab.value?.path;
  const commands: Omit<Command, 'group'>[] = [
    { id: 'file.new', title: 'New document', keys: reserved('N'), run: () => newDocument() },
    { id: 'file.new-from-data', title: 'New from a data file…', run: pickDataAndStart },
    { id: 'file.open', title: 'Open a file…', keys: ['Mod+O'], run: () => pickAndOpen('open-file') },
    { id: 'file.open-folder', title: 'Open a folder…', run: () => pickAndOpen('open-folder') },
    { id: 'file.go-to', title: 'Go to a file…', keys: ['Mod+P'], run: () => showPalette('') },
    {
      id: 'file.save',
      title: 'Save',
      keys: ['Mod+S'],
      ...needing(buffer, (active) => saveAndFollow(() => save(active))),
    },
    {
      id: 'file.save-as',
      title: 'Save as…',
      keys: ['Mod+Shift+S'],
      ...needing(buffer, (active) => saveAndFollow(() => saveAs(active))),
    },
    {
      id: 'file.save-all',
      title: 'Save all',
      keys: ['Mod+Alt+S'],
      ...needing(
        () => unsavedBuffers.value.length > 0 && unsavedBuffers.value,
        (all) => saveAndFollow(() => saveEach(all)),
      ),
    },
    { id: 'file.revert', title: 'Revert to the saved file', ...needing(edited, revert) },
    { id: 'file.rename', title: 'Rename this file…', ...needing(onDisk, rename) },
    {
      id: 'file.export',
      title: 'Export as a web page…',
      keys: ['Mod+E'],
      ...needing(() => documentPath.value, showExport),
    },
    {
      id: 'file.close',
      title: 'Close tab',
      keys: reserved('W'),
      ...needing(
        () => activeTab.value,
        (tab) => closeTabs([tab]),
      ),
    },
    { id: 'file.close-all', title: 'Close all tabs', ...needing(() => tabs.value.length > 0 && tabs.value, closeTabs) },
    {
      id: 'file.recover',
      title: 'Recover unsaved work…',
      ...needing(() => offeredDrafts.value.length > 0, offerDrafts),
    },
  ];
  return commands.map((command) => ({ ...command, group: 'File' }));
}
