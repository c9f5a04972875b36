import type { editor, IMarkdownString } from 'monaco-editor/editor';
import type { Span } from '../../../../common/diagnostic.ts';
import type { ExpressionValues } from '../../../../common/studio/index.ts';
import { host } from '../../state/host.ts';
import { goodRun, stale } from '../../state/run.ts';
import { codeSpan } from '../markdown.ts';
import { rangeOf, sinceRun } from '../spans.ts';

export const traceCommand = 'headwater.trace';

/** Without an `occurrence`, the author is asked for one. */
export interface TraceRequest {
  span: Span;
  /** Of the model that `span` indexes. */
  version: number;
  count: number;
  occurrence?: number;
}

let asked = { run: -1, answers: new Map<string, Promise<ExpressionValues | null>>() };

/** Each answer costs a run of the document, so it is kept for as long as the run is. */
function valuesInRun(run: number, span: Span): Promise<ExpressionValues | null> {
  if (asked.run !== run) asked = { run, answers: new Map() };
  const { answers } = asked;
  const key = JSON.stringify(span);
  const answer =
    answers.get(key) ??
    host.request('run/values', { run, span }).catch(() => {
      answers.delete(key);
      return null;
    });
  answers.set(key, answer);
  return answer;
}

/** The values that the expression at `span` took in the last good run, with spans in the present text. */
export async function valuesAt(span: Span): Promise<ExpressionValues | undefined> {
  const run = goodRun.peek();
  const then = run && sinceRun(run.texts, span.file).toRun(span);
  const answer = run && then && (await valuesInRun(run.id, then));
  const now = run && answer && sinceRun(run.texts, span.file).toPresent(answer.span);
  return answer && now ? { ...answer, span: now } : undefined;
}

const mostSource = 48;

function link(words: string, request: TraceRequest): string {
  const query = encodeURIComponent(JSON.stringify([request])).replace(
    /[()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `[${words}](command:${traceCommand}?${query} "Show this value in the document, with what it came from")`;
}

export async function valuesHover(
  model: editor.ITextModel,
  asked: Span,
): Promise<{ span: Span; contents: IMarkdownString } | undefined> {
  const answer = await valuesAt(asked);
  if (!answer || model.isDisposed()) return undefined;
  const { span, count, values } = answer;
  const source = [
    ...model
      .getValueInRange(rangeOf(model, { ...span, end: Math.min(span.end, span.start + 8 * mostSource) }))
      .replace(/\s+/g, ' '),
  ];
  const subject = codeSpan(
    source.length > mostSource ? `${source.slice(0, mostSource - 1).join('')}…` : source.join(''),
  );
  const when = stale.peek() ? ' in the last good run' : '';
  // A trace needs a new run, which broken text cannot give.
  const trace = (words: string, occurrence?: number) =>
    stale.peek() ? '' : link(words, { span, version: model.getVersionId(), count, occurrence });

  const lines = values.map((value, index) => `${index + 1}. ${trace('Trace', index)} ${codeSpan(value)}`);
  const more = count > values.length ? ` Here are the first ${values.length}. ${trace('Trace another…')}` : '';
  const value =
    count === 0
      ? `${subject} was never evaluated${when}.`
      : count === 1
        ? `${subject} took one value${when}.\n\n${trace('Trace', 0)} ${codeSpan(values[0])}`
        : `${subject} took ${count.toLocaleString('en')} values${when}.${more}\n\n${lines.join('\n')}`;
  return { span, contents: { value, isTrusted: { enabledCommands: [traceCommand] } } };
}
