import type { LucideIcon } from 'lucide-preact';
import type { ButtonHTMLAttributes, ComponentChildren } from 'preact';
import { shortcutOf } from '../commands/keys.ts';
import { findCommand, isEnabled, runCommand } from '../state/commands.ts';
import { reportFailure } from '../state/notices.ts';

export interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'icon' | 'label'> {
  /** If it throws or rejects, the author is told why. */
  run?: () => unknown;
  tone?: 'primary' | 'danger' | 'quiet';
  icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  label?: string;
  children?: ComponentChildren;
}

export function Button({ run, tone, icon: Icon, label, children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      class="wb-button"
      data-tone={tone ?? (children ? undefined : 'icon')}
      aria-label={label}
      title={label}
      onClick={run && (() => reportFailure(run))}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden="true" />}
      {children}
    </button>
  );
}

/** Runs a command, and gives its shortcut in the tooltip. */
export function CommandButton({ id, ...props }: ButtonProps & { id: string }) {
  const command = findCommand(id);
  const shortcut = command && shortcutOf(command);
  const name = props.label ?? command?.title;
  return (
    <Button
      run={() => runCommand(id)}
      disabled={!command || !isEnabled(command)}
      title={shortcut ? `${name} (${shortcut})` : name}
      {...props}
    />
  );
}
