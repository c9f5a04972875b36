import type { GraphEdge, GraphPicture } from '../../../../common/studio/graph.ts';
import type { Block } from './layers.ts';

/** A node, or the point where a lane of edges crosses a layer. */
export interface Slot {
  /** Absent for a lane. */
  node?: number;
  layer: number;
  before: Set<Slot>;
  after: Set<Slot>;
  /** Its rank while the layers are being ordered, and then its coordinate across the flow. */
  at: number;
}

/** Slots that stay together. */
export interface Run {
  slots: Slot[];
  group?: string;
  /** Its slots keep their order, which means something to a reader. */
  isFixed: boolean;
}

export interface Layered {
  layers: Run[][];
  /** For each edge, the slots that it passes, ends included, from the earlier layer to the later. */
  routes: Slot[][];
}

const slot = (layer: number, node?: number): Slot => ({ node, layer, before: new Set(), after: new Set(), at: 0 });

/** Leads each long edge through the layers between its ends. Edges of a kind that share an end share a lane. */
export function withLanes({ nodes, edges }: GraphPicture, blocks: readonly Block[]): Layered {
  const layers = Array.from({ length: Math.max(-1, ...blocks.map(({ layer }) => layer)) + 1 }, (): Run[] => []);
  const slots = new Map<string, Slot>();
  // Where nothing else decides, a bundle comes after the examples from it.
  const bundlesLast = (a: number, b: number) =>
    Number(nodes[a].vertex === undefined) - Number(nodes[b].vertex === undefined);
  for (const { nodes: members, group, layer } of blocks.toSorted((a, b) => bundlesLast(a.nodes[0], b.nodes[0]))) {
    const own = members.toSorted(bundlesLast);
    const run = { slots: own.map((node) => slot(layer, node)), group, isFixed: nodes[own[0]].kind !== 'input' };
    for (const [index, node] of own.entries()) slots.set(nodes[node].id, run.slots[index]);
    layers[layer].push(run);
  }
  const endsOf = ({ from, to }: GraphEdge) =>
    ([slots.get(from), slots.get(to)] as Slot[]).sort((a, b) => a.layer - b.layer);
  const lanesOf = (edge: GraphEdge) => [`${edge.kind} from ${edge.from}`, `${edge.kind} to ${edge.to}`];
  const demand = new Map<string, number>();
  for (const edge of edges) {
    const [first, last] = endsOf(edge);
    for (const lane of lanesOf(edge)) demand.set(lane, (demand.get(lane) ?? 0) + last.layer - first.layer - 1);
  }

  const routes = edges.map((edge) => {
    const [first, last] = endsOf(edge);
    const [outward, inward] = lanesOf(edge);
    const lane = (demand.get(inward) ?? 0) > (demand.get(outward) ?? 0) ? inward : outward;
    const route = [first];
    for (let layer = first.layer + 1; layer < last.layer; layer++) {
      const key = `${lane} at ${layer}`;
      const crossing = slots.get(key) ?? slot(layer);
      if (!slots.has(key)) layers[layer].push({ slots: [crossing], isFixed: true });
      slots.set(key, crossing);
      route.push(crossing);
    }
    route.push(last);
    for (let at = 1; at < route.length; at++) {
      route[at - 1].after.add(route[at]);
      route[at].before.add(route[at - 1]);
    }
    return route;
  });
  return { layers, routes };
}

export const slotsOf = (layer: readonly Run[]): Slot[] => layer.flatMap(({ slots }) => slots);

/** `otherwise` is the mean of nothing. */
export const mean = (numbers: readonly number[], otherwise: number): number =>
  numbers.length === 0 ? otherwise : numbers.reduce((total, number) => total + number, 0) / numbers.length;
