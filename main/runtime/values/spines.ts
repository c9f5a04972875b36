import { addMany, choose, ifChosen, join, joinAll } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { CONS, INT, MADE, NIL, type SiteId, type Vertex } from '../graph/vertex.ts';
import { expectList, holder, tailOf } from './lists.ts';

/** What is known of a long list, so that indexing it or asking its length again takes constant time. */
export interface Spine {
  cells: Vertex[];
  /** For each cell, a junction of the chosen cells between the first and it. */
  passed: Vertex[];
  whole?: { length: number; cells: Vertex };
}

/** A shorter walk is not worth remembering. */
const shortWalk = 12;
const mostSpines = 4096;

function spineOf(g: Graph, list: Vertex): Spine {
  const { spines } = g.tables;
  const first = holder(g, list);
  let spine = spines.get(first);
  if (!spine) {
    if (spines.size === mostSpines) spines.clear();
    spine = { cells: [first], passed: [0] };
    spines.set(first, spine);
  }
  return spine;
}

/** The list from position `index` on, or its end. It consults `because` and the chosen cells on the way. */
export function dropCells(g: Graph, site: SiteId, list: Vertex, index: number, because: Vertex): Vertex {
  expectList(g, site, list);
  if (index <= shortWalk || g.kind(list) === NIL) {
    let cell = list;
    let passed = because;
    for (let at = 0; at < index && g.kind(cell) === CONS; at++, cell = tailOf(g, cell)) {
      passed = join(g, site, passed, ifChosen(g, cell), 0);
    }
    return choose(g, site, cell, passed);
  }
  const { cells, passed } = spineOf(g, list);
  for (let last = cells.length - 1; last < index && g.kind(cells[last]) === CONS; last++) {
    passed.push(last === 0 ? 0 : join(g, site, passed[last], ifChosen(g, cells[last]), 0));
    cells.push(tailOf(g, cells[last]));
    g.work(site, 1);
  }
  const at = Math.min(index, cells.length - 1);
  return choose(g, site, cells[at], join(g, site, because, passed[at], ifChosen(g, list)));
}

/** The number of items, and a junction of all the cells, the end included. */
export function measure(g: Graph, site: SiteId, list: Vertex): { length: number; cells: Vertex } {
  expectList(g, site, list);
  if (g.kind(list) === NIL) return { length: 0, cells: list };
  let whole = g.tables.spines.get(holder(g, list))?.whole;
  if (!whole) {
    const mark = g.stack.length;
    let length = 0;
    for (let cell = list; g.kind(cell) === CONS; length++) {
      cell = tailOf(g, cell);
      if (g.form(cell) !== MADE || g.a(cell) !== 0) g.stack.push(cell);
    }
    g.work(site, length);
    whole = { length, cells: joinAll(g, site, g.stack.dropAbove(mark)) };
    if (length > shortWalk) spineOf(g, list).whole = whole;
  }
  return { length: whole.length, cells: join(g, site, list, whole.cells, 0) };
}

export function lengthOf(g: Graph, site: SiteId, list: Vertex): Vertex {
  const { length, cells } = measure(g, site, list);
  return addMany(g, site, INT, length, { control: [cells] });
}
