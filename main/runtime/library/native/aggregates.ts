import { Fault } from '../../fault.ts';
import { addMany } from '../../graph/edges.ts';
import type { Graph } from '../../graph/graph.ts';
import { BOOLEAN, FLOAT, type SiteId, type Vertex } from '../../graph/vertex.ts';
import { hasNext, headOf, tailOf } from '../../values/lists.ts';
import { expectNumber, isTrue, kindOfNumber, numberOf, numberPayload } from '../../values/scalars.ts';
import type { Native } from '../definition.ts';
import { expectItems } from './list-access.ts';

/** Like `walk`, but in the graph's scratch space: for a long list, new arrays would cost more than the arithmetic. */
function scan(g: Graph, site: SiteId, list: Vertex): { items: Int32Array; consulted: Int32Array } {
  const [start, mark] = [g.queued.length, g.stack.length];
  for (let cell = list; hasNext(g, site, cell); cell = tailOf(g, cell)) g.queued.push(headOf(g, cell));
  return { items: g.queued.dropAbove(start), consulted: g.stack.dropAbove(mark) };
}

function aggregate(
  g: Graph,
  site: SiteId,
  value: number,
  isFloat: boolean,
  operands: ArrayLike<Vertex>,
  consulted: ArrayLike<Vertex>,
): Vertex {
  const kind = kindOfNumber(site, value, isFloat, 0, 0);
  return addMany(g, site, kind, numberPayload(g, kind, value), { operands, consulted });
}

export function sumOf(g: Graph, site: SiteId, items: ArrayLike<Vertex>, consulted: ArrayLike<Vertex>): Vertex {
  let total = 0;
  let isFloat = false;
  for (let index = 0; index < items.length; index++) {
    total += expectNumber(g, site, items[index]);
    isFloat ||= g.kind(items[index]) === FLOAT;
    if (!isFloat && !Number.isSafeInteger(total)) break;
  }
  return aggregate(g, site, total, isFloat, items, consulted);
}

export const sum: Native = (g, site, list) => {
  const { items, consulted } = scan(g, site, list);
  return sumOf(g, site, items, consulted);
};

const meanOf = (g: Graph, site: SiteId, items: Int32Array) =>
  items.reduce((total, item) => total + expectNumber(g, site, item), 0) / items.length;

export const mean: Native = (g, site, list) => {
  expectItems(g, site, list);
  const { items, consulted } = scan(g, site, list);
  return aggregate(g, site, meanOf(g, site, items), true, items, consulted);
};

export const stdev: Native = (g, site, list) => {
  const { items, consulted } = scan(g, site, list);
  if (items.length < 2) throw new Fault(site, `\`stdev\` needs at least two numbers, but got ${items.length}.`);
  const centre = meanOf(g, site, items);
  const squares = items.reduce((total, item) => total + (numberOf(g, item) - centre) ** 2, 0);
  return aggregate(g, site, Math.sqrt(squares / (items.length - 1)), true, items, consulted);
};

/** `any` stops at the first True, and `all` at the first False. */
export const stoppingAt =
  (decisive: boolean): Native =>
  (g, site, list) => {
    const mark = g.stack.length;
    const operands: Vertex[] = [];
    let decided = false;
    let cell = list;
    while (!decided && hasNext(g, site, cell)) {
      operands.push(headOf(g, cell));
      decided = isTrue(g, site, headOf(g, cell)) === decisive;
      cell = tailOf(g, cell);
    }
    const edges = { operands, control: decided ? [] : [cell], consulted: g.stack.popAbove(mark) };
    return addMany(g, site, BOOLEAN, Number(decided === decisive), edges);
  };
