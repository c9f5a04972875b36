import { batch, effect, untracked } from '@preact/signals';
import type { Place } from '../../../common/snapshot/index.ts';
import { type GraphStep, type GraphView, viewOf } from '../../../common/studio/graph.ts';
import { StudioFailure } from '../../../common/studio/index.ts';
import { host } from '../state/host.ts';
import { messageOf } from '../state/notices.ts';
import { type GoodRun, goodRun, runStatus } from '../state/run.ts';
import { select, selection } from '../state/selection.ts';
import { layOut, type Size } from './layout/index.ts';
import { measuresOf } from './lettering.ts';
import { busy, currentId, hovered, pathStart, remark, type Scene, scene, stage } from './state.ts';

/** A first picture is folded further until it can be drawn at least this large. */
const readableZoom = 0.82;
const pixelsPerNode = 5600;
export const rooms = { least: 6, overview: 26, mostAtFirst: 48, most: 600 };

/** Working out a picture holds up the next run, so it waits for a pause in the typing. */
const pauseMilliseconds = 200;

const roomIn = ({ width, height }: Size): number => Math.max(rooms.least, Math.round((width * height) / pixelsPerNode));

const laidOut = ({ picture }: Pick<Scene, 'picture'>, earlier?: Scene) =>
  layOut(picture, measuresOf(picture), stage.peek() ?? { width: 1, height: 1 }, earlier?.layout.flow);

type Work = (isWanted: () => boolean) => Promise<Scene>;
let latest: Work | undefined;
/** The host turned the latest work away, because a run was in progress. */
let refused = false;
let queue = Promise.resolve();

/** One request is in flight at a time, and of those that wait, only the latest is made. */
function present(work: Work): Promise<void> {
  latest = work;
  refused = false;
  busy.value = true;
  const isWanted = () => latest === work;
  queue = queue.then(async () => {
    try {
      const next = isWanted() ? await work(isWanted) : undefined;
      if (next && isWanted()) show(next);
    } catch (error) {
      const isStale = error instanceof StudioFailure && error.code === 'stale';
      if (isWanted()) {
        refused = isStale;
        remark.value = isStale ? 'The graph will follow once the document has run.' : messageOf(error);
      }
    }
    if (isWanted()) busy.value = false;
  });
  return queue;
}

function show(next: Scene): void {
  batch(() => {
    if (next.run !== scene.peek()?.run) currentId.value = pathStart.value = undefined;
    hovered.value = remark.value = undefined;
    scene.value = next;
  });
}

async function sceneOf(run: GoodRun, view: GraphView, step?: GraphStep, earlier?: Scene): Promise<Scene> {
  const answer = await host.request('graph/picture', { run: run.id, view, step });
  return { run, ...answer, layout: laidOut(answer, earlier), earlier };
}

/** Shows the first picture of a focus: the fullest that can be read. The kinds of edge stay as they were chosen. */
export function open(focus: GraphView['focus'], earlier?: Scene): Promise<void> {
  const [run, size] = [goodRun.peek(), stage.peek()];
  if (!run || !size) return Promise.resolve();
  // The whole output is there to give bearings, so it is drawn more sparely.
  const isOverview = focus.kind === 'slice' && focus.places.length === 0;
  const view = viewOf(focus, Math.min(roomIn(size), isOverview ? rooms.overview : rooms.mostAtFirst));
  view.edges = scene.peek()?.view.edges ?? view.edges;
  return present(async (isWanted) => {
    let next = await sceneOf(run, view);
    while (next.layout.zoom < readableZoom && next.view.room > rooms.least && isWanted()) {
      const shrink = Math.max(0.55, Math.min(0.8, next.layout.zoom / readableZoom));
      const room = Math.floor(Math.min(next.view.room, next.picture.nodes.length) * shrink);
      next = await sceneOf(run, { ...view, room: Math.max(rooms.least, room) });
    }
    return { ...next, earlier };
  });
}

/** Changes the present view. Back undoes it. */
export function change(changes: Partial<GraphView>, step?: GraphStep, anchor = currentId.peek()): Promise<void> {
  const earlier = scene.peek();
  if (!earlier) return Promise.resolve();
  return present(async () => ({
    ...(await sceneOf(earlier.run, { ...earlier.view, ...changes }, step, earlier)),
    anchor,
  }));
}

/** Draws more or less. Not every change of room changes the picture, so it goes on until one does. */
export function changeDetail(factor: number): Promise<void> {
  const earlier = scene.peek();
  if (!earlier) return Promise.resolve();
  return present(async (isWanted) => {
    let room = factor < 1 ? Math.min(earlier.view.room, earlier.picture.nodes.length) : earlier.view.room;
    let next: Scene;
    do {
      room = Math.max(rooms.least, Math.min(rooms.most, Math.round(room * factor)));
      next = await sceneOf(earlier.run, { ...earlier.view, room }, undefined, earlier);
    } while (
      next.picture.nodes.length === earlier.picture.nodes.length &&
      room > rooms.least &&
      room < rooms.most &&
      isWanted()
    );
    return next;
  });
}

export function goBack(): void {
  const earlier = scene.peek()?.earlier;
  if (earlier) show({ ...earlier, layout: laidOut(earlier, earlier) });
}

/** The selection that the picture needs no change for: the one that it opened on, or one made in it since. */
let followed: readonly Place[] | undefined;

/** Selects a place in every pane, and leaves the picture as it is. */
export function selectHere(place: Place): void {
  batch(() => {
    select([place]);
    followed = selection.peek();
  });
}

export function openSelection(): Promise<void> {
  followed = selection.peek();
  currentId.value = pathStart.value = undefined;
  return open({ kind: 'slice', places: [...followed] });
}

/** Keeps the picture in step with the run, the selection and the size of the pane. */
export function followStudio(): () => void {
  let fitted: Size | undefined;
  const stops = [
    effect(() => {
      const [run, places, size] = [goodRun.value, selection.value, stage.value];
      if (run?.path !== scene.peek()?.run.path) scene.value = undefined;
      const shown = scene.peek();
      if (!run || !size) return;
      const isSame = shown?.run === run && places === followed;
      const isResized = size !== fitted;
      fitted = size;
      if (isSame && !isResized) return;
      if (isSame) scene.value = { ...shown, layout: laidOut(shown, shown) };
      const isUntouched = !shown?.earlier && currentId.peek() === undefined;
      if (isSame && !isUntouched) return;
      const wait = shown && (isSame || shown.run !== run) ? pauseMilliseconds : 0;
      const timer = setTimeout(() => void (isSame ? open(shown.view.focus) : openSelection()), wait);
      return () => clearTimeout(timer);
    }),
    effect(() => {
      if (runStatus.value.state !== 'running' && refused) untracked(() => void openSelection());
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    latest = followed = undefined;
    batch(() => {
      scene.value = stage.value = undefined;
      busy.value = false;
    });
  };
}
