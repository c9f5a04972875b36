import type { ElementDefinition } from 'cytoscape';
import type { GraphEdge, GraphNode, GraphPicture } from '../../../common/studio/graph.ts';
import type { Box, Flow, Layout, Point } from './layout/index.ts';
import { captionOf, labelOf, nodePadding, titleOf, widthOf } from './lettering.ts';

export const edgeId = ({ from, to }: GraphEdge): string => `${from} to ${to}`;

/** Cytoscape gives a node one label in one style, so each other piece of text is a node that takes no events. */
const text = (id: string, label: string, role: string, position: Point): ElementDefinition => ({
  data: { id, label },
  classes: `text ${role}`,
  position: { ...position },
});

function nodeElements(node: GraphNode, { x, y, width, height }: Box, flow: Flow): ElementDefinition[] {
  const [label, caption] = [labelOf(node), captionOf(node)];
  const inner = width / 2 - nodePadding - (node.kind === 'closure' ? 5 : 0);
  const isLine = flow === 'right';
  const shift = {
    labelX: caption && isLine ? inner - widthOf(label, 'label') / 2 : 0,
    labelY: caption && !isLine ? -6 : 0.5,
  };
  const classes = ['node', node.kind, node.vertex === undefined ? 'bundle' : 'vertex', node.consulted ? 'faint' : ''];
  const main = {
    data: { id: node.id, label, width, height, ...shift },
    classes: classes.join(' '),
    position: { x, y },
  };
  const at = isLine ? { x: x - inner + widthOf(caption, 'caption') / 2, y: y + 0.5 } : { x, y: y + 8 };
  return caption ? [main, text(`caption of ${node.id}`, caption, 'caption', at)] : [main];
}

/** Cytoscape takes a control point as how far it is along the line between the ends, and how far to one side. */
function edgeElement(edge: GraphEdge, route: Point[], source: Point, target: Point): ElementDefinition {
  const [start, end] = [route[0], route[route.length - 1]];
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(dx, dy);
  const controls = route.slice(1, -1).map(({ x, y }) => ({ x: x - start.x, y: y - start.y }));
  const data = {
    id: edgeId(edge),
    source: edge.from,
    target: edge.to,
    start: `${start.x - source.x}px ${start.y - source.y}px`,
    end: `${end.x - target.x}px ${end.y - target.y}px`,
    weights: controls.map(({ x, y }) => (x * dx + y * dy) / length ** 2),
    distances: controls.map(({ x, y }) => (y * dx - x * dy) / length),
  };
  return { data, classes: edge.kind };
}

export function elementsOf(picture: GraphPicture, layout: Layout): ElementDefinition[] {
  const boxes = new Map(picture.nodes.map(({ id }, index) => [id, layout.nodes[index]]));
  const frames = layout.frames.flatMap(({ group, title, x, y, width, height }, index) => {
    const kind = picture.groups.find(({ id }) => id === group)?.kind;
    return [
      { data: { id: `frame ${index}`, width, height }, classes: `frame of-${kind}`, position: { x, y } },
      text(`title ${index}`, titleOf(picture, group), `title of-${kind}`, title),
    ];
  });
  return [
    ...frames,
    ...picture.nodes.flatMap((node, index) => nodeElements(node, layout.nodes[index], layout.flow)),
    ...picture.edges.map((edge, index) =>
      edgeElement(edge, layout.routes[index], boxes.get(edge.from) as Box, boxes.get(edge.to) as Box),
    ),
  ];
}
