import { batch } from '@preact/signals';
import { hydrate, render, type VNode } from 'preact';
import { emptyLayout } from '../../common/layout.ts';
import './styles/index.css';
import { followAddress } from './browser/address-bar.ts';
import { listen } from './browser/events.ts';
import { keepPainted } from './browser/paint.ts';
import { followScrolling } from './browser/scroll.ts';
import { followTheme } from './browser/theme.ts';
import type { ReaderDocument, ReaderHandle, ReaderOptions } from './options.ts';
import { Page } from './panes/page.tsx';
import { Reading } from './state/reading.ts';
import { currentLayout } from './state/saved-layout.ts';
import { Session } from './state/session.ts';

/** The page as it first appears, for rendering to a string. `mountReader` takes that HTML over without a jump. */
export function staticReader(shown: ReaderDocument): VNode {
  const loadPlotly = () => Promise.reject(new Error('A static page draws no charts.'));
  return <Page reading={new Reading(new Session({ ...shown, frame: 'page', loadPlotly }), shown.snapshot)} />;
}

export function mountReader(element: HTMLElement, { snapshot, ...options }: ReaderOptions): ReaderHandle {
  const session = new Session(options);
  const { choices } = session;
  let reading = new Reading(session, snapshot);
  let attached = new AbortController();
  const root = () => element.firstElementChild as HTMLElement;

  /** Views start their drawing in effects, which Preact runs after the next frame, or after 100 ms without one. */
  async function ready(): Promise<void> {
    await new Promise((resolve) => {
      requestAnimationFrame(() => setTimeout(resolve));
      setTimeout(resolve, 150);
    });
    await session.settled();
  }

  const reveal = () => reading.reveal(reading.selection.places.peek().at(-1));

  function attach(): void {
    attached = new AbortController();
    const { signal } = attached;
    followTheme(session.dark, signal);
    listen(root(), reading, signal);
    signal.addEventListener('abort', keepPainted(root(), reading));
    followScrolling(root(), reading, signal, ready);
    if (options.frame === 'page') followAddress(reading, signal, reveal);
  }

  function detach(): void {
    attached.abort();
    reading.hover.dismiss();
  }

  (element.querySelector(':scope > .hw-page') ? hydrate : render)(<Page reading={reading} />, element);
  attach();
  root().toggleAttribute('data-live', true);
  if (options.frame === 'page') void ready().then(() => document.documentElement.toggleAttribute('data-ready', true));

  return {
    update(change) {
      const next = change.snapshot !== reading.snapshot && change.snapshot;
      if (next) detach();
      batch(() => {
        if ('author' in change) session.author.value = change.author;
        if ('sources' in change) session.sources.value = change.sources;
        if ('layout' in change) choices.setLayout(change.layout ?? emptyLayout);
      });
      if (!next) return;
      reading = new Reading(session, next);
      render(<Page reading={reading} />, element);
      attach();
    },
    selection: () => reading.paths(),
    setSelection(paths) {
      choices.set({ selection: [...paths] });
      reveal();
    },
    showIntermediate(id, { select = true } = {}) {
      if (/^probe(~\d+)?#/.test(id)) session.passing.add(id);
      batch(() => {
        for (const hidden of [id, id.replace(/#\d+$/, '')]) choices.include('hidden', hidden, false);
        choices.include('pins', id, true);
        if (select) choices.set({ selection: [`@${id}`] });
      });
      if (select) reveal();
    },
    layout: () => currentLayout(reading),
    ready,
    unmount() {
      detach();
      render(null, element);
    },
  };
}
