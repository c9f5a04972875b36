import { expect, test } from 'vitest';
import { layOut } from './index.ts';
import { withLanes } from './lanes.ts';
import { blocksOf } from './layers.ts';
import { crossings, untangled } from './order.ts';

const measures = { node: ({ id }) => ({ width: 30 + 9 * id.length, height: 22 }), title: () => 50 };
const room = { width: 750, height: 300 };

const kinds = { i: 'input', m: 'intermediate', o: 'output' };

/** A name's first letter gives its kind and its group. */
const pictureOf = (names, pairs) => ({
  nodes: names.map((id) => ({ id, vertex: 1, kind: kinds[id[0]] ?? 'operation', group: kinds[id[0]] })),
  edges: pairs.map(([from, to]) => ({ from, to, kind: 'operand', folded: false })),
  groups: [],
});

function* randomPictures(hasCycles) {
  let state = 7;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  for (let trial = 0; trial < 60; trial++) {
    const names = Array.from({ length: 1 + below(30) }, (_, index) => 'imoxx'[below(5)] + index);
    const pairs = names.flatMap((from, a) =>
      names.flatMap((to, b) => ((a < b || (hasCycles && a !== b)) && below(12) === 0 ? [[from, to]] : [])),
    );
    yield pictureOf(names, pairs);
  }
}

const overlap = (a, b) =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 - 0.01 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 0.01;

test('no node overlaps another or a frame that is not its own, cycles or not', () => {
  for (const [index, picture] of [...randomPictures(false), ...randomPictures(true)].entries()) {
    const { nodes, frames, routes } = layOut(picture, measures, room, index % 2 ? 'right' : 'down');
    expect(nodes.filter((box) => nodes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
    expect(
      nodes.filter((box, at) => frames.some((frame) => overlap(box, frame) && frame.group !== picture.nodes[at].group)),
    ).toEqual([]);
    expect(routes.flat().every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
  }
});

test('without cycles, every edge leads to a later layer', () => {
  for (const picture of randomPictures(false)) {
    const layers = new Map(
      blocksOf(picture).flatMap(({ nodes, layer }) => nodes.map((at) => [picture.nodes[at].id, layer])),
    );
    expect(picture.edges.filter(({ from, to }) => layers.get(from) >= layers.get(to))).toEqual([]);
  }
});

test('inputs come first and the output last, and a group shares a layer', () => {
  const pairs = ['i1 x', 'x m1', 'i2 m2', 'm1 o1', 'i2 o2'].map((pair) => pair.split(' '));
  const picture = pictureOf(['i1', 'i2', 'x', 'm1', 'm2', 'o1', 'o2'], pairs);
  const blocks = blocksOf(picture).map(({ nodes, layer }) => `${layer}: ${nodes.map((at) => picture.nodes[at].id)}`);
  expect(blocks).toEqual(['0: i1,i2', '1: x', '2: m1,m2', '3: o1,o2']);
});

test('crossings that an order can avoid are avoided', () => {
  const pairs = ['a z', 'b y', 'c x', 'x q', 'y r', 'z p'].map((pair) => pair.split(' '));
  const picture = pictureOf([...'abcxyzpqr'], pairs);
  const layers = untangled(withLanes(picture, blocksOf(picture)).layers);
  expect(crossings(layers)).toBe(0);
  layers[0][0].slots[0].after = new Set(layers[1][2].slots);
  expect(crossings(layers)).toBe(1);
});

test('a picture flows whichever way fits the pane', () => {
  const inputs = Array.from({ length: 14 }, (_, index) => `i${index}`);
  const fan = pictureOf(
    [...inputs, 'o'],
    inputs.map((input) => [input, 'o']),
  );
  expect(layOut(fan, measures, room).flow).toBe('down');
  expect(layOut(fan, measures, { width: 750, height: 650 }).flow).toBe('right');
});
