import { computed, signal } from '@preact/signals';
import type { Place } from '../../../common/snapshot/index.ts';
import { goodRun } from './run.ts';

const none: readonly Place[] = [];
const chosen = signal<{ run: number | undefined; places: readonly Place[] }>({ run: undefined, places: none });

/** The persistent selection that the document, the editor and the graph share, as places of `goodRun`'s snapshot. */
export const selection = computed(() => (chosen.value.run === goodRun.value?.id ? chosen.value.places : none));

/** Replaces the selection in every pane. */
export function select(places: readonly Place[]): void {
  const present = selection.peek();
  if (places.length === present.length && places.every((place, index) => place === present[index])) return;
  chosen.value = { run: goodRun.peek()?.id, places };
}
