import { type editor, type languages, Range } from 'monaco-editor/editor';
import { messageOf, notify } from '../../state/notices.ts';
import { openBuffer } from '../../state/tabs.ts';
import { ask } from '../ask.ts';
import { modelAt } from '../models.ts';
import { pathOf, rangeOf } from '../spans.ts';

const unanswered = { refusal: 'The text changed, or Headwater did not answer. Try again.' };

/** The other files that a rename touches open in tabs, unsaved, so that the author sees every change. */
async function workspaceEdit(model: editor.ITextModel, offset: number, name: string): Promise<languages.WorkspaceEdit> {
  const answer = (await ask(model, { kind: 'rename', offset, name })) ?? unanswered;
  if ('refusal' in answer) throw new Error(answer.refusal);
  const version = model.getVersionId();
  const others = [...new Set(answer.edits.map(({ span }) => span.file))].filter((file) => file !== pathOf(model.uri));
  for (const file of others) await openBuffer(file);
  const edits = await Promise.all(
    answer.edits.map(async ({ span, text }) => {
      const target = await modelAt(span.file);
      return {
        resource: target.uri,
        versionId: target.getVersionId(),
        textEdit: { range: rangeOf(target, span), text },
      };
    }),
  );
  if (model.getVersionId() !== version) throw new Error(unanswered.refusal);
  if (others.length > 0) notify({ kind: 'info', text: `Also renamed in ${others.join(', ')}, not yet saved.` });
  return { edits };
}

export const rename: languages.RenameProvider = {
  async resolveRenameLocation(model, position, token) {
    const answer =
      (await ask(model, { kind: 'renameTarget', offset: model.getOffsetAt(position) }, token)) ?? unanswered;
    if ('refusal' in answer) return { range: Range.fromPositions(position), text: '', rejectReason: answer.refusal };
    const range = rangeOf(model, answer.span);
    return { range, text: model.getValueInRange(range) };
  },
  // Monaco on its own would show a `rejectReason` from here only in the console.
  provideRenameEdits: (model, position, name) =>
    workspaceEdit(model, model.getOffsetAt(position), name.trim()).catch((error) => {
      notify({ kind: 'error', text: `Not renamed. ${messageOf(error)}` });
      return undefined;
    }),
};
