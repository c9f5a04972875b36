import { type editor, type IRange, Range, Uri } from 'monaco-editor/editor';
import type { Span } from '../../../common/diagnostic.ts';
import type { Texts } from '../state/run.ts';
import { tabAt } from '../state/tabs.ts';
import { changeBetween, movedSpan } from '../state/text-change.ts';

export const uriOf = (path: string): Uri => Uri.from({ scheme: 'file', path: `/${path}` });

export const pathOf = (uri: Uri): string => uri.path.slice(1);

export const rangeOf = (model: editor.ITextModel, { start, end }: Span): Range =>
  Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));

export const spanOf = (model: editor.ITextModel, range: IRange): Span => ({
  file: pathOf(model.uri),
  start: model.getOffsetAt(Range.getStartPosition(range)),
  end: model.getOffsetAt(Range.getEndPosition(range)),
});

export type SpanMap = (span: Span) => Span | undefined;

/** Carries spans of one file between the text that a run read and the text that it has now. */
export function sinceRun(texts: Texts, path: string): { toPresent: SpanMap; toRun: SpanMap } {
  const buffer = tabAt(path)?.buffer;
  const then = texts.get(path) ?? buffer?.base.peek()?.text;
  const change = buffer && then !== undefined ? changeBetween(then, buffer.text.peek()) : undefined;
  const undone = change && { start: change.start, oldEnd: change.newEnd, newEnd: change.oldEnd };
  return { toPresent: (span) => movedSpan(span, change), toRun: (span) => movedSpan(span, undone) };
}
