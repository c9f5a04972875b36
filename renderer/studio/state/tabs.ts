import { batch, computed, signal } from '@preact/signals';
import { createBuffer, type TextBuffer } from './buffers.ts';
import { host, session } from './host.ts';
import { notifyError } from './notices.ts';
import { showPane } from './panes.ts';

/** A tab without a buffer previews a data file. */
export interface Tab {
  path: string;
  buffer?: TextBuffer;
}

export const tabs = signal<readonly Tab[]>([]);

/** The paths of the tabs, the one shown last coming first. */
export const visits = signal<readonly string[]>([]);

export const tabAt = (path: string | undefined): Tab | undefined => tabs.value.find((tab) => tab.path === path);

export const activeTab = computed(() => tabAt(visits.value[0]));

export const activeBuffer = computed(() => activeTab.value?.buffer);

export const buffers = computed(() => tabs.value.flatMap((tab) => tab.buffer ?? []));

export const unsavedBuffers = computed(() => buffers.value.filter((buffer) => buffer.unsaved.value));

/** The text that the host must read in place of the disk: the `buffers` of a request. */
export const unsavedTexts = (): Record<string, string> =>
  Object.fromEntries(
    buffers.value
      .filter((buffer) => buffer.unsaved.value || buffer.untitled)
      .map((buffer) => [buffer.path, buffer.text.value]),
  );

export const isSourcePath = (path: string): boolean => /\.fld$/i.test(path);

export const isDataPath = (path: string): boolean =>
  /\.(csv|tsv|xlsx|json)$/i.test(path) && !/\.layout\.json$/i.test(path);

export function activate(path: string): void {
  showPane('editor');
  if (visits.peek()[0] !== path) visits.value = [path, ...visits.peek().filter((other) => other !== path)];
}

/** Adds a tab behind the active one. */
export function addTab(tab: Tab): void {
  batch(() => {
    tabs.value = [...tabs.peek(), tab];
    visits.value = [...visits.peek(), tab.path];
  });
}

export function removeTab(path: string): void {
  batch(() => {
    tabs.value = tabs.peek().filter((tab) => tab.path !== path);
    visits.value = visits.peek().filter((other) => other !== path);
  });
}

export function replaceTab(path: string, replacement: Tab): void {
  batch(() => {
    if (replacement.path !== path) removeTab(replacement.path);
    tabs.value = tabs.peek().map((tab) => (tab.path === path ? replacement : tab));
    visits.value = visits.peek().map((other) => (other === path ? replacement.path : other));
  });
}

/** The buffer of a text file, opened in a tab behind the active one if need be. Rejects if it cannot be read. */
export async function openBuffer(path: string): Promise<TextBuffer> {
  const folder = session.peek()?.folder.path;
  const open = tabAt(path)?.buffer;
  if (open) return open;
  const content = await host.request('files/read', { path });
  if (session.peek()?.folder.path !== folder) throw new Error(`The folder was closed before ${path} could be opened.`);
  const meanwhile = tabAt(path);
  if (meanwhile?.buffer) return meanwhile.buffer;
  const buffer = createBuffer(path, content);
  if (meanwhile) replaceTab(path, { path, buffer });
  else addTab({ path, buffer });
  return buffer;
}

/** Shows a file in the active tab. If it cannot be opened, says why and gives false. */
export async function showFile(path: string): Promise<boolean> {
  try {
    if (!isDataPath(path)) await openBuffer(path);
    else if (!tabAt(path)) addTab({ path });
  } catch (error) {
    notifyError(error);
    return false;
  }
  activate(path);
  return true;
}
