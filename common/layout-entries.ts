import type { Layout } from './layout.ts';
import { type Place, pathOf, placeAt, type Snapshot } from './snapshot/index.ts';

/** A table's path, less the occurrence if it is in an intermediate, so that all from one `@doc` share their settings. */
export const tableKey = (snapshot: Snapshot, table: Place): string =>
  pathOf(snapshot, table).replace(/^(@[^#]+)#\d+/, '$1#*');

/** An entry of the layout that names something which the document no longer has. */
export interface UnmatchedEntry {
  setting: 'pins' | 'hidden' | 'tables' | 'selection' | 'compared';
  entry: string;
  message: string;
}

function tablesAt(snapshot: Snapshot, key: string): Place[] {
  const [, doc, steps] = /^@([^#]+)#\*(.*)$/s.exec(key) ?? [];
  if (doc === undefined) return [placeAt(snapshot, key) ?? []].flat();
  const index = snapshot.data.docs.findIndex((candidate) => candidate.key === doc);
  const { doc: docs, occurrence } = snapshot.data.intermediates;
  return [...docs.keys()].flatMap((at) =>
    docs[at] === index ? (placeAt(snapshot, `@${doc}#${occurrence[at]}${steps}`) ?? []) : [],
  );
}

function hasColumn(snapshot: Snapshot, table: Place, column: string): boolean {
  return snapshot.someWithin(table, (place) => snapshot.field(place, column) !== undefined);
}

export function unmatchedEntries(layout: Layout, snapshot: Snapshot): UnmatchedEntry[] {
  const found: UnmatchedEntry[] = [];
  const report = (setting: UnmatchedEntry['setting'], entry: string, what: string) =>
    found.push({ setting, entry, message: `The layout ${what}, which the document does not have. The entry is kept.` });

  for (const id of layout.pins ?? []) {
    if (!snapshot.intermediateWithId(id)) report('pins', id, `pins the intermediate ${id}`);
  }
  for (const id of layout.hidden ?? []) {
    const matches = snapshot.intermediateWithId(id) || snapshot.data.docs.some((doc) => doc.key === id);
    if (!matches) report('hidden', id, `hides the intermediate ${id}`);
  }
  for (const setting of ['selection', 'compared'] as const) {
    for (const path of layout[setting] ?? []) {
      if (placeAt(snapshot, path) === undefined) report(setting, path, `selects ${path}`);
    }
  }
  for (const [key, { sort, group }] of Object.entries(layout.tables ?? {})) {
    const tables = tablesAt(snapshot, key);
    const missing = [sort?.column, group].find(
      (column) => typeof column === 'string' && !tables.some((table) => hasColumn(snapshot, table, column)),
    );
    if (tables.length === 0) report('tables', key, `has settings for the table ${key}`);
    else if (missing !== undefined) report('tables', key, `arranges ${key} by the column ${JSON.stringify(missing)}`);
  }
  return found;
}
