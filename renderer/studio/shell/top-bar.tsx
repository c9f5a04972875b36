import { Eye, Menu, PanelLeft, Search, Settings, Share, Waypoints } from 'lucide-preact';
import { shortcutOf } from '../commands/keys.ts';
import { Button, CommandButton } from '../controls/button.tsx';
import { commandItems, showMenu } from '../controls/menu.tsx';
import { findCommand, runCommand } from '../state/commands.ts';
import { session } from '../state/host.ts';
import { reportFailure } from '../state/notices.ts';
import { isShown, mode, narrow } from '../state/panes.ts';
import { tabs } from '../state/tabs.ts';

const mainMenu = [
  ['file.new', 'file.new-from-data', 'file.open', 'file.open-folder'],
  ['file.save', 'file.save-as', 'file.export'],
  ['view.palette', 'settings.open'],
  ['help.welcome', 'help.shortcuts'],
];

function showMainMenu({ currentTarget }: { currentTarget: HTMLElement }): void {
  const { left, bottom } = currentTarget.getBoundingClientRect();
  void showMenu({ name: 'Menu', at: { x: left, y: bottom + 4 }, groups: mainMenu.map((ids) => commandItems(...ids)) });
}

export function TopBar() {
  const folder = session.value?.folder;
  const goTo = findCommand('file.go-to');
  const working = tabs.value.length > 0;
  return (
    <header class="wb-top">
      <div>
        <Button icon={Menu} label="Menu" aria-haspopup="menu" onClick={showMainMenu} />
        <CommandButton id="view.files" icon={PanelLeft} label="Files" aria-pressed={isShown('files')} />
        <h1 title={folder?.path}>{folder?.name}</h1>
      </div>
      <button type="button" class="wb-search" onClick={() => reportFailure(() => runCommand('file.go-to'))}>
        <Search size={14} aria-hidden="true" />
        <span>Search files and commands</span> <kbd>{goTo && shortcutOf(goTo)}</kbd>
      </button>
      <div>
        {working && !narrow.value && (
          <CommandButton
            id="view.graph"
            icon={Waypoints}
            tone="quiet"
            aria-pressed={mode.value === 'editing' && isShown('graph')}
          >
            Graph
          </CommandButton>
        )}
        {working && (
          <CommandButton id="view.preview" icon={Eye} tone="quiet" aria-pressed={mode.value === 'preview'}>
            <span class="wb-roomy">Preview</span>
          </CommandButton>
        )}
        <CommandButton id="settings.open" icon={Settings} label="Settings" />
        {working && (
          <CommandButton id="file.export" icon={Share} tone="primary">
            <span class="wb-roomy">Export</span>
          </CommandButton>
        )}
      </div>
    </header>
  );
}
