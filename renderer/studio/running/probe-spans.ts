import { effect } from '@preact/signals';
import { probes } from '../state/probes.ts';
import { buffers } from '../state/tabs.ts';
import { stretchedSpan } from '../state/text-change.ts';

/** Keeps each probe on its expression as the text changes, and drops one whose expression has gone. */
export function moveProbesWithEdits(): void {
  let previous = new Map<string, string>();
  effect(() => {
    const texts = new Map(buffers.value.map(({ path, text }) => [path, text.value]));
    const moved = probes.peek().flatMap((probe) => {
      const before = previous.get(probe.span.file);
      const after = texts.get(probe.span.file);
      const span = after === undefined ? undefined : stretchedSpan(probe.span, before ?? after, after);
      return span === probe.span ? probe : span ? { ...probe, span } : [];
    });
    previous = texts;
    if (probes.peek().some((probe, index) => probe !== moved[index])) probes.value = moved;
  });
}
