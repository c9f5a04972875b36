import type { PickPurpose, Place, Session } from '../../../common/studio/index.ts';
import { runCommand } from '../state/commands.ts';
import { host, session } from '../state/host.ts';
import { notify, notifyError } from '../state/notices.ts';
import { browsing, showPane } from '../state/panes.ts';
import { isSourcePath, showFile, tabs } from '../state/tabs.ts';
import { closeTabs } from './closing.ts';
import { savedElsewhere } from './saving.ts';
import { loadTree, tree } from './tree.ts';

/** Waits a frame, since the editor may only now be coming into view. */
export const focusEditor = (): void => void requestAnimationFrame(() => runCommand('editor.focus'));

export async function openFile(path: string, { focus = true } = {}): Promise<void> {
  if (!(await showFile(path))) return;
  if (focus) focusEditor();
  if (isSourcePath(path)) await host.request('recent/add', { path }).catch(() => undefined);
}

export async function enter(opened: Session): Promise<void> {
  session.value = opened;
  await Promise.all([loadTree(), opened.file !== null && openFile(opened.file)]);
  browsing.value = opened.file === null && tree.peek().entries.length > 0;
}

/** Resolves to false if the author chose to stay with their unsaved work. */
export async function openPlace(place: Place): Promise<boolean> {
  if (place.kind === 'file' && place.inside !== null) await openFile(place.inside);
  else if (place.inside === '.') return true;
  else if (await closeTabs(tabs.peek())) await enter(await host.request('session/open', { path: place.path }));
  else return false;
  return true;
}

export async function pickAndOpen(purpose: PickPurpose): Promise<void> {
  const place = await host.request('place/pick', { purpose });
  if (place && (await openPlace(place)) && place.kind === 'folder') showPane('files');
}

export const openSample = async (file: string): Promise<boolean> =>
  openPlace(await host.request('samples/copy', { file }));

export function openWhenAsked(): void {
  host.on('open-requested', ({ place }) => openPlace(place).catch(notifyError));
}

/** Saves, then goes after a file that was saved outside the folder: at once if nothing else is open, or else on request. */
export async function saveAndFollow(saving: () => Promise<boolean>): Promise<void> {
  savedElsewhere.value = undefined;
  await saving();
  const place = savedElsewhere.peek();
  if (!place) return;
  if (tabs.peek().length === 0) return void (await openPlace(place));
  const actions = [{ label: 'Open it', run: () => openPlace(place) }];
  notify({ kind: 'done', text: `Saved ${place.name} outside this folder.`, detail: place.label, actions });
}
