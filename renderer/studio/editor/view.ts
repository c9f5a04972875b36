import { effect, untracked } from '@preact/signals';
import { editor } from 'monaco-editor/editor';
import type { TextBuffer } from '../state/buffers.ts';
import { revealRequest } from '../state/reveal.ts';
import { activeBuffer, buffers } from '../state/tabs.ts';
import { models } from './models.ts';
import { pathOf, rangeOf } from './spans.ts';
import { designToken } from './theme.ts';

export type View = editor.IStandaloneCodeEditor;

export function createView(container: HTMLElement): View {
  return editor.create(container, {
    model: null,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: designToken('font-code'),
    fontSize: 13,
    lineHeight: 20,
    codeLensFontSize: 11,
    padding: { top: 10, bottom: 40 },
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
    overviewRulerBorder: false,
    scrollBeyondLastLine: false,
    wordWrap: 'on',
    wrappingIndent: 'indent',
    wordWrapBreakBeforeCharacters: '',
    wordWrapBreakAfterCharacters: ' \t,/、。，',
    renderLineHighlightOnlyWhenFocus: true,
    tabSize: 2,
    formatOnType: true,
    dropIntoEditor: { enabled: false },
    links: false,
    colorDecorators: false,
    wordBasedSuggestions: 'off',
    quickSuggestions: { other: 'on', comments: 'off', strings: 'off' },
    // Enter after a complete name starts a new line, as it must in a language laid out by lines.
    acceptSuggestionOnEnter: 'smart',
    suggest: { showWords: false, snippetsPreventQuickSuggestions: false },
    gotoLocation: { multipleDefinitions: 'goto' },
    // Names and prose may be in any script.
    unicodeHighlight: { ambiguousCharacters: false },
    unusualLineTerminators: 'off',
  });
}

/** Shows the active buffer, and gives each buffer back its cursor, scroll position and folds. */
export function followActiveBuffer(view: View): () => void {
  const states = new WeakMap<TextBuffer, editor.ICodeEditorViewState | null>();
  let shown: TextBuffer | undefined;
  let disposal: { dispose(): void } | undefined;
  const remember = () => shown && view.getModel() && states.set(shown, view.saveViewState());

  return effect(() => {
    const buffer = activeBuffer.value;
    const model = buffer && models.value.get(buffer);
    if (buffer && !model) return;
    untracked(() => {
      if (buffer === shown) return;
      remember();
      // Saving under a new name replaces a buffer with another of the same text.
      const replaced = shown && !buffers.value.includes(shown) && shown.text.value === buffer?.text.value;
      const state = buffer && (states.get(buffer) ?? (shown && replaced ? states.get(shown) : null));
      shown = buffer;
      disposal?.dispose();
      // Listeners run in order, and the view's own, added by `setModel`, drops the model.
      disposal = model?.onWillDispose(remember);
      view.setModel(model ?? null);
      view.updateOptions({ ariaLabel: `Source of ${buffer?.path}` });
      if (state) view.restoreViewState(state);
    });
  });
}

export function followReveals(view: View): () => void {
  return revealRequest.subscribe((request) => {
    const model = view.getModel();
    if (!request || !model || pathOf(model.uri) !== request.span.file) return;
    const range = rangeOf(model, request.span);
    // The pane may have been hidden until this very moment.
    requestAnimationFrame(() => {
      if (view.getModel() !== model) return;
      view.layout();
      view.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
      if (request.focus) view.focus();
    });
    view.setSelection(range);
    if (request.focus) view.focus();
  });
}
