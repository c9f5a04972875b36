import type { ComponentChildren } from 'preact';
import { type Place, pathOf } from '../../../common/snapshot/index.ts';
import { type ReaderContext, useReader } from '../context.ts';

/** What makes an element selectable. The page does the rest. */
export const markAttributes = ({ snapshot, region }: ReaderContext, place: Place) => ({
  'data-place': place,
  'data-path': region === 'intermediate' ? undefined : pathOf(snapshot, place),
});

interface MarkProps {
  place: Place;
  class?: string;
  title?: string;
  label?: string;
  children: ComponentChildren;
}

/** Selectable words. */
export function Mark({ place, label, ...rest }: MarkProps) {
  const attributes = markAttributes(useReader(), place);
  // biome-ignore lint/a11y/useSemanticElements: a button cannot break across lines.
  return <span role="button" tabIndex={0} aria-label={label} {...attributes} {...rest} />;
}

/** Passes a click that was near a mark on to the page, as a click on that mark. */
export function clickMark(mark: Element, { shiftKey }: MouseEvent): void {
  mark.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, shiftKey }));
}
