import { effect, untracked } from '@preact/signals';
import { emptyLayout, type Layout } from '../../../common/layout.ts';
import { type Place, pathOf, placeAt, type Snapshot } from '../../../common/snapshot/index.ts';
import { type Author, mountReader, type PlotlyLoader, type ReaderHandle } from '../../reader/index.ts';
import { host } from '../state/host.ts';
import { notify, reportFailure } from '../state/notices.ts';
import { awaitedProbe } from '../state/probes.ts';
import { type GoodRun, goodRun, layoutState } from '../state/run.ts';
import { select, selection } from '../state/selection.ts';
import { tabAt } from '../state/tabs.ts';

export const loadPlotly: PlotlyLoader = async () => (await import('plotly.js-basic-dist-min')).default;

export const storedLayout = (): Layout =>
  layoutState.value.status === 'read' ? layoutState.value.layout : emptyLayout;

async function writeLayout(document: string, layout: Layout): Promise<void> {
  if (tabAt(document)?.buffer?.untitled)
    throw new Error('Save the document first. Its layout is kept in a file beside it.');
  const { path } = await host.request('layout/write', { document, layout });
  if (goodRun.peek()?.path === document) layoutState.value = { status: 'read', layout };
  notify({ kind: 'done', text: `Saved the default view in ${path}.` });
}

const authorOf = (document: string): Author => ({
  saveLayout: (layout) => void reportFailure(() => writeLayout(document, layout)),
  layoutProblem: layoutState.value.status === 'unusable' ? layoutState.value.message : undefined,
});

/** The intermediate that a run's probe gave, which is keyed by the probe's position. */
function probeIntermediate(snapshot: Snapshot, position: number): string | undefined {
  const key = position === 0 ? 'probe' : `probe~${position + 1}`;
  const index = snapshot.data.intermediates.doc.indexOf(snapshot.data.docs.findIndex((doc) => doc.key === key));
  return index < 0 ? undefined : snapshot.intermediate(index).id;
}

function showProbes(reader: ReaderHandle, { snapshot, probes }: GoodRun, earlier: GoodRun): void {
  const awaited = awaitedProbe.peek();
  for (const [position, probe] of probes.entries()) {
    if (probe !== awaited && probes.length === earlier.probes.length) continue;
    const id = probeIntermediate(snapshot, position);
    if (id) reader.showIntermediate(id, { select: probe === awaited });
    else if (probe === awaited) notify({ kind: 'info', text: 'The run no longer reaches that value.' });
    if (probe === awaited) awaitedProbe.value = undefined;
  }
}

/** Each document's selection when it was last shown, so that a visit to another tab does not lose it. */
const selections = new WeakMap<object, string[]>();

/** Shows `first`, and each later run of its document, in `element`, sharing the selection with the other panes. */
export function showRuns(element: HTMLElement, first: GoodRun): () => void {
  let shown = first;
  let shared: readonly Place[] = [];
  const buffer = tabAt(first.path)?.buffer ?? first;

  function share(paths: readonly string[]): void {
    select(paths.flatMap((path) => placeAt(shown.snapshot, path) ?? []));
    shared = selection.peek();
  }

  const reader = mountReader(element, {
    snapshot: first.snapshot,
    layout: storedLayout(),
    author: authorOf(first.path),
    frame: 'pane',
    loadPlotly,
    onSelectionChange: share,
  });
  const earlier = selections.get(buffer);
  if (earlier) reader.setSelection(earlier);
  share(reader.selection());

  const stopRuns = effect(() => {
    const [run, layout, author] = [goodRun.value, storedLayout(), authorOf(first.path)];
    if (run?.path !== first.path) return;
    untracked(() => {
      const previous = shown;
      shown = run;
      reader.update({ snapshot: run.snapshot, layout, author });
      if (run !== previous) showProbes(reader, run, previous);
      share(reader.selection());
    });
  });
  // A microtask later, when `share` has noted whatever selection came from the reader itself.
  const stopSelections = selection.subscribe(() =>
    queueMicrotask(() => {
      if (goodRun.peek() !== shown || selection.peek() === shared) return;
      shared = selection.peek();
      reader.setSelection(shared.map((place) => pathOf(shown.snapshot, place)));
    }),
  );

  return () => {
    stopRuns();
    stopSelections();
    selections.set(buffer, reader.selection());
    reader.unmount();
  };
}
