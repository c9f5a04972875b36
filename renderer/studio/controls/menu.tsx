import { useLayoutEffect, useRef } from 'preact/hooks';
import { shortcutOf } from '../commands/keys.ts';
import { Modal, openDialog } from '../dialogs/dialogs.tsx';
import { findCommand, isEnabled } from '../state/commands.ts';
import { reportFailure } from '../state/notices.ts';
import { indexAfterKey } from './arrow-keys.ts';

export interface MenuItem {
  title: string;
  shortcut?: string;
  disabled?: boolean;
  run: () => unknown;
}

export const commandItems = (...ids: string[]): MenuItem[] =>
  ids
    .flatMap((id) => findCommand(id) ?? [])
    .map((command) => ({ ...command, shortcut: shortcutOf(command), disabled: !isEnabled(command) }));

interface MenuProps {
  name: string;
  at: { x: number; y: number };
  groups: MenuItem[][];
}

function Menu({ name, at, groups, close }: MenuProps & { close: (item?: MenuItem) => void }) {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current?.closest('dialog');
    if (!dialog) return;
    dialog.style.left = `${Math.max(4, Math.min(at.x, innerWidth - dialog.offsetWidth - 4))}px`;
    dialog.style.top = `${Math.max(4, Math.min(at.y, innerHeight - dialog.offsetHeight - 4))}px`;
  }, [at]);

  function onKeyDown(event: KeyboardEvent) {
    const items = [...(element.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])];
    const next = indexAfterKey(event.key, items.indexOf(event.target as HTMLElement), items.length, 'column');
    if (next === undefined && event.key !== 'Tab') return;
    event.preventDefault();
    if (next === undefined) close();
    else items[next].focus();
  }

  return (
    <Modal title={name} kind="menu" cancel={() => close()}>
      <div ref={element} role="menu" aria-label={name} onKeyDown={onKeyDown}>
        {groups.map((items, index) => [
          index > 0 && <hr key={index} />,
          items.map((item) => (
            <button
              key={item.title}
              type="button"
              role="menuitem"
              disabled={item.disabled}
              onClick={() => close(item)}
              onPointerMove={({ currentTarget }) => currentTarget.focus()}
            >
              {item.title} {item.shortcut && <kbd>{item.shortcut}</kbd>}
            </button>
          )),
        ])}
      </div>
    </Modal>
  );
}

export async function showMenu(menu: MenuProps): Promise<void> {
  const item = await openDialog<MenuItem>((close) => <Menu {...menu} close={close} />);
  if (item) await reportFailure(item.run);
}
