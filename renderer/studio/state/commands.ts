import { signal } from '@preact/signals';

export interface Command {
  /** The native menu names commands by this. */
  id: string;
  title: string;
  /** Shown before the title in the palette, such as "Edit" or "Graph". */
  group: string;
  /** Such as `Mod+Shift+P`, where `Mod` is Command on macOS and Control elsewhere. The first is the one shown. */
  keys?: string[];
  /** The pane handles `keys` itself, so they are shown but not bound. */
  boundByPane?: boolean;
  enabled?: () => boolean;
  run: () => unknown;
}

export const commands = signal<readonly Command[]>([]);

/** Adds commands to the palette and binds their keys. The result takes them out again. */
export function registerCommands(...added: Command[]): () => void {
  commands.value = [...commands.peek().filter(({ id }) => !added.some((command) => command.id === id)), ...added];
  return () => {
    commands.value = commands.peek().filter((command) => !added.includes(command));
  };
}

export const findCommand = (id: string): Command | undefined => commands.value.find((command) => command.id === id);

export const isEnabled = (command: Command): boolean => command.enabled?.() ?? true;

export async function runCommand(id: string): Promise<void> {
  const command = findCommand(id);
  if (command && isEnabled(command)) await command.run();
}
