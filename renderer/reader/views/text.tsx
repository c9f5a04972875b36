import type { Place } from '../../../common/snapshot/index.ts';
import { ValueView } from './value-view.tsx';
import { named, type View } from './view.ts';

export const textView: View<Place> = {
  matches: named('Text'),
  fitsInline: (snapshot, place, fits) => fits(snapshot.part(place, 0)),
  read: (snapshot, place) => snapshot.part(place, 0),
  Draw: ({ model, inline }) => <ValueView place={model} inline={inline} />,
};
