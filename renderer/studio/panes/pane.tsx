import type { ComponentChildren } from 'preact';
import type { Pane as PaneName } from '../state/panes.ts';

interface PaneProps {
  name: PaneName;
  label: string;
  /** What its top bar holds. */
  bar: ComponentChildren;
  children: ComponentChildren;
}

export const Pane = ({ name, label, bar, children }: PaneProps) => (
  <section class="wb-pane" data-pane={name} aria-label={label} tabIndex={-1}>
    <div class="wb-pane-bar">{bar}</div>
    {children}
  </section>
);
