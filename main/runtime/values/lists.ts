import { choose, gate, ifChosen, join } from '../graph/edges.ts';
import { bytesPerVertex, type Graph } from '../graph/graph.ts';
import { CHOICE, CHOSEN, CONS, FORM, KIND, MADE, NIL, SITE_SHIFT, type SiteId, type Vertex } from '../graph/vertex.ts';
import { mismatch } from './mismatch.ts';
import { derivedNumber, expectInt } from './scalars.ts';

/** The cell that holds the head and the tail. */
export const holder = (g: Graph, cell: Vertex): Vertex => ((g.words[cell << 2] & FORM) === CHOICE ? g.c(cell) : cell);

// These two give the part as it is stored. The caller consults the cell if it is chosen.
export const headOf = (g: Graph, cell: Vertex): Vertex => g.b(holder(g, cell));
export const tailOf = (g: Graph, cell: Vertex): Vertex => g.c(holder(g, cell));

export const isList = (g: Graph, value: Vertex): boolean => g.kind(value) === CONS || g.kind(value) === NIL;

export function expectList(g: Graph, site: SiteId, value: Vertex): void {
  if (!isList(g, value)) throw mismatch(g, site, 'a list', value);
}

export const nil = (g: Graph, site: SiteId, control: Vertex, chosen: number): Vertex =>
  g.add(NIL | MADE | chosen | (site << SITE_SHIFT), control, 0, 0);

export function cons(g: Graph, site: SiteId, control: Vertex, chosen: number, head: Vertex, tail: Vertex): Vertex {
  if (!isList(g, tail)) throw mismatch(g, site, 'a list on its right', tail);
  return g.add(CONS | MADE | chosen | (site << SITE_SHIFT), control, head, tail);
}

/** A list of what is on the stack above `mark`, which it pops. */
export function listFromStack(g: Graph, site: SiteId, control: Vertex, chosen: number, mark: number): Vertex {
  let list = nil(g, site, control, g.stack.length === mark ? chosen : 0);
  while (g.stack.length > mark) {
    const head = g.stack.pop();
    list = g.add(CONS | MADE | (g.stack.length === mark ? chosen : 0) | (site << SITE_SHIFT), control, head, list);
  }
  return list;
}

export function listOf(g: Graph, site: SiteId, control: Vertex, chosen: number, items: Iterable<Vertex>): Vertex {
  const mark = g.stack.length;
  for (const item of items) g.stack.push(item);
  return listFromStack(g, site, control, chosen, mark);
}

/** One step of a walk: tells whether the list goes on, and pushes the cell on the stack if it must be consulted. */
export function hasNext(g: Graph, site: SiteId, cell: Vertex): boolean {
  const header = g.words[cell << 2];
  if ((header & CHOSEN) !== 0) g.stack.push(cell);
  g.work(site, 1);
  if ((header & KIND) === CONS) return true;
  if ((header & KIND) !== NIL) throw mismatch(g, site, 'a list', cell);
  return false;
}

/** Parts are not edges, so a cell can be given a tail that is made after it. `last` is 0 before the first cell. */
export function link(g: Graph, last: Vertex, next: Vertex): Vertex {
  if (last !== 0) g.words[(last << 2) + 3] = next;
  return next;
}

/** Adds a cell to a list in the making. It consults, and pops, what is on the stack above `mark`. */
export function appendCell(
  g: Graph,
  site: SiteId,
  last: Vertex,
  mark: number,
  control: Vertex,
  chosen: number,
  head: Vertex,
): Vertex {
  const flag = g.stack.length > mark ? CHOSEN : chosen;
  return link(g, last, g.add(CONS | MADE | flag | (site << SITE_SHIFT), gate(g, site, control, mark), head, 0));
}

export function appendNil(g: Graph, site: SiteId, last: Vertex, mark: number, control: Vertex, chosen: number): Vertex {
  const flag = g.stack.length > mark ? CHOSEN : chosen;
  return link(g, last, nil(g, site, gate(g, site, control, mark), flag));
}

