import { ArrowDown } from 'lucide-preact';
import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { count } from '../wording.ts';
import { Button } from './controls.tsx';

interface CueProps {
  notebook: RefObject<HTMLElement | null>;
  steps: number;
  onFollow(): void;
}

/** A long output leaves its notebook out of sight, so a selection offers the way there. */
export function NotebookCue({ notebook, steps, onFollow }: CueProps) {
  const [inSight, setInSight] = useState(true);
  useEffect(() => {
    const note = (entries: IntersectionObserverEntry[]) => setInSight(entries[entries.length - 1].isIntersecting);
    const observer = new IntersectionObserver(note, { rootMargin: '0px 0px -80px' });
    if (notebook.current) observer.observe(notebook.current);
    return () => observer.disconnect();
  }, []);
  if (inSight) return null;
  function follow(): void {
    onFollow();
    notebook.current?.focus({ preventScroll: true });
    notebook.current?.scrollIntoView({ behavior: matchMedia('(prefers-reduced-motion)').matches ? 'auto' : 'smooth' });
  }
  return (
    <nav class="hw-notebook-cue" aria-label="Way to the notebook">
      <Button class="hw-primary" icon={ArrowDown} onClick={follow}>
        See how it was made{steps > 0 && `, in ${count(steps, 'step')}`}
      </Button>
    </nav>
  );
}
