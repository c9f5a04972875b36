import { useState } from 'preact/hooks';
import { amount } from './cell-text.ts';

/** The first `page` of some items, and a button that shows more while there are any. */
export function usePaging<Item>(all: readonly Item[], page: number, noun = '') {
  const [pages, setPages] = useState(1);
  const shown = all.slice(0, pages * page);
  const left = all.length - shown.length;
  const more = left > 0 && (
    <button type="button" class="hw-view-more" onClick={() => setPages(pages + 1)}>
      Show {amount(Math.min(page, left))} more {noun}
      {left > page && ` of ${amount(left)}`}
    </button>
  );
  return [shown, more] as const;
}
