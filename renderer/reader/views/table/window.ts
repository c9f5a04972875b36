import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { lastAtMost } from '../../../../common/snapshot/snapshot.ts';
import { clamp } from '../roving.ts';

/** A body with no more lines than this is drawn whole. */
const mostDrawnWhole = 50;
const marginPixels = 240;
/** Browsers cap an element's height. A taller table moves more than a pixel for each pixel scrolled. */
const tallestPixels = 15e6;

/** Where each line starts. A line has the height of a guess until it has been drawn. */
class Offsets {
  readonly tops: Float64Array;

  constructor(count: number, guess: number) {
    this.tops = new Float64Array(count + 1);
    for (let line = 0; line <= count; line++) this.tops[line] = line * guess;
  }

  get total(): number {
    return this.tops[this.tops.length - 1];
  }

  lineAt(offset: number): number {
    return clamp(lastAtMost(this.tops, offset), 0, this.tops.length - 2);
  }

  record(start: number, heights: number[]): void {
    const { tops } = this;
    const end = start + heights.length;
    const before = tops[end];
    for (const [at, height] of heights.entries()) tops[start + at + 1] = tops[start + at] + height;
    const growth = tops[end] - before;
    if (growth !== 0) for (let line = end + 1; line < tops.length; line++) tops[line] += growth;
  }
}

/**
 * Chooses the lines to draw of a table whose three bodies are a gap, those lines and another gap, and keeps the gaps as
 * tall as the lines that they stand for. `guess` is a line's likely height.
 */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  lines: readonly unknown[],
  guess: number,
  off: boolean,
) {
  const count = lines.length;
  const whole = off || count <= mostDrawnWhole;
  const offsets = useMemo(() => new Offsets(count, guess), [lines, guess]);
  const [wanted, setRange] = useState([0, 24]);
  const start = whole ? 0 : clamp(wanted[0], 0, Math.max(0, count - (wanted[1] - wanted[0])));
  const end = whole ? count : Math.min(count, start + wanted[1] - wanted[0]);
  const scale = ({ clientHeight }: HTMLElement) =>
    Math.max(1, (offsets.total - clientHeight) / (tallestPixels - clientHeight));

  function settle(): void {
    const element = scroller.current;
    const [above, body, below] = element?.querySelector('table')?.tBodies ?? [];
    if (!element || !below) return;
    const setGap = (gap: HTMLElement, height: number) => gap.style.setProperty('--gap', `${Math.max(0, height)}px`);
    if (whole) {
      for (const gap of [above, below]) setGap(gap, 0);
      return;
    }
    const { scrollTop, clientHeight, scrollHeight } = element;
    if (clientHeight === 0) return;
    const anchor = offsets.lineAt(scrollTop * scale(element));
    const anchorTop = offsets.tops[anchor];
    offsets.record(
      start,
      [...body.rows].map((row) => row.getBoundingClientRect().height),
    );
    // What is in sight stays still when the lines above it turn out taller than was guessed.
    const shift = (offsets.tops[anchor] - anchorTop) / scale(element);
    const top = (scrollTop + shift) * scale(element);
    const gap = offsets.tops[start] - (top - scrollTop - shift);
    setGap(above, gap);
    setGap(below, Math.min(offsets.total, tallestPixels) - gap - (offsets.tops[end] - offsets.tops[start]));
    const atFoot = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1 && end === count;
    if (atFoot || Math.abs(shift) >= 0.5) element.scrollTop = atFoot ? element.scrollHeight : scrollTop + shift;
    const covers = (margin: number) => [offsets.lineAt(top - margin), offsets.lineAt(top + clientHeight + margin) + 1];
    const [first, last] = covers(marginPixels / 3);
    if (first < start || last > end) setRange(covers(marginPixels));
  }

  useLayoutEffect(settle);
  useEffect(() => {
    const element = scroller.current;
    if (!element || whole) return;
    const observer = new ResizeObserver(settle);
    observer.observe(element);
    element.addEventListener('scroll', settle);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', settle);
    };
  });

  /** Scrolls a line to the middle. It is drawn in the next render. */
  function scrollTo(line: number): void {
    const element = scroller.current;
    if (!element || (line >= start && line < end)) return;
    const top = offsets.tops[line] - element.clientHeight / 2;
    element.scrollTop = top / scale(element);
    setRange([offsets.lineAt(top - marginPixels), offsets.lineAt(top + element.clientHeight + marginPixels) + 1]);
  }

  return { start, end, scrollTo };
}
