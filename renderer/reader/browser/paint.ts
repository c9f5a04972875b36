import { effect } from '@preact/signals';
import type { Highlight, Place } from '../../../common/snapshot/index.ts';
import type { Reading } from '../state/reading.ts';
import { type Side, sideNames, sides } from '../state/session.ts';

interface Mark {
  element: Element;
  place: Place;
  side?: Side;
  /** What the element's attributes now hold. Comparing with these is much cheaper than asking the element. */
  painted: Record<string, string | undefined>;
}

export const placeOf = (element: Element): Place => Number(element.getAttribute('data-place'));

export const sideOf = (element: Element): Side | undefined =>
  (element.closest('[data-side]')?.getAttribute('data-side') as Side | null) ?? undefined;

const attributes = ['data-persistent', 'data-transient', 'data-chosen'];

function write(mark: Mark, attribute: string, value: string | undefined): void {
  if (mark.painted[attribute] === value) return;
  mark.painted[attribute] = value;
  if (value) mark.element.setAttribute(attribute, value);
  else mark.element.removeAttribute(attribute);
}

/**
 * Keeps the highlight attributes right on every element with `data-place`, until the returned function is called.
 * It goes round Preact, because a hover must not render anything.
 */
export function keepPainted(root: HTMLElement, reading: Reading): () => void {
  const marks = new Map<Element, Mark>();
  const roleAt = (lit: Highlight, { place }: Mark) =>
    place < reading.snapshot.placeCount ? lit.roleOf(place) : undefined;

  function paintPersistent(some: Iterable<Mark>): void {
    const both = reading.persistent.value;
    const each = reading.comparing.value ? sides.map((side) => reading[side].highlight.value) : [];
    for (const mark of some) {
      const role = roleAt((mark.side && each[sides.indexOf(mark.side)]) || both, mark);
      write(mark, 'data-persistent', role);
      const holders = role === 'selected' && !mark.side ? each : [];
      const names = holders.map((lit, at) => (roleAt(lit, mark) === 'selected' ? sideNames[sides[at]] : ''));
      write(mark, 'data-chosen', names.join('') || undefined);
    }
  }

  function paintTransient(some: Iterable<Mark>): void {
    const lit = reading.hover.highlight.value;
    for (const mark of some) write(mark, 'data-transient', roleAt(lit, mark));
  }

  /** Brings `marks` up to date with the page, and gives those that are new. */
  function survey(): Mark[] {
    const fresh: Mark[] = [];
    for (const [element, mark] of marks) {
      if (element.isConnected && element.hasAttribute('data-place')) continue;
      for (const attribute of attributes) write(mark, attribute, undefined);
      marks.delete(element);
    }
    for (const element of root.querySelectorAll('[data-place]')) {
      const place = placeOf(element);
      if (marks.get(element)?.place === place) continue;
      const painted = Object.fromEntries(attributes.map((name) => [name, element.getAttribute(name) ?? undefined]));
      const mark = { element, place, side: sideOf(element), painted };
      marks.set(element, mark);
      fresh.push(mark);
    }
    return fresh;
  }

  const holdsMark = (node: Node) =>
    node instanceof Element && (node.hasAttribute('data-place') || node.querySelector('[data-place]'));
  const observer = new MutationObserver((records) => {
    if (!records.some((record) => record.type === 'attributes' || [...record.addedNodes].some(holdsMark))) return;
    const fresh = survey();
    paintPersistent(fresh);
    paintTransient(fresh);
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['data-place'] });
  survey();
  const stops = [effect(() => paintPersistent(marks.values())), effect(() => paintTransient(marks.values()))];
  return () => {
    observer.disconnect();
    for (const stop of stops) stop();
  };
}
