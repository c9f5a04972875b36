import { computed, signal } from '@preact/signals';
import type { GraphNode, GraphPicture, GraphView } from '../../../common/studio/graph.ts';
import type { GoodRun } from '../state/run.ts';
import type { Layout, Size } from './layout/index.ts';

/** A picture as it is on screen. */
export interface Scene {
  run: GoodRun;
  view: GraphView;
  picture: GraphPicture;
  layout: Layout;
  /** The scene that Back returns to. A first picture has none. */
  earlier?: Scene;
  /** The node to keep in sight, if the picture is too large to show whole. */
  anchor?: string;
}

export const scene = signal<Scene | undefined>(undefined);

/** The room that a picture has. */
export const stage = signal<Size | undefined>(undefined);

export const busy = signal(false);

/** Why the last request gave no picture, or gave nothing new. */
export const remark = signal<string | undefined>(undefined);

/** The id of the node that the inspector describes and the keyboard acts on. */
export const currentId = signal<string | undefined>(undefined);

export const nodeWithId = (id?: string): GraphNode | undefined =>
  scene.value?.picture.nodes.find((node) => node.id === id);

export const current = computed(() => nodeWithId(currentId.value));

/** The id of the node or edge under the pointer. */
export const hovered = signal<string | undefined>(undefined);

/** One end of the paths to show, while the author picks the other. */
export const pathStart = signal<GraphNode | undefined>(undefined);

export const detailsShown = signal(false);
