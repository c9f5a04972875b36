import type { Place, Snapshot } from '../../../common/snapshot/index.ts';
import type { Reading } from '../state/reading.ts';

/** On a narrow page the trace rises over the foot of the output. This scrolls an element out from under it. */
export function keepInSight(root: HTMLElement, element: Element): void {
  requestAnimationFrame(() => {
    const trace = root.querySelector('.hw-trace');
    if (!trace || trace.contains(element) || !element.closest('[data-region=output]')) return;
    const [sheet, box] = [trace.getBoundingClientRect(), element.getBoundingClientRect()];
    const hidden = (box.top + box.bottom) / 2 + 12 - sheet.top;
    if (getComputedStyle(trace).position !== 'sticky' || sheet.right <= box.left + 1 || hidden <= 0) return;
    (root.dataset.frame === 'pane' ? root : window).scrollBy(0, hidden + 24);
  });
}

/** Scrolls to the element for a place, or for its first part that has one, unless it can be seen already. */
function scrollToPlace(root: HTMLElement, snapshot: Snapshot, place: Place): void {
  let tries = 50;
  snapshot.someWithin(place, (part) => {
    const element = root.querySelector(`[data-place="${part}"]`);
    if (!element) return --tries === 0;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const inSight = document.elementsFromPoint((left + right) / 2, (top + bottom) / 2).includes(element);
    if (!inSight) element.scrollIntoView({ block: 'center', inline: 'nearest' });
    keepInSight(root, element);
    return true;
  });
}

/** Scrolls to each place that is revealed, once it has been drawn, until `signal` aborts. */
export function followRevealed(
  root: HTMLElement,
  { snapshot, revealed }: Reading,
  signal: AbortSignal,
  drawn: () => Promise<void>,
): void {
  const stop = revealed.subscribe(async (place) => {
    if (place === undefined) return;
    await drawn();
    if (!signal.aborted && revealed.peek() === place) scrollToPlace(root, snapshot, place);
  });
  signal.addEventListener('abort', stop);
}
