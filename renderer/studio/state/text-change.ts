import type { Span } from '../../../common/diagnostic.ts';

/** The one stretch in which two texts differ: from `start` to `oldEnd` in the first and to `newEnd` in the second. */
export interface TextChange {
  start: number;
  oldEnd: number;
  newEnd: number;
}

const isLowSurrogate = (text: string, at: number) => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

export function changeBetween(before: string, after: string): TextChange | undefined {
  if (before === after) return undefined;
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start += 1;
  if (start > 0 && (isLowSurrogate(before, start) || isLowSurrogate(after, start))) start -= 1;
  let kept = 0;
  while (kept < shorter - start && before[before.length - kept - 1] === after[after.length - kept - 1]) kept += 1;
  if (kept > 0 && isLowSurrogate(before, before.length - kept)) kept -= 1;
  return { start, oldEnd: before.length - kept, newEnd: after.length - kept };
}

/** Where the text of `span` stands after `change`, or nothing if the change touched it. */
export function movedSpan(span: Span, change: TextChange | undefined): Span | undefined {
  if (!change || span.end <= change.start) return span;
  if (span.start < change.oldEnd) return undefined;
  const shift = change.newEnd - change.oldEnd;
  return { file: span.file, start: span.start + shift, end: span.end + shift };
}

/** Like `movedSpan`, but the span grows or shrinks with an edit inside it. */
export function stretchedSpan(span: Span, before: string, after: string): Span | undefined {
  const change = changeBetween(before, after);
  const moved = movedSpan(span, change);
  if (moved || !change) return moved;
  const growth = after.length - before.length;
  const [start, end] = [span.start + growth, span.end + growth];
  // A repeated character can make an edit just before the span look like one inside it.
  if (start >= 0 && after.slice(start, end) === before.slice(span.start, span.end)) return { ...span, start, end };
  return change.start >= span.start && change.oldEnd <= span.end && end > span.start ? { ...span, end } : undefined;
}
