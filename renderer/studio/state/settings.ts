import { signal } from '@preact/signals';
import { defaultLimits } from '../../../common/limits.ts';
import type { Settings, SettingsChange } from '../../../common/studio/index.ts';
import { connected, host } from './host.ts';
import { notify, notifyError } from './notices.ts';

export const settings = signal<Settings>({ theme: 'system', limits: defaultLimits, panes: {} });

export async function loadSettings(): Promise<void> {
  const stored = await host.request('settings/get');
  settings.value = stored.settings;
  if (stored.problem) notify({ kind: 'error', text: stored.problem });
}

let lastStored: Promise<unknown> = Promise.resolve();

/** Takes effect at once, and resolves when the host has it too. */
export function changeSettings(change: SettingsChange): Promise<unknown> {
  const { theme, limits, panes } = settings.peek();
  settings.value = {
    theme: change.theme ?? theme,
    limits: { ...limits, ...change.limits },
    panes: { ...panes, ...change.panes },
  };
  lastStored = lastStored
    .then(() => host.request('settings/change', change))
    .catch((error) => {
      if (connected.peek()) notifyError(error);
    });
  return lastStored;
}
