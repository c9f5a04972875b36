import type { GraphNode, GraphPicture } from '../../../../common/studio/graph.ts';
import { type Layered, type Run, type Slot, withLanes } from './lanes.ts';
import { blocksOf } from './layers.ts';
import { untangled } from './order.ts';
import { type Extent, spread } from './spread.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its middle. */
export type Box = Point & Size;

/** Which way the layers run, from the inputs to the output. */
export type Flow = 'right' | 'down';

export interface Measures {
  node(node: GraphNode, flow: Flow): Size;
  title(group: string): number;
}

export interface Layout {
  flow: Flow;
  /** In the order of the picture's nodes. */
  nodes: Box[];
  /** For each edge: its start, the control points of its curve, and its end. */
  routes: Point[][];
  /** A group has a frame in each layer that it reaches. */
  frames: (Box & { group: string; title: Point })[];
  bounds: Box;
  /** The zoom at which all of it fits. */
  zoom: number;
}

const titleHeight = 16;
const framePadding = 5;
const nodeGap = 4;
const laneWidth = 7;
const layerGaps = { right: { least: 34, most: 110 }, down: { least: 24, most: 84 } };

function arrange(
  picture: GraphPicture,
  { layers, routes }: Layered,
  flow: Flow,
  measures: Measures,
  room: Size,
): Layout {
  const isRight = flow === 'right';
  const [along, across] = isRight ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const point = (down: number, side: number): Point => (isRight ? { x: down, y: side } : { x: side, y: down });
  const sizes = picture.nodes.map((node) => measures.node(node, flow));
  const sizeOf = ({ node }: Slot, axis: keyof Size) => (node === undefined ? 0 : sizes[node][axis]);
  const deepest = (run: Run) => Math.max(...run.slots.map((slot) => sizeOf(slot, along)));

  // A title above its nodes would be in the way of the edges that come down to them.
  const isBeside = (slots: Slot[]) => !isRight && slots[0].layer > 0;
  const headroom = ({ group, slots }: Run) => (group && !isRight && !isBeside(slots) ? titleHeight - 2 : 0);

  function extentOf({ slots, group }: Run): Extent {
    if (slots[0].node === undefined) return { size: laneWidth, offsets: [laneWidth / 2] };
    const inner = slots.reduce((total, slot) => total + sizeOf(slot, across) + nodeGap, -nodeGap);
    const title = group ? measures.title(group) : 0;
    const padding = isRight || isBeside(slots) ? 0 : Math.max(0, title - inner) / 2;
    const margin = nodeGap + (group ? framePadding + padding : 0);
    let filled =
      margin + (group && isRight ? titleHeight - 2 : isBeside(slots) ? title + Math.sign(title) * nodeGap : 0);
    const offsets = slots.map((slot) => {
      filled += sizeOf(slot, across) + nodeGap;
      return filled - nodeGap - sizeOf(slot, across) / 2;
    });
    return { size: filled - nodeGap + margin, offsets };
  }

  function depthOf(run: Run): number {
    if (!run.group) return deepest(run);
    const inner = isRight ? Math.max(deepest(run), measures.title(run.group)) : deepest(run) + headroom(run);
    return inner + 2 * framePadding;
  }

  const starts = spread(layers, extentOf, room[across]);
  const runs = layers.flat();
  const near = Math.min(...starts.values());
  const far = Math.max(...runs.map((run) => (starts.get(run) ?? 0) + extentOf(run).size));
  const depths = layers.map((layer) => Math.max(0, ...layer.map(depthOf)));
  const solid = depths.reduce((total, depth) => total + depth, 0);
  const spare = (room[along] * Math.max(1, (far - near) / room[across]) - solid) / Math.max(1, layers.length - 1);
  const gap = Math.max(layerGaps[flow].least, Math.min(layerGaps[flow].most, spare));
  const fronts = depths.map((_, layer) => depths.slice(0, layer).reduce((total, depth) => total + depth + gap, 0));

  const nodes: Box[] = [];
  const frames: Layout['frames'] = [];
  const box = (middle: Point, deep: number, wide: number): Box =>
    isRight ? { ...middle, width: deep, height: wide } : { ...middle, width: wide, height: deep };
  for (const run of runs) {
    const { layer } = run.slots[0];
    const middle = fronts[layer] + depths[layer] / 2;
    const lowered = Math.max(...layers[layer].map(headroom)) / 2;
    for (const slot of run.slots) {
      const deep = run.group && isRight ? depthOf(run) - 2 * framePadding : deepest(run);
      if (slot.node !== undefined) nodes[slot.node] = box(point(middle + lowered, slot.at), deep, sizeOf(slot, across));
    }
    if (!run.group) continue;
    const { size } = extentOf(run);
    const frame = box(point(middle, (starts.get(run) ?? 0) + size / 2), depthOf(run), size - 2 * nodeGap);
    const x = frame.x - frame.width / 2 + framePadding + measures.title(run.group) / 2;
    const y = isBeside(run.slots) ? frame.y : frame.y - frame.height / 2 + titleHeight / 2 + 2;
    frames.push({ ...frame, group: run.group, title: { x, y } });
  }

  /** An edge runs straight within a layer and bends only between layers, so it never crosses a node. */
  function curve(route: Slot[], from: string): Point[] {
    const face = ({ node = 0, at }: Slot, side: number) =>
      point(nodes[node][isRight ? 'x' : 'y'] + (side * nodes[node][along]) / 2, at);
    const points = [face(route[0], 1)];
    for (let at = 1; at < route.length; at++) {
      const end = fronts[route[at].layer];
      const isLane = (index: number) => route[index].node === undefined;
      if (at > 1) points.push(point(end - gap - 2, route[at - 1].at));
      points.push(point(end - gap * 0.68, route[at - 1].at), point(end - gap * 0.36, route[at].at));
      if (isLane(at)) points.push(point(end + 2, route[at].at));
    }
    points.push(face(route[route.length - 1], -1));
    return picture.nodes[route[0].node ?? 0].id === from ? points : points.reverse();
  }

  const length = solid + gap * (layers.length - 1);
  const bounds = box(point(length / 2, (near + far) / 2), length, far - near);
  const zoom = Math.min(room.width / bounds.width, room.height / bounds.height);
  const curves = routes.map((route, index) => curve(route, picture.edges[index].from));
  return { flow, nodes, routes: curves, frames, bounds, zoom };
}

/** Lays a picture out in layers. It flows the `preferred` way unless the other lets it be drawn clearly larger. */
export function layOut(picture: GraphPicture, measures: Measures, room: Size, preferred: Flow = 'right'): Layout {
  const { layers, routes } = withLanes(picture, blocksOf(picture));
  const layered = { layers: untangled(layers), routes };
  const first = arrange(picture, layered, preferred, measures, room);
  if (first.zoom >= 0.95) return first;
  const second = arrange(picture, layered, preferred === 'right' ? 'down' : 'right', measures, room);
  return second.zoom > first.zoom * 1.1 ? second : first;
}
