import type { Layout, Lockable } from '../../../common/layout.ts';
import { type UnmatchedEntry, unmatchedEntries } from '../../../common/layout-entries.ts';
import type { Reading } from './reading.ts';

export function withoutEntries(layout: Layout, entries: readonly Omit<UnmatchedEntry, 'message'>[]): Layout {
  const result = { ...layout };
  const gone = (setting: string) => new Set(entries.flatMap((it) => (it.setting === setting ? it.entry : [])));
  for (const setting of ['pins', 'hidden', 'selection', 'compared'] as const) {
    const dropped = gone(setting);
    result[setting] = (layout[setting] ?? []).filter((entry) => !dropped.has(entry));
  }
  const dropped = gone('tables');
  result.tables = Object.fromEntries(Object.entries(layout.tables ?? {}).filter(([key]) => !dropped.has(key)));
  return result;
}

/** The layout that opens the document as it stands. Stored entries that no longer match are carried over. */
export function currentLayout({ session: { choices, passing }, snapshot }: Reading): Layout {
  const layout = { ...choices.layout, ...choices.current() };
  if (layout.arrangement !== 'comparison') layout.compared = [];
  const isPassing = (entry: string) => passing.has(/^@?([^#]+#\d+)/.exec(entry)?.[1] ?? '');
  const stored = unmatchedEntries(choices.layout, snapshot);
  for (const setting of ['pins', 'hidden', 'selection', 'compared'] as const) {
    const unmatched = unmatchedEntries({ version: layout.version, [setting]: layout[setting] }, snapshot);
    const dropped = new Set(unmatched.map(({ entry }) => entry));
    const kept = stored.filter((it) => it.setting === setting).map(({ entry }) => entry);
    layout[setting] = [...layout[setting].filter((entry) => !dropped.has(entry) && !isPassing(entry)), ...kept];
  }
  return layout;
}

/** A lock fixes its setting as it now stands, and leaves the other defaults alone. */
export function layoutWithLock(reading: Reading, lock: Lockable, locked: boolean): Layout {
  const { layout } = reading.session.choices;
  const locks = (layout.locks ?? []).filter((other) => other !== lock);
  if (!locked) return { ...layout, locks };
  const now = currentLayout(reading);
  return { ...layout, [lock]: now[lock], ...(lock === 'arrangement' && { order: now.order }), locks: [...locks, lock] };
}
