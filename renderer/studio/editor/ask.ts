import type { CancellationToken, editor } from 'monaco-editor/editor';
import type { Answer, Question, QuestionKind } from '../../../common/studio/editor.ts';
import { host } from '../state/host.ts';
import { documentPath } from '../state/run.ts';
import { unsavedTexts } from '../state/tabs.ts';
import { pathOf } from './spans.ts';

let last: Promise<unknown> = Promise.resolve();

/**
 * Asks the host about a model's present text, and gives undefined if that text changes first or there is no answer.
 * Questions go one at a time, so those that typing has overtaken are dropped here and never queue up on the host.
 */
export function ask<K extends QuestionKind>(
  model: editor.ITextModel,
  question: Question<K> & { kind: K },
  token?: CancellationToken,
): Promise<Answer<K> | undefined> {
  const path = pathOf(model.uri);
  const version = model.getVersionId();
  const buffers = { ...unsavedTexts(), [path]: model.getValue() };
  // Monaco itself carries completions and signatures over the letters typed since, and cancels them otherwise.
  const carried = question.kind === 'completions' || question.kind === 'signature';
  const wanted = () =>
    !token?.isCancellationRequested && !model.isDisposed() && (carried || model.getVersionId() === version);

  const answer = last.then(async () => {
    if (!wanted()) return undefined;
    const request = { path, buffers, document: documentPath.peek(), question: question as Question };
    const answer = await host.request('editor/ask', request).catch((error) => console.warn(error));
    return wanted() ? (answer as Answer<K> | undefined) : undefined;
  });
  last = answer;
  return answer;
}
