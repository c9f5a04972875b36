import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Reading } from '../state/reading.ts';
import { Button } from './controls.tsx';

/**
 * The panes beside the output. A narrow page puts them after it, and while part of the output is selected it holds
 * them at the foot of the window, so that a reader sees both the selection and what it lit.
 */
export function Sheet({ reading, children }: { reading: Reading; children: ComponentChildren }) {
  const { output, outputEnd } = reading.snapshot;
  const raised = reading.persistent.value.selection.some((place) => place >= output && place < outputEnd);
  const [lowered, setLowered] = useState(false);
  return (
    <aside class="hw-trace" aria-label="Trace" data-sheet={raised ? (lowered ? 'lowered' : 'raised') : undefined}>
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
