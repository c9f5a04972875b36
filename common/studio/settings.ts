import type { Limits } from '../limits.ts';

export interface Settings {
  theme: 'system' | 'light' | 'dark';
  limits: Limits;
  /** The sizes of panes, and whether they show, under names that the page chooses. */
  panes: Record<string, number | boolean | string>;
}

export interface SettingsChange {
  theme?: Settings['theme'];
  limits?: Partial<Limits>;
  panes?: Settings['panes'];
}

export interface SettingsRequests {
  /** `problem` says why the stored settings were passed over. */
  'settings/get': (request: null) => { settings: Settings; problem?: string };
  /** Merges the change, limit by limit and pane by pane. */
  'settings/change': (request: SettingsChange) => Settings;
}
