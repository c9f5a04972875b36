import { effect, signal, untracked } from '@preact/signals';
import { editor } from 'monaco-editor/editor';
import type { Span } from '../../../../common/diagnostic.ts';
import { host } from '../../state/host.ts';
import { probes } from '../../state/probes.ts';
import { goodRun, type Texts } from '../../state/run.ts';
import { selection } from '../../state/selection.ts';
import { models } from '../models.ts';
import { pathOf, rangeOf, sinceRun } from '../spans.ts';

/** The source that contributed to the selection, as spans of `texts`. */
const contributed = signal<{ spans: readonly Span[]; texts: Texts }>({ spans: [], texts: new Map() });

/** Asks the host which source contributed, whenever the selection changes. */
export function followSelection(): () => void {
  return effect(() => {
    const run = goodRun.value;
    const places = [...selection.value];
    let wanted = true;
    const asked = run && places.length > 0 ? host.request('run/sources', { run: run.id, places }) : Promise.resolve([]);
    void asked
      .catch(() => [])
      .then((spans) => {
        const changed = spans.length > 0 || contributed.peek().spans.length > 0;
        if (wanted && changed) contributed.value = { spans, texts: run?.texts ?? new Map() };
      });
    return () => {
      wanted = false;
    };
  });
}

const stickiness = editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;

const contributedStyle: editor.IModelDecorationOptions = {
  stickiness,
  inlineClassName: 'source-contributed',
  linesDecorationsClassName: 'source-contributed-line',
  overviewRuler: { color: { id: 'headwater.contributed' }, position: editor.OverviewRulerLane.Left },
};

const tracedStyle: editor.IModelDecorationOptions = { stickiness, className: 'source-traced' };

/** Keeps one kind of mark in every open file. Between changes, Monaco moves the marks with the text. */
function mark(options: editor.IModelDecorationOptions, spansIn: (path: string) => Span[]): () => void {
  const marks = new WeakMap<editor.ITextModel, string[]>();
  return effect(() => {
    for (const model of models.value.values()) {
      const decorations = spansIn(pathOf(model.uri)).map((span) => ({ range: rangeOf(model, span), options }));
      untracked(() => marks.set(model, model.deltaDecorations(marks.get(model) ?? [], decorations)));
    }
  });
}

export const markContributed = (): (() => void) =>
  mark(contributedStyle, (path) => {
    const { spans, texts } = contributed.value;
    const { toPresent } = untracked(() => sinceRun(texts, path));
    return spans.flatMap((span) => (span.file === path && toPresent(span)) || []);
  });

export const markTraced = (): (() => void) =>
  mark(tracedStyle, (path) => probes.value.map(({ span }) => span).filter(({ file }) => file === path));
