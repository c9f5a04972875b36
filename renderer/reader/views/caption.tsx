import type { Place } from '../../../common/snapshot/index.ts';
import { useReader } from '../context.ts';
import { cellText } from './cell-text.ts';
import { fitsInline, ValueView } from './value-view.tsx';

/** A caption is plain text, or a paragraph whose splices can be selected. */
export function Caption({ place }: { place: Place | undefined }) {
  const { snapshot } = useReader();
  if (place === undefined) return null;
  if (snapshot.isCell(place)) return <figcaption class="hw-view-caption">{cellText(snapshot, place)}</figcaption>;
  return (
    <figcaption class="hw-view-caption">
      <ValueView place={place} inline={fitsInline(snapshot, place)} />
    </figcaption>
  );
}
