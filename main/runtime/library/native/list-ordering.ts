import { addMany, gate, ifChosen, join, joinAll } from '../../graph/edges.ts';
import type { Graph } from '../../graph/graph.ts';
import { CHOSEN, isNumberKind, isScalarKind, JUNCTION, type SiteId, type Vertex } from '../../graph/vertex.ts';
import { fingerprint, order } from '../../values/comparison.ts';
import { record } from '../../values/dictionaries.ts';
import { appendCell, appendNil, ListBuilder, listOf, walk } from '../../values/lists.ts';
import { everyPart } from '../../values/parts.ts';
import { numberOf } from '../../values/scalars.ts';
import type { Native } from '../definition.ts';

function sortedPositions(g: Graph, site: SiteId, keys: Vertex[]): number[] {
  const positions = keys.map((_, position) => position);
  if (keys.every((key) => isNumberKind(g.kind(key)))) {
    const numbers = Float64Array.from(keys, (key) => numberOf(g, key));
    return positions.sort((a, b) => numbers[a] - numbers[b]);
  }
  return positions.sort((a, b) => {
    g.work(site, 1);
    return order(g, site, keys[a], keys[b]);
  });
}

/** In a merge sort every key reaches the cells of the result through some comparison, so here they all depend on all. */
export const sortOn: Native = (g, site, keyList, list) => {
  const { items, cells } = walk(g, site, list);
  if (items.length < 2) return list;
  const keys = walk(g, site, keyList).items;
  const sorted = sortedPositions(g, site, keys).map((position) => items[position]);
  const compared = keys.map((key) => (isScalarKind(g.kind(key)) ? key : joinAll(g, site, everyPart(g, site, key))));
  return listOf(g, site, addMany(g, site, JUNCTION, 0, { control: compared.concat(cells) }), CHOSEN, sorted);
};

interface Group {
  key: Vertex;
  /** What puts the group at its position. */
  control: Vertex;
  first: Vertex;
  last: Vertex;
}

/** A row's cell depends on its own key. It consults every earlier key, since any of those could move it. */
export const group: Native = (g, site, keyList, list) => {
  const { items, cells } = walk(g, site, list);
  const keys = walk(g, site, keyList).items;
  const groups = new Map<string | number, Group>();
  const mark = g.stack.length;
  let earlier = 0;
  for (const [index, item] of items.entries()) {
    const { key, whole } = fingerprint(g, site, keys[index]);
    if (earlier !== 0) g.stack.push(earlier);
    const control = gate(g, site, join(g, site, whole, cells[index], 0), mark);
    const found = groups.get(key);
    const cell = appendCell(g, site, found?.last ?? 0, mark, control, CHOSEN, item);
    if (found) found.last = cell;
    else groups.set(key, { key: keys[index], control, first: cell, last: cell });
    earlier = control;
  }
  const end = cells[items.length];
  if (earlier !== 0) g.stack.push(earlier);
  const ending = gate(g, site, end, mark);
  const shape = g.tables.shape(['key', 'rows']);
  const built = new ListBuilder(g, site);
  for (const { key, control, first, last } of groups.values()) {
    appendNil(g, site, last, mark, ending, CHOSEN);
    built.add(record(g, site, control, 0, shape, [key, first]), control, CHOSEN);
  }
  return built.end(ending, items.length > 0 || ifChosen(g, end) !== 0 ? CHOSEN : 0);
};
