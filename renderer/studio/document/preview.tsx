import { effect, untracked, useSignal } from '@preact/signals';
import { Monitor, Smartphone } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { folderOf, joinPath } from '../../../common/file-path.ts';
import { mountReader, type SourceFile } from '../../reader/index.ts';
import { Button, CommandButton } from '../controls/button.tsx';
import { host } from '../state/host.ts';
import { type GoodRun, goodRun } from '../state/run.ts';
import { unsavedTexts } from '../state/tabs.ts';
import { loadPlotly, storedLayout } from './reading.ts';
import { RunState } from './run-state.tsx';

/** The source that an export would offer its readers. */
async function sourcesOf({ path, texts }: GoodRun): Promise<SourceFile[]> {
  const { sources } = await host.request('export/plan', { path, buffers: unsavedTexts() });
  return Promise.all(
    sources.map(async (file) => {
      const inFolder = joinPath(folderOf(path), file);
      return { file, text: texts.get(inFolder) ?? (await host.request('files/read', { path: inFolder })).text };
    }),
  );
}

/** A reader of its own, so it opens with the saved defaults and none of the author's passing choices. */
function showAsReader(element: HTMLElement, first: GoodRun): () => void {
  const reader = mountReader(element, { snapshot: first.snapshot, layout: storedLayout(), frame: 'pane', loadPlotly });
  let open = true;
  const stop = effect(() => {
    const [run, layout] = [goodRun.value, storedLayout()];
    if (run) untracked(() => reader.update({ snapshot: run.snapshot, layout }));
  });
  // A document that cannot be exported is previewed without its source.
  sourcesOf(first).then(
    (sources) => open && reader.update({ sources }),
    () => undefined,
  );
  return () => {
    open = false;
    stop();
    reader.unmount();
  };
}

const widths = [
  { width: 'full', label: 'Full width', icon: Monitor },
  { width: 'phone', label: 'Phone width', icon: Smartphone },
];

export function Preview() {
  const element = useRef<HTMLDivElement>(null);
  const chosen = useSignal('full');
  useLayoutEffect(() => {
    element.current?.closest('section')?.focus();
    return untracked(() =>
      element.current && goodRun.value ? showAsReader(element.current, goodRun.value) : undefined,
    );
  }, []);
  return (
    <section class="wb-pane wb-preview" data-pane="preview" aria-label="Reader preview" tabIndex={-1}>
      <div class="wb-pane-bar">
        <h2>
          Reader preview <small>with the saved defaults</small>
        </h2>
        <RunState />
        {widths.map(({ width, ...look }) => (
          <Button
            key={width}
            {...look}
            aria-pressed={chosen.value === width}
            run={() => {
              chosen.value = width;
            }}
          />
        ))}
        <CommandButton id="view.preview">Back to editing</CommandButton>
      </div>
      <div ref={element} class="wb-reading" data-width={chosen.value} />
    </section>
  );
}
