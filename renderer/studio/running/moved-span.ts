import type { Span } from '../../../common/diagnostic.ts';

/** Where a span of `before` is in `after`, taking their difference as one edit. Undefined if the edit cut into it. */
export function movedSpan(span: Span, before: string, after: string): Span | undefined {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start += 1;
  let kept = 0;
  while (kept < shorter - start && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept += 1;
  const end = before.length - kept;
  const growth = after.length - before.length;
  if (start >= span.end) return span;
  // A repeated character can make an edit just before the span look like one inside it.
  const shifted = { ...span, start: span.start + growth, end: span.end + growth };
  if (shifted.start >= 0 && after.slice(shifted.start, shifted.end) === before.slice(span.start, span.end))
    return shifted;
  const isInside = start >= span.start && end <= span.end && shifted.end > span.start;
  return isInside ? { ...span, end: shifted.end } : undefined;
}
