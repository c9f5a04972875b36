import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { clamp } from '../roving.ts';
import { type Heights, Offsets } from './offsets.ts';
import type { Line } from './order.ts';

/** A body with no more lines than this is drawn whole. */
const mostDrawnWhole = 50;
const marginPixels = 240;
/** Browsers cap an element's height. A taller table moves more than a pixel for each pixel scrolled. */
const tallestPixels = 15e6;

const setGap = (gap: HTMLElement, height: number) => gap.style.setProperty('--gap', `${Math.max(0, height)}px`);

/**
 * Chooses the lines to draw of a table whose three bodies are a gap, those lines and another gap, and keeps the gaps as
 * tall as the lines that they stand for. `guess` is a line's likely height.
 */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  lines: readonly Line[],
  guess: number,
  off: boolean,
) {
  const count = lines.length;
  const whole = off || count <= mostDrawnWhole;
  const known = useMemo((): Heights => new Map(), [guess]);
  const offsets = useMemo(() => new Offsets(lines, known, guess), [lines, known]);
  const [wanted, setRange] = useState([0, 24]);
  const start = whole ? 0 : clamp(wanted[0], 0, Math.max(0, count - (wanted[1] - wanted[0])));
  const end = whole ? count : Math.min(count, start + wanted[1] - wanted[0]);
  const scaleAt = (height: number) => Math.max(1, (offsets.total - height) / (tallestPixels - height));

  function measure(element: HTMLElement) {
    const [above, body, below] = element.querySelector('table')?.tBodies ?? [];
    const heights = Array.from(body.rows, (row) => row.getBoundingClientRect().height);
    offsets.record(start, heights);
    return [above, below];
  }

  function settle(): void {
    const element = scroller.current;
    if (!element) return;
    if (whole) {
      for (const gap of element.querySelectorAll<HTMLElement>(':scope>table>.hw-table-gap')) setGap(gap, 0);
      return;
    }
    const { scrollTop, clientHeight, scrollHeight } = element;
    if (clientHeight === 0) return;
    const anchor = offsets.lineAt(scrollTop * scaleAt(clientHeight));
    const anchorTop = offsets.tops[anchor];
    const [above, below] = measure(element);
    const { tops, total } = offsets;
    const scale = scaleAt(clientHeight);
    // What is in sight stays still when the lines above it turn out taller than was guessed.
    const scrolled = scrollTop + (tops[anchor] - anchorTop) / scale;
    const top = scrolled * scale;
    const gap = tops[start] - (top - scrolled);
    setGap(above, gap);
    setGap(below, Math.min(total, tallestPixels) - gap - (tops[end] - tops[start]));
    const atFoot = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1 && end === count;
    if (atFoot || Math.abs(scrolled - scrollTop) >= 0.5) element.scrollTop = atFoot ? element.scrollHeight : scrolled;
    const covers = (margin: number) => [offsets.lineAt(top - margin), offsets.lineAt(top + clientHeight + margin) + 1];
    const [first, last] = covers(marginPixels / 3);
    if (first < start || last > end) setRange(covers(marginPixels));
  }

  useLayoutEffect(() => {
    settle();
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

  /** Scrolls a line to some share of the way down the box. It is drawn by the next render. */
  function scrollTo(line: number, share: number): void {
    const element = scroller.current;
    if (!element) return;
    if (whole) measure(element);
    const { clientHeight } = element;
    element.scrollTop = (offsets.tops[line] - clientHeight * share) / scaleAt(clientHeight);
    settle();
  }

  return { start, end, scrollTo };
}
