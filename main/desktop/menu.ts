import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand, Place } from '../../common/studio/index.ts';

export interface MenuContents {
  mac: boolean;
  commands: readonly MenuCommand[];
  recent: readonly Place[];
  run(id: string): void;
  /** Without a path, it only brings up the window. */
  show(path?: string): void;
}

const separator: Item = { type: 'separator' };

const separated = (groups: Item[][]): Item[] =>
  groups.filter((group) => group.length > 0).flatMap((group, at) => (at > 0 ? [separator, ...group] : group));

const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

/** A single `&` would mark the next letter as the item's key. */
const literal = (label: string) => label.replaceAll('&', '&&');

/** macOS gives a menu's keys to it whatever `registerAccelerator` says, so plain keys such as Escape are left out. */
const isShortcut = (keys = '') => /^(?=.*(Cmd|Command|Ctrl|Control|Alt)\w*\+|(Shift\+)?F\d+$)[ -~]+$/.test(keys);

export function menuTemplate({ mac, commands, recent, run, show }: MenuContents): Item[] {
  const groupsOf = (menu: MenuCommand['menu']): Item[][] => {
    const groups = new Map<string | undefined, Item[]>();
    for (const { id, title, group, accelerator, enabled = true } of commands.filter(
      (command) => command.menu === menu,
    )) {
      // The page handles the keys, as it does in a browser. The menu only shows them.
      const keys = isShortcut(accelerator) ? { accelerator, registerAccelerator: false } : {};
      groups.set(group, [
        ...(groups.get(group) ?? []),
        { id, label: literal(title), enabled, ...keys, click: () => run(id) },
      ]);
    }
    return [...groups.values()];
  };
  const openRecent: Item = {
    label: 'Open Recent',
    enabled: recent.length > 0,
    submenu: recent.map(({ label, path }) => ({ label: literal(label), click: () => show(path) })),
  };
  const [opening = [{ label: 'Open the Studio', click: () => show() }], ...file] = groupsOf('file');
  // Command+W is the page's, for closing a tab.
  const leave: Item = mac ? { role: 'close', accelerator: 'Shift+Command+W' } : { role: 'quit' };
  const menus: [Item, Item[][]][] = [
    [{ label: '&File' }, [[...opening, openRecent], ...file, [leave]]],
    [{ label: '&Edit' }, [roles('undo', 'redo'), roles('cut', 'copy', 'paste', 'selectAll'), ...groupsOf('edit')]],
    [{ label: '&View' }, [...groupsOf('view'), roles('zoomIn', 'zoomOut', 'resetZoom'), roles('togglefullscreen')]],
    [{ label: '&Run' }, groupsOf('run')],
  ];
  const help = separated([...groupsOf('help'), mac ? [] : roles('about')]);
  return [
    ...(mac ? roles('appMenu') : []),
    ...menus
      .filter(([, groups]) => groups.length > 0)
      .map(([menu, groups]) => ({ ...menu, submenu: separated(groups) })),
    ...(mac ? roles('windowMenu') : []),
    { role: 'help', submenu: help },
  ];
}

/** For text fields and selected prose. The editor draws a menu of its own. */
export function contextMenuTemplate({
  isEditable,
  selectionText,
}: {
  isEditable: boolean;
  selectionText: string;
}): Item[] {
  if (isEditable) return roles('cut', 'copy', 'paste', 'selectAll');
  return selectionText ? roles('copy') : [];
}
