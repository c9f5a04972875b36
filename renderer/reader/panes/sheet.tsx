import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './controls.tsx';

/**
 * The panes beside the output. A narrow page puts them after it, and while `raised` holds them at the foot of the
 * window, so that a reader sees both the selection and what it lit. Their size never depends on their contents.
 */
export function Sheet({ raised, children }: { raised: boolean; children: ComponentChildren }) {
  const [lowered, setLowered] = useState(false);
  return (
    <aside class="hw-trace" aria-label="Trace" data-sheet={raised ? (lowered ? 'lowered' : 'raised') : undefined}>
      <Button class="hw-handle" icon={lowered ? ChevronUp : ChevronDown} aria-expanded={!lowered} onClick={() => setLowered(!lowered)}>
        Where it came from
      </Button>
      <div class="hw-panes">{children}</div>
    </aside>
  );
}
