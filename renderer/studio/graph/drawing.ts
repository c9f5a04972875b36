import { effect, signal, untracked } from '@preact/signals';
import type { Core, EventObject } from 'cytoscape';
import { noPlace, type Place } from '../../../common/snapshot/index.ts';
import { reportFailure } from '../state/notices.ts';
import { goodRun } from '../state/run.ts';
import { selection } from '../state/selection.ts';
import { theme } from '../state/theme.ts';
import { choose, openNode, startPaths, unfoldEdge } from './actions.ts';
import { edgeId, elementsOf } from './elements.ts';
import { token } from './lettering.ts';
import { current, currentId, hovered, nodeWithId, pathStart, type Scene, scene } from './state.ts';
import { stylesheet } from './stylesheet.ts';

const zooms = { least: 0.05, readable: 0.7, mostToFit: 1.15, most: 3 };
const longestSide = 8000;
const doubleTapMilliseconds = 400;

/** Where the picture's origin is in the pane, and its scale. */
export const camera = signal({ x: 0, y: 0, zoom: 1 });

let drawn: Core | undefined;

function lookAt(cy: Core, { x, y }: { x: number; y: number }, zoom: number): void {
  cy.viewport({ zoom, pan: { x: cy.width() / 2 - x * zoom, y: cy.height() / 2 - y * zoom } });
}

export function fitPicture(): void {
  const layout = scene.peek()?.layout;
  if (drawn && layout) lookAt(drawn, layout.bounds, Math.max(zooms.least, Math.min(zooms.mostToFit, layout.zoom)));
}

export function zoomBy(factor: number): void {
  drawn?.zoom({ level: drawn.zoom() * factor, renderedPosition: { x: drawn.width() / 2, y: drawn.height() / 2 } });
}

/** The whole picture, whatever part of it is in sight. */
export function png(): Promise<Blob> | undefined {
  const { width = 1, height = 1 } = scene.peek()?.layout.bounds ?? {};
  const scale = Math.min(2, longestSide / Math.max(width, height));
  return drawn?.png({ output: 'blob-promise', full: true, scale, bg: token('paper') });
}

/** Shows all of a picture if it can be read that way, and otherwise as much as fits around its anchor. */
function frame(cy: Core, { picture, layout, anchor, earlier }: Scene): void {
  if (layout.zoom >= zooms.readable || !earlier) return void fitPicture();
  const { bounds } = layout;
  const wanted = layout.nodes[picture.nodes.findIndex(({ id }) => id === anchor)] ?? layout.nodes.at(-1);
  const within = (at: number, middle: number, size: number, room: number) => {
    const slack = Math.max(0, (size - (room - 24) / zooms.readable) / 2);
    return Math.max(middle - slack, Math.min(middle + slack, at));
  };
  const x = within(wanted.x, bounds.x, bounds.width, cy.width());
  lookAt(cy, { x, y: within(wanted.y, bounds.y, bounds.height, cy.height()) }, zooms.readable);
}

export function isSelected({ run }: Scene, place: Place = noPlace): boolean {
  const selected = goodRun.value === run ? selection.value : [];
  for (let at = place; at !== noPlace; at = run.snapshot.parent(at)) if (selected.includes(at)) return true;
  return false;
}

function mark(cy: Core, shown: Scene): void {
  const from = cy.getElementById(hovered.value ?? current.value?.id ?? '');
  const lit = from.union(from.connectedNodes()).union(from.predecessors()).union(from.successors());
  const ends = [current.value?.id, pathStart.value?.id];
  const selected = shown.picture.nodes.filter(({ place }) => isSelected(shown, place));
  cy.batch(() => {
    cy.elements('.lit, .aside, .selected, .current').removeClass('lit aside selected current');
    lit.addClass('lit');
    if (from.nonempty()) cy.edges().difference(lit).addClass('aside');
    for (const { id } of selected) cy.getElementById(id).addClass('selected');
    for (const id of ends) cy.getElementById(id ?? '').addClass('current');
  });
}

function keepInSight(cy: Core, id: string): void {
  const node = cy.getElementById(id);
  if (node.empty()) return;
  const { x1, x2, y1, y2 } = node.renderedBoundingBox();
  if (x1 < -4 || y1 < -4 || x2 > cy.width() + 4 || y2 > cy.height() + 4) lookAt(cy, node.position(), cy.zoom());
}

/**
 * Tells whether a tap completes a double one. Cytoscape's own `dbltap` pairs any two taps within 250 ms, wherever the
 * first was, and ignores the system's double-click speed. The browser counts clicks in `detail`, but not touches.
 */
function secondTaps(): (id: string, event: UIEvent) => boolean {
  let first: { id: string; time: number } | undefined;
  return (id, { detail, timeStamp }) => {
    const isSecond = first?.id === id && (detail ? detail === 2 : timeStamp - first.time < doubleTapMilliseconds);
    first = isSecond ? undefined : { id, time: timeStamp };
    return isSecond;
  };
}

function listen(cy: Core): void {
  const on = (events: string, selector: string, act: (id: string, event: EventObject) => unknown) =>
    cy.on(events, selector, (event) => void reportFailure(() => act(event.target.id(), event)));
  const isSecond = secondTaps();
  on('tap', '.node', (id, { originalEvent }) => {
    const node = nodeWithId(id);
    const from = current.peek();
    if (originalEvent.shiftKey && from && !pathStart.peek()) startPaths(from);
    return node && choose(node);
  });
  on('tap', '.node, edge', (id, { originalEvent }) => {
    if (!isSecond(id, originalEvent)) return undefined;
    const [node, edge] = [nodeWithId(id), scene.peek()?.picture.edges.find((each) => edgeId(each) === id)];
    return node ? openNode(node) : edge && unfoldEdge(edge);
  });
  on('mouseover mouseout', '.node, edge', (id, { type }) => {
    hovered.value = type === 'mouseover' ? id : undefined;
  });
  cy.on('tap', ({ target }) => {
    if (target === cy) currentId.value = pathStart.value = undefined;
  });
  cy.on('viewport', () => {
    camera.value = { ...cy.pan(), zoom: cy.zoom() };
  });
}

/** Draws each scene in `container`, until the result is called. */
export async function draw(container: HTMLElement): Promise<() => void> {
  const { default: cytoscape } = await import('cytoscape');
  // Labels are scaled from a cache, which blurs them at one pixel to the point.
  const limits = { minZoom: zooms.least, maxZoom: zooms.most, pixelRatio: Math.max(2, devicePixelRatio) };
  const cy = cytoscape({
    container,
    ...limits,
    autoungrabify: true,
    autounselectify: true,
    boxSelectionEnabled: false,
  });
  drawn = cy;
  listen(cy);
  let last: Scene | undefined;
  const stops = [
    theme.subscribe(() => void cy.style(stylesheet())),
    effect(() => {
      const shown = scene.value;
      if (shown !== last) {
        last = shown;
        cy.resize();
        cy.elements().remove();
        if (shown?.picture.nodes.length) cy.add(elementsOf(shown.picture, shown.layout));
        if (shown?.picture.nodes.length) untracked(() => frame(cy, shown));
      }
      if (shown) mark(cy, shown);
    }),
    currentId.subscribe((id) => id && keepInSight(cy, id)),
  ];
  return () => {
    for (const stop of stops) stop();
    if (drawn === cy) drawn = undefined;
    cy.destroy();
  };
}
