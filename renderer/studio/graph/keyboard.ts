import { isEnabled } from '../state/commands.ts';
import { reportFailure } from '../state/notices.ts';
import { choose } from './actions.ts';
import { graphCommands } from './commands.ts';
import type { Point } from './layout/index.ts';
import { current, currentId, pathStart, type Scene, scene } from './state.ts';

const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Along the flow, the nearest node that shares an edge, if there is one. Across it, the next in the layer. */
function neighbour({ picture, layout }: Scene, id: string, way: Point): string | undefined {
  const from = layout.nodes[picture.nodes.findIndex((node) => node.id === id)];
  const isAlong = (layout.flow === 'right') === (way.x !== 0);
  const linked = new Set(picture.edges.flatMap(({ from, to }) => (from === id ? to : to === id ? from : [])));
  let best: { id?: string; cost: number } = { cost: Number.POSITIVE_INFINITY };
  for (const [index, { id: other }] of picture.nodes.entries()) {
    const [dx, dy] = [layout.nodes[index].x - from.x, layout.nodes[index].y - from.y];
    const [ahead, aside] = [dx * way.x + dy * way.y, Math.abs(dx * way.y + dy * way.x)];
    // Nodes of one layer differ by a few pixels along the flow, when only some are in a frame.
    if (isAlong ? ahead < 16 : ahead <= 0 || aside >= 16) continue;
    const cost = ahead + aside + (isAlong && !linked.has(other) ? 1e6 : 0);
    if (cost < best.cost) best = { id: other, cost };
  }
  return best.id;
}

function actionOf(key: string, shown: Scene): (() => unknown) | undefined {
  const node = current.peek();
  const { nodes } = shown.picture;
  const moveTo =
    (id = node?.id) =>
    () => {
      currentId.value = id;
    };
  if (Object.hasOwn(arrows, key)) return moveTo(node ? neighbour(shown, node.id, arrows[key]) : nodes.at(-1)?.id);
  if (key === 'Home' || key === 'End') return moveTo(nodes.at(key === 'Home' ? 0 : -1)?.id);
  if (key === 'Enter' || key === ' ') return node && (() => choose(node));
  if (key === 'Escape') {
    return () => {
      (pathStart.peek() ? pathStart : currentId).value = undefined;
    };
  }
  const name = key === '+' ? '=' : key.toLowerCase();
  return graphCommands().find((command) => command.keys?.[0].toLowerCase() === name && isEnabled(command))?.run;
}

export function onGraphKey(event: KeyboardEvent): void {
  const shown = scene.peek();
  const action = shown && !(event.ctrlKey || event.metaKey || event.altKey) && actionOf(event.key, shown);
  if (!action) return;
  event.preventDefault();
  void reportFailure(action);
}
