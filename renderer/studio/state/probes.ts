import { signal } from '@preact/signals';
import type { Probe } from '../../../common/studio/index.ts';

/** Expressions that the document shows as pinned intermediates. Their spans follow edits to the buffers. */
export const probes = signal<readonly Probe[]>([]);

/** The probe whose value is to be selected once a run has given it. */
export const awaitedProbe = signal<Probe | undefined>(undefined);

const same = ({ span: a, occurrence }: Probe, { span: b, occurrence: other }: Probe) =>
  a.file === b.file && a.start === b.start && a.end === b.end && occurrence === other;

/** Shows one value of an expression in the document, pinned and selected. The span is in the buffer's present text. */
export function traceValue(probe: Probe): void {
  awaitedProbe.value = probe;
  // A probe's intermediate is named by its position, so one that is traced again keeps its place.
  const position = probes.peek().findIndex((other) => same(other, probe));
  probes.value = position < 0 ? [...probes.peek(), probe] : probes.peek().with(position, probe);
}

export function clearProbes(): void {
  awaitedProbe.value = undefined;
  if (probes.peek().length > 0) probes.value = [];
}
