import { useState } from 'preact/hooks';
import { applyFormat } from '../../../common/number-format.ts';
import type { Place, Snapshot } from '../../../common/snapshot/index.ts';
import { useReader } from '../context.ts';
import { cellText, counted, exactText, shortened } from './cell-text.ts';
import { isNumber } from './fields.ts';
import { Mark } from './mark.tsx';
import type { View } from './view.ts';

const longestAtFirst = 5000;

function formatted(snapshot: Snapshot, place: Place, format: string | undefined): string {
  const kind = snapshot.kind(place);
  if (!format || (kind !== 'string' && !isNumber(snapshot, place))) return cellText(snapshot, place);
  return applyFormat(kind === 'string' ? snapshot.string(place) : snapshot.number(place), kind === 'float', format);
}

/** A number, string, Boolean or bare constructor. `format` is a splice's. */
export function Cell({ place, format }: { place: Place; format?: string }) {
  const { snapshot } = useReader();
  const [whole, setWhole] = useState(false);
  const text = formatted(snapshot, place, format);
  const cut = !whole && text.length > longestAtFirst;
  return (
    <>
      <Mark
        place={place}
        class={`hw-view-${snapshot.kind(place)}`}
        title={exactText(snapshot, place, text)}
        label={text.trim() === '' ? 'empty text' : undefined}
      >
        {cut ? shortened(text, longestAtFirst) : text}
      </Mark>
      {cut && (
        <button type="button" class="hw-view-more" onClick={() => setWhole(true)}>
          Show all {counted(text.length, 'character')}
        </button>
      )}
    </>
  );
}

export const cellView: View<undefined> = {
  matches: (snapshot, place) => snapshot.isCell(place) || snapshot.kind(place) === 'function',
  fitsInline: () => true,
  read: () => undefined,
  Draw: ({ place, inline }) =>
    inline ? (
      <Cell place={place} />
    ) : (
      <div class="hw-view-cell">
        <Cell place={place} />
      </div>
    ),
};
