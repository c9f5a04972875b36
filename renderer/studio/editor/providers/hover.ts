import { editor, type IMarkdownString, type languages, type Position } from 'monaco-editor/editor';
import type { Span } from '../../../../common/diagnostic.ts';
import type { Description } from '../../../../common/studio/editor.ts';
import { ask } from '../ask.ts';
import { fluid } from '../language.ts';
import { codeBlock, markdownOf } from '../markdown.ts';
import { valuesHover } from '../run/values.ts';
import { rangeOf, spanOf } from '../spans.ts';

const describe = (model: editor.ITextModel, position: Position): Promise<Description | null | undefined> =>
  ask(model, { kind: 'description', offset: model.getOffsetAt(position) });

/** Selecting text is how an author names an expression exactly. */
function selectedAround(model: editor.ITextModel, position: Position): Span | undefined {
  const selection = editor
    .getEditors()
    .find((view) => view.getModel() === model)
    ?.getSelection();
  if (!selection || selection.isEmpty() || !selection.containsPosition(position)) return undefined;
  const { file, start, end } = spanOf(model, selection);
  const text = model.getValueInRange(selection);
  // A single word is better understood by the analysis, which knows a definition from a use.
  if (/^\s*\p{ID_Continue}*\s*$/u.test(text)) return undefined;
  return { file, start: end - text.trimStart().length, end: start + text.trimEnd().length };
}

export const documentationHover: languages.HoverProvider = {
  async provideHover(model, position) {
    const answer = selectedAround(model, position) ? undefined : await describe(model, position);
    if (!answer) return undefined;
    const parts = [answer.heading && codeBlock(answer.heading, fluid), markdownOf(answer)?.value].filter(Boolean);
    const contents: IMarkdownString[] = [{ value: parts.join('\n\n') }];
    return parts.length > 0 ? { range: rangeOf(model, answer.span), contents } : undefined;
  },
};

/** Apart from the documentation, which need not wait while the document is run again. */
export const runHover: languages.HoverProvider = {
  async provideHover(model, position, token) {
    const selected = selectedAround(model, position);
    const answer = selected ? { span: selected, expression: selected } : await describe(model, position);
    if (!answer?.expression || token.isCancellationRequested) return undefined;
    const values = await valuesHover(model, answer.expression);
    if (!values || model.isDisposed()) return undefined;
    const range = rangeOf(model, values.span);
    return {
      range: range.containsPosition(position) ? range : rangeOf(model, answer.span),
      contents: [values.contents],
    };
  },
};
