import { gate, join } from '../../graph/edges.ts';
import { CHOSEN } from '../../graph/vertex.ts';
import { fingerprint } from '../../values/comparison.ts';
import { cons, hasNext, headOf, ListBuilder, nil, tailOf, walk } from '../../values/lists.ts';
import type { Native } from '../definition.ts';

export const reverse: Native = (g, site, list) => {
  const { items, cells, consulted } = walk(g, site, list);
  if (items.length === 0) return list;
  let reversed = nil(g, site, list, 0);
  for (let index = 0; index < items.length - 1; index++)
    reversed = cons(g, site, cells[index], 0, items[index], reversed);
  // Every position depends on where the list ends, and all are reached through the first cell.
  const mark = g.stack.length;
  for (const cell of consulted) g.stack.push(cell);
  const control = gate(g, site, cells[items.length - 1], mark);
  return cons(g, site, control, consulted.length > 0 ? CHOSEN : 0, items[items.length - 1], reversed);
};

/** Hashes its items, but records what comparing each with all those kept so far would. */
export const nub: Native = (g, site, list) => {
  const seen = new Set<string | number>();
  const built = new ListBuilder(g, site);
  let kept = 0;
  let cell = list;
  for (; hasNext(g, site, cell); cell = tailOf(g, cell)) {
    const item = headOf(g, cell);
    const { key, whole } = fingerprint(g, site, item);
    if (seen.has(key)) {
      g.stack.push(whole);
      if (seen.size === 1) g.stack.push(kept);
      continue;
    }
    kept = join(g, site, kept, whole, 0);
    built.add(item, seen.size === 0 ? cell : join(g, site, kept, cell, 0), seen.size === 0 ? 0 : CHOSEN);
    seen.add(key);
  }
  return built.end(cell, 0);
};
