import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Place } from '../../../common/snapshot/index.ts';
import { useReader } from '../context.ts';

/** In the viewport's coordinates. */
export type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

/** A pointer that has moved less than this is still clicking. */
const slackPixels = 5;
/** A finger that moves at once scrolls the page. One that rests this long first draws a box. */
const holdMilliseconds = 350;

export const overlaps = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

/** The places of the marks that a box touches. */
export const marksTouching = (box: Box, root: Element): Place[] =>
  [...root.querySelectorAll<HTMLElement>('[data-place]')]
    .filter((mark) => overlaps(box, mark.getBoundingClientRect()))
    .map((mark) => Number(mark.dataset.place));

function drag(root: HTMLElement, start: PointerEvent, finish: (box: Box) => void): void {
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true, passive: false };
  const outline = document.createElement('div');
  outline.className = 'hw-view-box';
  // The corner is kept relative to the view, which may scroll during the drag.
  const origin = root.getBoundingClientRect();
  const [startX, startY] = [start.clientX - origin.left, start.clientY - origin.top];
  let box: Box | undefined;
  let cancelled = false;

  function end(): void {
    listeners.abort();
    outline.remove();
  }

  function follow({ clientX, clientY, timeStamp, pointerId }: PointerEvent): void {
    if (cancelled || pointerId !== start.pointerId) return;
    if (!box) {
      if (Math.hypot(clientX - start.clientX, clientY - start.clientY) < slackPixels) return;
      if (start.pointerType === 'touch' && timeStamp - start.timeStamp < holdMilliseconds) {
        end();
        return;
      }
      root.setPointerCapture(pointerId);
      root.append(outline);
    }
    const frame = root.getBoundingClientRect();
    const [x, y] = [frame.left + startX, frame.top + startY];
    const [left, right] = [Math.max(frame.left, Math.min(x, clientX)), Math.min(frame.right, Math.max(x, clientX))];
    const [top, bottom] = [Math.max(frame.top, Math.min(y, clientY)), Math.min(frame.bottom, Math.max(y, clientY))];
    box = { left, top, right, bottom };
    outline.style.inset = `${top - frame.top}px ${frame.right - right}px ${frame.bottom - bottom}px ${left - frame.left}px`;
  }

  function release(): void {
    end();
    if (!box) return;
    // The click that ends a drag would toggle a mark.
    const swallow = (click: Event) => click.preventDefault();
    addEventListener('click', swallow, { capture: true, once: true });
    setTimeout(() => removeEventListener('click', swallow, { capture: true }));
    if (!cancelled) finish(box);
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !box) return;
    event.preventDefault();
    cancelled = true;
    outline.remove();
  }

  addEventListener('pointermove', follow, options);
  addEventListener('pointerup', release, options);
  addEventListener('pointercancel', end, options);
  addEventListener('keydown', cancelOnEscape, options);
}

/** Dragging a box over the element adds `placesIn` it to the selection. The element must be positioned. */
export function useBoxSelection(
  ref: RefObject<HTMLElement | null>,
  placesIn: (box: Box, root: HTMLElement) => Place[] = marksTouching,
): void {
  const { select } = useReader();
  const latest = useRef({ select, placesIn });
  latest.current = { select, placesIn };
  useEffect(() => {
    const root = ref.current;
    if (!root) return;
    const listeners = new AbortController();
    const options = { signal: listeners.signal, passive: false };
    const finish = (box: Box) => {
      const places = latest.current.placesIn(box, root);
      if (places.length > 0) latest.current.select(places, 'add');
    };
    root.addEventListener('pointerdown', (event) => event.button === 0 && drag(root, event, finish), options);
    // A browser lets a page keep a touch from scrolling only if it was listening before the touch began.
    root.addEventListener(
      'touchmove',
      (event) => root.querySelector('.hw-view-box') && event.preventDefault(),
      options,
    );
    return () => listeners.abort();
  }, [ref]);
}
