import type { editor, languages } from 'monaco-editor/editor';
import type { Lens } from '../../../../common/studio/editor.ts';
import { ask } from '../ask.ts';
import { rangeOf } from '../spans.ts';

export const lensCommand = 'headwater.lens';

export const lenses: languages.CodeLensProvider = {
  async provideCodeLenses(model, token) {
    // Giving Monaco nothing would take the lenses away, and move every line, until its next request.
    let answer: Lens[] | undefined;
    for (
      let asked = -1;
      !answer && !token.isCancellationRequested && !model.isDisposed() && asked !== model.getVersionId();
    ) {
      asked = model.getVersionId();
      answer = await ask(model, { kind: 'lenses' }, token);
    }
    return (
      answer && {
        lenses: answer.map(({ span, title, edits }) => {
          const range = rangeOf(model, span).collapseToStart();
          return {
            range,
            command: {
              id: edits ? lensCommand : '',
              title,
              arguments: [title, model.getLineContent(range.startLineNumber), span.start],
            },
          };
        }),
      }
    );
  },
};

function apply(view: editor.ICodeEditor, model: editor.ITextModel, { edits = [], select }: Lens): void {
  view.pushUndoStop();
  view.executeEdits(
    'lens',
    edits.map(({ span, text }) => ({ range: rangeOf(model, span), text })),
  );
  view.pushUndoStop();
  if (select) view.setSelection(rangeOf(model, select));
  view.focus();
}

/** A lens on the screen may be older than the text, so its edits are asked for afresh. */
export async function runLens(view: editor.ICodeEditor, title: string, line: string, offset: number): Promise<void> {
  const model = view.getModel();
  const answer = model && (await ask(model, { kind: 'lenses' }));
  if (!model || !answer || view.getModel() !== model) return;
  const distance = ({ span }: Lens) => Math.abs(span.start - offset);
  const [lens] = answer
    .filter(
      (lens) => lens.title === title && model.getLineContent(model.getPositionAt(lens.span.start).lineNumber) === line,
    )
    .sort((a, b) => distance(a) - distance(b));
  if (lens) apply(view, model, lens);
}

/** For the keyboard: the lens with one of `titles` above the definition that holds the cursor. False if there is none. */
export async function runLensAtCursor(view: editor.ICodeEditor, ...titles: string[]): Promise<boolean> {
  const model = view.getModel();
  const position = view.getPosition();
  const answer = model && (await ask(model, { kind: 'lenses' }));
  if (!model || !position || !answer || view.getModel() !== model) return false;
  const offset = model.getOffsetAt(position);
  const lens = answer.find(
    ({ span, title, edits }) => edits && span.start <= offset && offset <= span.end && titles.includes(title),
  );
  if (lens) apply(view, model, lens);
  return lens !== undefined;
}
