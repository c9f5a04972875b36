import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { Reader, type Region } from '../context.ts';
import type { Reading } from '../state/reading.ts';
import type { Side } from '../state/session.ts';
import { viewContext } from '../state/view-context.ts';

interface ZoneProps {
  reading: Reading;
  region: Region;
  side?: Side;
  class: string;
  /** Makes it a landmark. */
  label?: string;
  /** It may scroll, so the keyboard must be able to reach it. */
  scrolls?: boolean;
  children: ComponentChildren;
}

/** A part of the page whose views all share one region. */
export function Zone({ reading, region, side, label, scrolls, children, class: name }: ZoneProps) {
  const context = useMemo(() => viewContext(reading, region, side), [reading, region, side]);
  const isMain = region === 'output' && reading.session.options.frame === 'page';
  const Tag = isMain ? 'main' : label ? 'section' : 'div';
  return (
    <Tag class={name} data-region={region} aria-label={label} tabIndex={scrolls ? 0 : undefined}>
      <Reader.Provider value={context}>{children}</Reader.Provider>
    </Tag>
  );
}
