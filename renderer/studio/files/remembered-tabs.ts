import { effect } from '@preact/signals';
import * as v from 'valibot';
import { session } from '../state/host.ts';
import { changeSettings, settings } from '../state/settings.ts';
import { activate, activeTab, addTab, isDataPath, openBuffer, tabAt, tabs } from '../state/tabs.ts';
import { tree } from './tree.ts';

const schema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ folder: v.string(), paths: v.array(v.string()), active: v.optional(v.string()) }),
);

const wasReloaded = () =>
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming)?.type === 'reload';

/** Opens the tabs that were open in this folder when the studio was last used. A file that was asked for stays in front. */
export async function reopenTabs(): Promise<void> {
  const stored = v.safeParse(schema, settings.peek().panes.tabs);
  if (!stored.success || stored.output.folder !== session.peek()?.folder.path) return;
  const { paths, active } = stored.output;
  const asked = activeTab.peek();
  if (!asked && !wasReloaded()) return;
  const present = new Set(tree.peek().entries.map(({ path }) => path));
  for (const path of paths.filter((path) => present.has(path) && !tabAt(path))) {
    if (isDataPath(path)) addTab({ path });
    else await openBuffer(path).catch(() => undefined);
  }
  if (wasReloaded() && active && tabAt(active)) activate(active);
}

export function rememberTabs(): void {
  effect(() => {
    // Closing the window closes every tab first, and those are the ones to remember.
    if (tabs.value.length === 0) return;
    const paths = tabs.value.filter(({ buffer }) => !buffer?.untitled).map(({ path }) => path);
    const stored = JSON.stringify({ folder: session.value?.folder.path, paths, active: activeTab.value?.path });
    if (stored !== settings.peek().panes.tabs) void changeSettings({ panes: { tabs: stored } });
  });
}
