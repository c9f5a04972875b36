import type { Place } from '../../../common/snapshot/index.ts';
import { label } from './fields.ts';
import { Mark } from './mark.tsx';
import { named, type View } from './view.ts';

export const linkView: View<{ target: Place; words: string }> = {
  matches: named('Link'),
  fitsInline: () => true,
  read: (snapshot, place) => ({
    target: snapshot.part(place, 0),
    words: label(snapshot, snapshot.part(place, 1)).trim() || '…',
  }),
  Draw({ model, inline }) {
    const mark = <Mark place={model.target}>{model.words}</Mark>;
    return inline ? mark : <div class="hw-view-cell">{mark}</div>;
  },
};
