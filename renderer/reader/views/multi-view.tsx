import type { Place } from '../../../common/snapshot/index.ts';
import { someItems } from './fields.ts';
import { usePaging } from './paging.tsx';
import { ValueView } from './value-view.tsx';
import type { View } from './view.ts';

/** `MultiView` and `Row`, which differ only in direction. */
export const multiView: View<{ views: Place[]; across: boolean }> = {
  matches: (snapshot, place) => ['MultiView', 'Row'].includes(snapshot.constructorName(place) ?? ''),
  read: (snapshot, place) => ({
    views: someItems(snapshot, snapshot.part(place, 0)),
    across: snapshot.constructorName(place) === 'Row',
  }),
  Draw({ model }) {
    const [views, more] = usePaging(model.views, 200, 'views');
    return (
      <div class={model.across ? 'hw-view-row' : 'hw-view-stack'}>
        {views.map((place, at) => (
          <ValueView key={at} place={place} />
        ))}
        {more}
      </div>
    );
  },
};
