import { lastAtMost } from '../../../common/snapshot/snapshot.ts';
import type { Run } from '../evaluate.ts';
import { pushEdges } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { IntList } from '../graph/int-list.ts';
import { CONS, COPY, DICTIONARY, STRING, type Vertex } from '../graph/vertex.ts';
import { argumentOf, constructorOf } from '../values/constructors.ts';
import { entriesOf, valueAt } from '../values/dictionaries.ts';
import { walk } from '../values/lists.ts';
import { partsOf } from '../values/parts.ts';
import { stringOf } from '../values/scalars.ts';

/** What a reader sees of a value: some parts whole, and of some containers only their own vertex. */
function inSight(g: Graph, value: Vertex): { whole: Vertex[]; bare: Vertex[] } {
  const table = constructorOf(g, value)?.name === 'Table' ? argumentOf(g, value, 0) : 0;
  const field = (key: string) => (g.kind(table) === DICTIONARY ? valueAt(g, table, key) : 0);
  const [rows, columns] = [field('rows'), field('columns')];
  if (g.kind(rows) !== CONS || g.kind(columns) !== CONS) return { whole: partsOf(g, value), bare: [] };

  // A `Table` shows only the columns that it names.
  const named = [...walk(g, 0, columns).items, field('sort_by'), field('group_by')];
  const texts = named.flatMap((name) => (g.kind(name) === STRING ? [stringOf(g, name)] : []));
  const keys = new Set(texts.flatMap((text) => [text, text.replace(/^-/, '')]));
  const { items, cells } = walk(g, 0, rows);
  const fieldsOf = (row: Vertex) =>
    g.kind(row) === DICTIONARY
      ? entriesOf(g, row).flatMap((entry) => (keys.has(entry.key) ? [entry.value] : []))
      : [row];
  const settings = entriesOf(g, table).flatMap((entry) => (entry.key === 'rows' ? [] : [entry.value]));
  return { whole: settings.concat(items.flatMap(fieldsOf)), bare: [table].concat(cells, items) };
}

/** Marks all that the output depends on, and the paragraphs of the intermediates on its way. */
export function findUsed({ graph: g, recording, output }: Run): { used: Uint8Array; onTheWay: Uint8Array } {
  const used = new Uint8Array(g.count);
  const shown = new Uint8Array(g.count);
  const onTheWay = new Uint8Array(recording.doc.length);
  const starts = recording.value.view();
  const values = [output];
  const pending = new IntList();
  for (let value = values.pop(); value !== undefined; value = values.pop()) {
    if (shown[value]) continue;
    shown[value] = 1;
    const { whole, bare } = inSight(g, value);
    for (const part of whole) values.push(part);
    for (const vertex of [value, ...bare]) pending.push(vertex * 4);
    while (pending.length > 0) {
      const vertex = pending.pop() >>> 2;
      if (used[vertex] || vertex === 0) continue;
      used[vertex] = 1;
      pushEdges(g, vertex, pending);
      const index = g.form(vertex) === COPY ? lastAtMost(starts, vertex) : -1;
      if (index < 0 || onTheWay[index]) continue;
      onTheWay[index] = 1;
      values.push(recording.paragraph.items[index]);
    }
  }
  return { used, onTheWay };
}
