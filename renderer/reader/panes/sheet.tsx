import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Reading } from '../state/reading.ts';
import { Button } from './controls.tsx';

/** In a window with fewer pixels of height, a raised sheet would leave too little of the output. */
const shortestForSheet = 460;

/**
 * The panes beside the output. A narrow page puts them after it, and while part of the output is selected it holds
 * them at the foot of the window, so that a reader sees both the selection and what it lit.
 */
export function Sheet({ reading, children }: { reading: Reading; children: ComponentChildren }) {
  const { output, outputEnd } = reading.snapshot;
  const raised = reading.persistent.value.selection.some((place) => place >= output && place < outputEnd);
  const [lowered, setLowered] = useState(false);
  const sheet = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const pane = sheet.current?.closest('[data-frame=pane]');
    if (raised && (pane?.clientHeight ?? innerHeight) < shortestForSheet) setLowered(true);
  }, [raised]);
  return (
    <aside
      class="hw-trace"
      ref={sheet}
      aria-label="Trace"
      data-sheet={raised ? (lowered ? 'lowered' : 'raised') : undefined}
    >
      <Button
        class="hw-handle"
        icon={lowered ? ChevronUp : ChevronDown}
        aria-expanded={!lowered}
        onClick={() => setLowered(!lowered)}
      >
        Where it came from
      </Button>
      <div class="hw-panes">{children}</div>
    </aside>
  );
}
