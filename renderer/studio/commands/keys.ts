import { isDialogOpen } from '../dialogs/dialogs.tsx';
import { type Command, commands, runCommand } from '../state/commands.ts';
import { session } from '../state/host.ts';
import { reportFailure } from '../state/notices.ts';
import { isPressOf, keysLabel } from './key-names.ts';

const isMac = () => session.peek()?.platform === 'mac';

export const shortcutOf = ({ keys }: Command): string | undefined => keys?.[0] && keysLabel(keys[0], isMac());

/** Listens ahead of the editor, so a shortcut does the same wherever the focus is. */
export function bindKeys(): void {
  addEventListener(
    'keydown',
    (event) => {
      // On Windows, AltGr arrives as Control and Alt, and types a character.
      if (event.isComposing || (!isMac() && event.getModifierState?.('AltGraph'))) return;
      const command = commands
        .peek()
        .find(({ keys, boundByPane }) => !boundByPane && keys?.some((shortcut) => isPressOf(shortcut, event, isMac())));
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      if (!isDialogOpen() && !event.repeat) void reportFailure(() => runCommand(command.id));
    },
    { capture: true },
  );
}
