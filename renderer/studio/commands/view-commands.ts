import { showSettings, themes } from '../dialogs/settings-dialog.tsx';
import { showShortcuts } from '../dialogs/shortcuts-dialog.tsx';
import { focusEditor } from '../files/opening.ts';
import { runAgain, stopRun } from '../running/runs.ts';
import type { Command } from '../state/commands.ts';
import { editorHidden, focusNextPane, mode, narrow, type OptionalPane, togglePane } from '../state/panes.ts';
import { clearProbes, probes } from '../state/probes.ts';
import { documentPath, goodRun, runStatus } from '../state/run.ts';
import { changeSettings } from '../state/settings.ts';
import { activate, activeTab, tabs } from '../state/tabs.ts';
import { showPalette } from './palette.tsx';

const hasTabs = () => tabs.value.length > 0;

const paneCommand = (pane: OptionalPane, title: string, keys: string): Command => ({
  id: `view.${pane}`,
  title,
  group: 'View',
  keys: [keys],
  enabled: () => pane === 'files' || hasTabs(),
  run: () => togglePane(pane),
});

const tabCommand = (id: string, title: string, keys: string[], step: number): Command => ({
  id,
  title,
  group: 'View',
  keys,
  enabled: () => tabs.value.length > 1,
  run() {
    const all = tabs.peek();
    activate(all[(all.findIndex(({ path }) => path === activeTab.peek()?.path) + step + all.length) % all.length].path);
    focusEditor();
  },
});

function toggleMode(wanted: 'preview' | 'welcome'): void {
  mode.value = mode.peek() === wanted ? 'editing' : wanted;
  if (mode.peek() === 'editing') focusEditor();
}

export function viewCommands(desktop: boolean): Command[] {
  const tabKeys = (native: string, page: string) => (desktop ? [native, `Mod+${page}`] : [`Mod+Alt+${page}`]);
  return [
    {
      id: 'view.palette',
      title: 'Show all commands',
      group: 'View',
      keys: ['Mod+Shift+P', 'F1'],
      run: () => showPalette('>'),
    },
    paneCommand('files', 'Show or hide the files', 'Mod+B'),
    {
      id: 'view.editor',
      title: 'Show or hide the editor',
      group: 'View',
      keys: ['Mod+Shift+E'],
      enabled: () => hasTabs() && !narrow.value,
      run() {
        editorHidden.value = !editorHidden.peek();
        if (!editorHidden.peek()) focusEditor();
      },
    },
    paneCommand('graph', 'Show or hide the graph', 'Mod+Shift+G'),
    paneCommand('problems', 'Show or hide the problems', 'Mod+J'),
    {
      id: 'view.preview',
      title: 'Reader preview',
      group: 'View',
      keys: ['Mod+Shift+Enter'],
      enabled: () => goodRun.value !== undefined,
      run: () => toggleMode('preview'),
    },
    tabCommand('view.next-tab', 'Next tab', tabKeys('Ctrl+Tab', 'PageDown'), 1),
    tabCommand('view.previous-tab', 'Previous tab', tabKeys('Ctrl+Shift+Tab', 'PageUp'), -1),
    { id: 'view.next-pane', title: 'Focus the next pane', group: 'View', keys: ['F6'], run: () => focusNextPane(1) },
    {
      id: 'view.previous-pane',
      title: 'Focus the previous pane',
      group: 'View',
      keys: ['Shift+F6'],
      run: () => focusNextPane(-1),
    },
    {
      id: 'run.again',
      title: 'Run again',
      group: 'Run',
      keys: ['Mod+Enter'],
      enabled: () => documentPath.value !== undefined,
      run: runAgain,
    },
    {
      id: 'run.stop',
      title: 'Stop the run',
      group: 'Run',
      keys: ['Mod+Shift+X'],
      // Only a run that has lasted, or the native menu would be rebuilt at each keystroke.
      enabled: () => runStatus.value.state === 'running' && runStatus.value.progress !== undefined,
      run: stopRun,
    },
    {
      id: 'run.clear-traces',
      title: 'Clear traced values',
      group: 'Run',
      enabled: () => probes.value.length > 0,
      run: clearProbes,
    },
    ...themes.map(({ theme, name }) => ({
      id: `theme.${theme}`,
      title: `${name} theme`,
      group: 'View',
      run: () => changeSettings({ theme }),
    })),
    { id: 'settings.open', title: 'Settings…', group: 'File', keys: ['Mod+,'], run: showSettings },
    { id: 'help.welcome', title: 'Welcome and samples', group: 'Help', run: () => toggleMode('welcome') },
    { id: 'help.shortcuts', title: 'Keyboard shortcuts', group: 'Help', run: showShortcuts },
  ];
}
