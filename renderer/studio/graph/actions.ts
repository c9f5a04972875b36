import type { EdgeKind, FoldKind, GraphEdge, GraphNode } from '../../../common/studio/graph.ts';
import { sinceRun } from '../editor/spans.ts';
import { narrow } from '../state/panes.ts';
import { reveal } from '../state/reveal.ts';
import { change, open, selectHere } from './scenes.ts';
import { currentId, nodeWithId, pathStart, remark, scene } from './state.ts';

export async function showSource({ source }: GraphNode, { focus = true } = {}): Promise<void> {
  const run = scene.peek()?.run;
  const span = run && source && sinceRun(run.texts, source.span.file).toPresent(source.span);
  if (span) await reveal(span, { focus });
}

async function showPaths(from: GraphNode, to: GraphNode): Promise<void> {
  if (from.vertex === undefined || to.vertex === undefined) {
    remark.value = 'A path ends at one vertex. Open the bundle, and pick one of its vertices.';
    return;
  }
  pathStart.value = undefined;
  await open({ kind: 'paths', ends: [from.vertex, to.vertex] }, scene.peek());
  currentId.value = undefined;
}

/** What a click does: describes a node, and selects it in the document and the editor. */
export async function choose(node: GraphNode): Promise<void> {
  const start = pathStart.peek();
  if (start && start.id !== node.id) return showPaths(start, node);
  currentId.value = node.id;
  remark.value = undefined;
  if (node.place !== undefined) selectHere(node.place);
  // A narrow window has room for one pane, and the editor would take this one's place.
  if (!narrow.peek()) await showSource(node, { focus: false });
}

/** Brings a vertex into the picture from a list, and chooses it. */
export async function goTo(node: GraphNode): Promise<void> {
  const isNeeded = !nodeWithId(node.id) && !pathStart.peek();
  if (isNeeded && node.vertex !== undefined) await change({}, { kind: 'show', vertex: node.vertex }, node.id);
  await choose(node);
}

export async function expand(node: GraphNode, way: 'upstream' | 'downstream'): Promise<void> {
  if (node.vertex === undefined) return;
  const before = scene.peek()?.picture.nodes.length;
  await change({}, { kind: way, vertex: node.vertex }, node.id);
  if (scene.peek()?.picture.nodes.length === before) remark.value = `No more values lie directly ${way} of it.`;
}

/** What a double click does: opens a bundle or a library call, and expands a vertex upstream. */
export async function openNode(node: GraphNode): Promise<void> {
  if (node.vertex !== undefined) return expand(node, 'upstream');
  await change({ opened: [...(scene.peek()?.view.opened ?? []), node.id] }, undefined, node.id);
}

export async function unfoldEdge({ from, to, folded }: GraphEdge): Promise<void> {
  if (folded) await change({}, { kind: 'unfold', from, to }, to);
}

export function startPaths(node: GraphNode): void {
  pathStart.value = node.vertex === undefined || pathStart.peek() ? undefined : node;
}

export async function showSlice({ place }: GraphNode): Promise<void> {
  if (place === undefined) return;
  selectHere(place);
  await open({ kind: 'slice', places: [place] }, scene.peek());
}

const toggled = <Item>(items: readonly Item[] = [], item: Item): Item[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];

export const toggleEdges = (kind: EdgeKind) => change({ edges: toggled(scene.peek()?.view.edges, kind) });

export const toggleFold = (kind: FoldKind) => change({ unfolded: toggled(scene.peek()?.view.unfolded, kind) });
