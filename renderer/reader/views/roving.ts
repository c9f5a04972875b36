import { useLayoutEffect, useRef } from 'preact/hooks';
import { useReader } from '../context.ts';

export type Stop = HTMLElement | SVGElement;

/** Where a key leads from `from`: nowhere, or the element to focus. */
export type Move = (from: Stop, event: KeyboardEvent, stops: () => Stop[]) => Stop | undefined;

const movementKey = /^(Arrow|Home|End|Page)/;

export const isMovement = (event: KeyboardEvent): boolean =>
  movementKey.test(event.key) && !event.altKey && !event.defaultPrevented;

/** Where a movement key leads in a grid. Home and End keep to the row, unless Ctrl or Command is down. */
export function stepInGrid(event: KeyboardEvent, row: number, column: number, rows: number, columns: number) {
  const far = event.ctrlKey || event.metaKey;
  const steps: Record<string, [number, number] | undefined> = {
    ArrowUp: [far ? -rows : -1, 0],
    ArrowDown: [far ? rows : 1, 0],
    ArrowLeft: [0, far ? -columns : -1],
    ArrowRight: [0, far ? columns : 1],
    PageUp: [-10, 0],
    PageDown: [10, 0],
    Home: [far ? -rows : 0, -columns],
    End: [far ? rows : 0, columns],
  };
  const [down, across] = steps[event.key] ?? [0, 0];
  return [clamp(row + down, 0, rows - 1), clamp(column + across, 0, columns - 1)] as const;
}

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

const inReadingOrder: Move = (from, event, stops) => {
  const all = stops();
  const [down, across] = stepInGrid(event, all.indexOf(from), all.indexOf(from), all.length, all.length);
  return all[/Up|Down/.test(event.key) ? down : across];
};

const ownStops = (root: Element, selector: string) =>
  [...root.querySelectorAll<Stop>(selector)].filter((stop) => stop.closest('[data-roving]') === root);

/** Leaves exactly one of a view's elements in the tab order. A view nested in it keeps its own. */
function keepOneStop(root: Element, wanted?: Stop): void {
  const open = ownStops(root, '[tabindex="0"]');
  const kept = wanted ?? open.find((stop) => stop === document.activeElement) ?? open[0];
  for (const stop of open) if (stop !== kept) stop.tabIndex = -1;
  const stop = kept ?? ownStops(root, '[tabindex]')[0];
  if (stop) stop.tabIndex = 0;
}

/**
 * Props for an element whose descendants with a `tabindex` make one tab stop, with the arrow keys moving among them.
 * Moving with Shift adds to the selection.
 */
export function useRoving<Root extends HTMLElement>(move: Move = inReadingOrder) {
  const { select } = useReader();
  const ref = useRef<Root>(null);
  useLayoutEffect(() => {
    if (ref.current) keepOneStop(ref.current);
  });

  function own({ target }: Event): Stop | undefined {
    const stop = target as Stop;
    const isOwn = stop.hasAttribute('tabindex') && stop.closest('[data-roving]') === ref.current;
    if (!isOwn || !ref.current) return undefined;
    keepOneStop(ref.current, stop);
    return stop;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [from, root] = [own(event), ref.current];
    if (!from || !root || !isMovement(event)) return;
    event.preventDefault();
    const to = move(from, event, () => ownStops(root, '[tabindex]'));
    to?.focus();
    const places = [from, to].flatMap((stop) => stop?.dataset.place ?? []).map(Number);
    if (to && event.shiftKey) select(places, 'add');
  }

  return { ref, 'data-roving': '', onFocusIn: own, onKeyDown };
}
