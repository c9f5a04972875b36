import type { ReadonlySignal } from '@preact/signals';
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
    // The whole chart or matrix, as far as there is room for it under the bar.
    const view = (element.closest('figure, table') ?? element).getBoundingClientRect();
    const room = view.top - (root.querySelector('.hw-bar')?.getBoundingClientRect().bottom ?? 0);
    const distance = Math.max(hidden + 24, Math.min(view.bottom + 8 - sheet.top, room));
    (root.dataset.frame === 'pane' ? root : window).scrollBy(0, distance);
  });
}

function isInSight(element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return document.elementsFromPoint((left + right) / 2, (top + bottom) / 2).includes(element);
}

/** Scrolls to the element for a place, or for its first part that has one, unless it can be seen already. */
function scrollToPlace(root: HTMLElement, snapshot: Snapshot, place: Place): void {
  let tries = 50;
  snapshot.someWithin(place, (part) => {
    const element = root.querySelector(`[data-place="${part}"]`);
    if (!element) return --tries === 0;
    if (!isInSight(element)) element.scrollIntoView({ block: 'center', inline: 'nearest' });
    keepInSight(root, element);
    return true;
  });
}

/** How far a box must scroll along one axis to show a stretch. `margin` allows for its sticky headings. */
function shortfall([from, to]: number[], [start, end]: number[], margin: number): number {
  return from < start + margin ? from - start - margin : Math.max(0, Math.min(to - end, from - start - margin));
}

/** Scrolls the inputs' pane, and never the page, to the first contributing cell, unless one can be seen already. */
function showContribution(root: HTMLElement): void {
  const pane = root.querySelector('.hw-pane.hw-data');
  if (!pane || pane.matches(':hover, :focus-within') || pane.querySelector('[data-persistent=selected]')) return;
  const cells = [...pane.querySelectorAll('[data-persistent=contributed]')].slice(0, 30);
  if (cells.length === 0 || cells.some(isInSight)) return;
  for (let box = cells[0].parentElement; box && pane.contains(box); box = box.parentElement) {
    const [cell, frame] = [cells[0].getBoundingClientRect(), box.getBoundingClientRect()];
    box.scrollBy(
      shortfall([cell.left, cell.right], [frame.left, frame.right], 40),
      shortfall([cell.top, cell.bottom + 8], [frame.top, frame.bottom], 52),
    );
  }
}

/** Scrolls to each place that is revealed and to the data behind each new selection, until `signal` aborts. */
export function followScrolling(
  root: HTMLElement,
  reading: Reading,
  signal: AbortSignal,
  drawn: () => Promise<void>,
): void {
  function follow<Value>(source: ReadonlySignal<Value>, scroll: (value: Value) => void): void {
    // A new run of the same document must leave the scrolling alone, so the value that is there already is passed over.
    let last = source.peek();
    const stop = source.subscribe(async (value) => {
      if (value === last) return;
      last = value;
      await drawn();
      if (!signal.aborted && source.peek() === value) scroll(value);
    });
    signal.addEventListener('abort', stop);
  }
  follow(reading.revealed, (place) => place === undefined || scrollToPlace(root, reading.snapshot, place));
  follow(reading.session.choices.now.selection, () => showContribution(root));
}
