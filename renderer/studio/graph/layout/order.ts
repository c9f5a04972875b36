import { mean, type Run, type Slot, slotsOf } from './lanes.ts';

const sweeps = 12;

function rank(layer: readonly Run[]): void {
  const slots = slotsOf(layer);
  for (const [index, slot] of slots.entries()) slot.at = (index + 0.5) / slots.length;
}

export function crossings(layers: readonly Run[][]): number {
  let count = 0;
  for (const layer of layers) {
    const passed: number[] = [];
    for (const slot of slotsOf(layer)) {
      const ends = [...slot.after].map(({ at }) => at);
      for (const end of ends) for (const earlier of passed) if (earlier > end) count += 1;
      passed.push(...ends);
    }
  }
  return count;
}

function sortLayer(layer: Run[], side: 'before' | 'after'): void {
  const pull = (slots: Slot[]) =>
    mean(
      slots.flatMap((slot) => [...slot[side]].map(({ at }) => at)),
      slots[slots.length >> 1].at,
    );
  const sortBy = <Item>(items: Item[], key: (item: Item) => number) => {
    const keys = new Map(items.map((item) => [item, key(item)]));
    items.sort((a, b) => (keys.get(a) ?? 0) - (keys.get(b) ?? 0));
  };
  for (const run of layer) if (!run.isFixed) sortBy(run.slots, (slot) => pull([slot]));
  sortBy(layer, ({ slots }) => pull(slots));
  rank(layer);
}

/** Orders each layer by where its neighbours are, sweeping to and fro, and gives the order with the fewest crossings. */
export function untangled(layers: Run[][]): Run[][] {
  const copy = () => layers.map((layer) => layer.map((run) => ({ ...run, slots: [...run.slots] })));
  for (const layer of layers) rank(layer);
  let best = { layers: copy(), count: crossings(layers) };
  for (let sweep = 0; sweep < sweeps && best.count > 0; sweep++) {
    if (sweep % 2 === 0) for (const layer of layers.toReversed()) sortLayer(layer, 'after');
    else for (const layer of layers) sortLayer(layer, 'before');
    const count = crossings(layers);
    if (count < best.count) best = { layers: copy(), count };
  }
  for (const layer of best.layers) rank(layer);
  return best.layers;
}
