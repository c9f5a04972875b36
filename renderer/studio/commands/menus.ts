import { computed, effect } from '@preact/signals';
import type { MenuCommand } from '../../../common/studio/index.ts';
import { isDialogOpen } from '../dialogs/dialogs.tsx';
import { findCommand, isEnabled, runCommand } from '../state/commands.ts';
import { host } from '../state/host.ts';
import { reportFailure } from '../state/notices.ts';

/** The commands of each native menu, in groups. */
const menus: Record<MenuCommand['menu'], string[][]> = {
  file: [
    ['file.new', 'file.new-from-data'],
    ['file.open', 'file.open-folder', 'file.go-to'],
    ['file.save', 'file.save-as', 'file.save-all', 'file.revert'],
    ['file.export'],
    ['settings.open'],
    ['file.close'],
  ],
  edit: [
    ['editor.find', 'editor.replace'],
    ['editor.comment', 'editor.rename', 'editor.fix'],
    ['editor.definition', 'editor.references', 'editor.outline'],
  ],
  view: [
    ['view.palette'],
    ['view.files', 'view.editor', 'view.graph', 'view.problems', 'view.preview'],
    ['view.next-tab', 'view.previous-tab'],
    ['theme.system', 'theme.light', 'theme.dark'],
  ],
  run: [['run.again', 'run.stop'], ['run.clear-traces']],
  help: [['help.welcome', 'help.shortcuts', 'file.recover']],
};

function menuCommands(): MenuCommand[] {
  return Object.entries(menus).flatMap(([menu, groups]) =>
    groups.flatMap((ids, group) =>
      ids
        .flatMap((id) => findCommand(id) ?? [])
        .map((command) => ({
          id: command.id,
          title: command.title,
          menu: menu as MenuCommand['menu'],
          group: String(group),
          accelerator: command.keys?.[0].replace('Mod', 'CmdOrCtrl'),
          enabled: isEnabled(command),
        })),
    ),
  );
}

/** Gives the desktop shell its menus, and runs what the author picks from them. */
export function serveMenus(): void {
  // As text, so that the native menu is rebuilt only when something in it has changed.
  const described = computed(() => JSON.stringify(menuCommands()));
  effect(() => void host.request('window/menu', { commands: JSON.parse(described.value) }).catch(() => undefined));
  host.on('command', ({ id }) => isDialogOpen() || reportFailure(() => runCommand(id)));
}
