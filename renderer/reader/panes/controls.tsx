import { ChevronLeft, ChevronRight, type LucideIcon } from 'lucide-preact';
import type { ButtonHTMLAttributes, ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export const lockedNote = 'The author has fixed this';

type ButtonProps = ButtonHTMLAttributes<HTMLButtonElement> & { icon?: LucideIcon; label?: string };

/** With no children it shows its icon alone, and needs a `label`. */
export function Button({ icon: Icon, label, children, class: name = '', ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      class={`${children ? 'hw-button' : 'hw-icon'} ${name}`}
      aria-label={label}
      title={label}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden="true" />}
      {children}
    </button>
  );
}

interface SegmentsProps<Option extends string> {
  label: string;
  names: Record<Option, string>;
  value: Option;
  locked?: boolean;
  onChange(value: Option): void;
}

export function Segments<Option extends string>({ label, names, value, locked, onChange }: SegmentsProps<Option>) {
  return (
    <fieldset class="hw-segments" aria-label={label} disabled={locked} title={locked ? lockedNote : undefined}>
      {(Object.keys(names) as Option[]).map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {names[option]}
        </button>
      ))}
    </fieldset>
  );
}

interface PagerProps {
  /** What is paged through, for the buttons' names. */
  subject: string;
  page: number;
  pages: number;
  onChange(page: number): void;
  children: ComponentChildren;
}

/** It goes round at both ends, so the last of thousands is one click away and no button is disabled under the focus. */
export function Pager({ subject, page, pages, onChange, children }: PagerProps) {
  return (
    <span class="hw-pager">
      <Button icon={ChevronLeft} label={`Previous ${subject}`} onClick={() => onChange((page + pages - 1) % pages)} />
      {children}
      <Button icon={ChevronRight} label={`Next ${subject}`} onClick={() => onChange((page + 1) % pages)} />
    </span>
  );
}

interface MenuProps {
  icon: LucideIcon;
  name: string;
  class: string;
  children: ComponentChildren;
}

/** A button with a panel under it, which closes on Escape or a click elsewhere. */
export function Menu({ icon, name, class: kind, children }: MenuProps) {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!open) return;
    const listeners = new AbortController();
    const options = { signal: listeners.signal, capture: true };
    const closeIfOutside = ({ target }: Event) => menu.current?.contains(target as Node) || setOpen(false);
    const closeOnEscape = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || menu.current?.querySelector('dialog')) return;
      event.preventDefault();
      setOpen(false);
      menu.current?.querySelector('button')?.focus();
    };
    document.addEventListener('pointerdown', closeIfOutside, options);
    document.addEventListener('focusin', closeIfOutside, options);
    document.addEventListener('keydown', closeOnEscape, options);
    return () => listeners.abort();
  }, [open]);
  return (
    <div class={`hw-menu ${kind}`} ref={menu}>
      <Button icon={icon} label={name} aria-expanded={open} onClick={() => setOpen(!open)}>
        <span>{name}</span>
      </Button>
      <div class="hw-menu-panel">{children}</div>
    </div>
  );
}
