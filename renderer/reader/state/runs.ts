import type { Highlight, Snapshot } from '../../../common/snapshot/index.ts';
import type { Reading } from './reading.ts';

/** Intermediates from one `@doc` that are shown together, by their indexes in dependency order. */
export interface Run {
  /** Stays the same while the selection changes, so that cards stay mounted. */
  key: string;
  doc: number;
  members: number[];
  /** Whether the members are too many to show at once. */
  paged: boolean;
}

/** Up to this many intermediates are each shown, in dependency order. More are grouped by `@doc`. */
export const mostUngrouped = 12;

export const pageSize = 4;

/** The indexes of the intermediates with these ids. Ids that match nothing are passed over. */
export const indexesOf = (snapshot: Snapshot, ids: readonly string[]): number[] =>
  ids.flatMap((id) => snapshot.intermediateWithId(id)?.index ?? []);

/** Leaves out those hidden singly or with their whole `@doc`, and any repeats. */
export function unhidden(snapshot: Snapshot, indexes: readonly number[], hidden: readonly string[]): number[] {
  const singles = new Set(
    indexesOf(
      snapshot,
      hidden.filter((id) => id.includes('#')),
    ),
  );
  const docs = snapshot.data.docs.map(({ key }) => hidden.includes(key));
  const { doc } = snapshot.data.intermediates;
  return [...new Set(indexes)].filter((index) => !docs[doc[index]] && !singles.has(index)).sort((a, b) => a - b);
}

/** With `singly`, intermediates that are few enough each get a run of their own, as the steps of a notebook do. */
export function runsOf(snapshot: Snapshot, indexes: readonly number[], singly = false): Run[] {
  const grouped = indexes.length > mostUngrouped;
  const runs: Run[] = [];
  const byDoc = new Map<number, Run[]>();
  for (const index of indexes) {
    const doc = snapshot.data.intermediates.doc[index];
    const earlier = byDoc.get(doc) ?? [];
    let run = earlier.at(-1);
    if (!run || (!grouped && (singly || run !== runs.at(-1)))) {
      run = { key: `${snapshot.data.docs[doc].key}#${earlier.length}`, doc, members: [], paged: grouped };
      byDoc.set(doc, [...earlier, run]);
      runs.push(run);
    }
    run.members.push(index);
  }
  return runs;
}

/** The intermediates to show with a highlight: those on its way and those pinned, less the hidden. */
export function shownWith({ snapshot, session }: Reading, lit: Highlight): number[] {
  const { pins, hidden } = session.choices.now;
  return unhidden(snapshot, [...lit.intermediates, ...indexesOf(snapshot, pins.value)], hidden.value);
}
