import type { Region } from '../context.ts';
import type { Reading } from '../state/reading.ts';
import { placeOf, sideOf } from './paint.ts';
import { keepInSight } from './scroll.ts';

const closest = (target: EventTarget | null, selector: string) =>
  target instanceof Element ? target.closest(selector) : null;

const regionOf = (target: EventTarget | null) =>
  (closest(target, '[data-region]')?.getAttribute('data-region') as Region | null) ?? undefined;

/** Left to the browser, a footnote's link would put its name in the address, in place of the selection. */
function followFootnote(root: HTMLElement, event: MouseEvent): void {
  const id = closest(event.target, 'a[href^="#"]')?.getAttribute('href')?.slice(1);
  const note = id && root.querySelector<HTMLElement>(`#${CSS.escape(id)}`);
  if (!note) return;
  event.preventDefault();
  if (note.tabIndex < 0) note.tabIndex = -1;
  note.focus({ preventScroll: true });
  note.scrollIntoView({ block: 'center' });
}

/** Turns the pointer, touch and keys on any element with `data-place` into selections, until `signal` aborts. */
export function listen(root: HTMLElement, reading: Reading, signal: AbortSignal): void {
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
    target: EventTarget = root,
  ) => target.addEventListener(type, (event) => event.defaultPrevented || handle(event as never), { signal });

  // A view that draws on a canvas hovers for itself, and only a hover begun here is ended here.
  let hovered: Element | null = null;
  function moveTo(target: EventTarget | null): void {
    const mark = closest(target, '[data-place]');
    const region = regionOf(target);
    if (mark || hovered) reading.hover.set(mark ? [placeOf(mark)] : [], region ?? 'output');
    hovered = mark;
    reading.hover.enter(region);
  }

  function choose(mark: Element, { shiftKey }: MouseEvent | KeyboardEvent): void {
    const side = sideOf(mark);
    // Comparing is trying one value after another, so there a plain click replaces.
    const replaces = reading.comparing.peek() && !side && !shiftKey;
    reading.select([placeOf(mark)], replaces ? 'replace' : 'toggle', side);
    keepInSight(root, mark);
  }

  // Clearing, unpinning and the like can remove the element that has the focus, and the keys must go on working.
  function keepFocus({ target }: Event): void {
    const home = closest(target, '.hw-pane, .hw-notebook') as HTMLElement | null;
    requestAnimationFrame(() => {
      if ((target as Node).isConnected || document.activeElement !== document.body) return;
      (home?.isConnected ? home : root).focus({ preventScroll: true });
    });
  }
  for (const type of ['click', 'keydown']) root.addEventListener(type, keepFocus, { signal, capture: true });

  on('pointerover', (event) => event.pointerType !== 'touch' && moveTo(event.target));
  on('pointerleave', (event) => event.pointerType !== 'touch' && moveTo(null));
  on('focusin', ({ target }) => {
    if (!(target instanceof Element) || !target.matches(':focus-visible')) return;
    moveTo(target);
    keepInSight(root, target);
  });
  on('focusout', ({ target }) => target === hovered && !hovered?.matches(':hover') && moveTo(null));

  on('click', (event) => {
    const mark = closest(event.target, '[data-place]');
    if (mark) return choose(mark, event);
    followFootnote(root, event);
  });

  on('keydown', (event) => {
    const { target, key } = event;
    if ((key !== 'Enter' && key !== ' ') || !(target instanceof Element)) return;
    // A button makes a click of these keys by itself.
    if (!target.matches('[data-place]:not(button)')) return;
    event.preventDefault();
    if (!event.repeat) choose(target, event);
  });

  on(
    'keydown',
    ({ key, target }) => {
      const isTyping = target instanceof HTMLInputElement && target.type === 'search' && target.value !== '';
      if (key === 'Escape' && !isTyping && !closest(target, 'dialog')) reading.clear();
    },
    reading.session.options.frame === 'page' ? document : root,
  );
}