/**
 * Like `appendCell`, but the cell is left for `listFromQueue` to make. Cells that are made together lie together, where
 * a walk along cells scattered among a filter's tests would miss the processor's cache at each step.
 */
export function queueItem(g: Graph, site: SiteId, mark: number, control: Vertex, chosen: number, head: Vertex): void {
  const isChosen = g.stack.length > mark || chosen !== 0;
  g.queued.push(gate(g, site, control, mark) * 2 + (isChosen ? 1 : 0));
  g.queued.push(head);
}

/** A list of what was queued from `start` on, which it removes. Its end consults what is on the stack above `mark`. */
export function listFromQueue(g: Graph, site: SiteId, start: number, mark: number): Vertex {
  const { items, length } = g.queued;
  const first = g.count;
  g.queued.length = start;
  let last = 0;
  for (let at = start; at < length; at += 2) {
    const header = CONS | MADE | ((items[at] & 1) === 0 ? 0 : CHOSEN) | (site << SITE_SHIFT);
    last = link(g, last, g.add(header, items[at] >> 1, items[at + 1], 0));
  }
  const end = appendNil(g, site, last, mark, 0, 0);
  return last === 0 ? end : first;
}

/** Builds a list from front to back. Whatever is pushed on the graph's stack meanwhile, the next cell consults. */
export class ListBuilder {
  private first = 0;
  private last = 0;
  private readonly mark: number;

  constructor(
    private readonly g: Graph,
    private readonly site: SiteId,
  ) {
    this.mark = g.stack.length;
  }

  add(head: Vertex, control: Vertex, chosen: number): void {
    this.last = appendCell(this.g, this.site, this.last, this.mark, control, chosen, head);
    this.first ||= this.last;
  }

  end(control: Vertex, chosen: number): Vertex {
    const end = appendNil(this.g, this.site, this.last, this.mark, control, chosen);
    return this.first || end;
  }

  endWith(tail: Vertex): Vertex {
    link(this.g, this.last, tail);
    return this.first || tail;
  }
}

export interface Walk {
  items: Vertex[];
  /** One more than there are items: the last is the end of the list. */
  cells: Vertex[];
  /** The chosen cells. */
  consulted: Vertex[];
}

export function walk(g: Graph, site: SiteId, list: Vertex): Walk {
  expectList(g, site, list);
  const found: Walk = { items: [], cells: [], consulted: [] };
  for (let cell = list; ; cell = tailOf(g, cell)) {
    found.cells.push(cell);
    if (g.chosen(cell) !== 0) found.consulted.push(cell);
    if (g.kind(cell) === NIL) break;
    found.items.push(headOf(g, cell));
  }
  g.work(site, found.cells.length);
  return found;
}

export function concatenate(g: Graph, site: SiteId, front: Vertex, back: Vertex): Vertex {
  expectList(g, site, front);
  expectList(g, site, back);
  const built = new ListBuilder(g, site);
  let cell = front;
  for (; g.kind(cell) === CONS; cell = tailOf(g, cell)) built.add(headOf(g, cell), cell, g.chosen(cell));
  return built.endWith(choose(g, site, back, ifChosen(g, cell)));
}

/** The first number is `from` itself. The others, and every cell, depend on both bounds. */
export function range(g: Graph, site: SiteId, from: Vertex, to: Vertex, inclusive: boolean): Vertex {
  const start = expectInt(g, site, from);
  const count = expectInt(g, site, to) - start + (inclusive ? 1 : 0);
  if (count > 1000) g.requireBytes(site, count * 2 * bytesPerVertex);
  const bounds = join(g, site, from, to, 0);
  let list = nil(g, site, bounds, count > 0 ? 0 : CHOSEN);
  for (let index = count - 1; index >= 0; index--) {
    const item = index === 0 ? from : derivedNumber(g, site, start + index, false, from, to);
    list = g.add(CONS | MADE | (index === 0 ? CHOSEN : 0) | (site << SITE_SHIFT), bounds, item, list);
  }
  return list;
}
