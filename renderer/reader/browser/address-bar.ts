import { effect, untracked } from '@preact/signals';
import { readAddress, writeAddress } from '../state/address.ts';
import type { Reading } from '../state/reading.ts';

/** The address that opens the page on the present selection. */
export function linkTo({ session: { choices }, snapshot }: Reading): string {
  const fragment = writeAddress(snapshot, choices.current(), choices.changed.value);
  return location.href.replace(/#.*/s, '') + (fragment && `#${fragment}`);
}

/** Keeps the address and the selection in step, until `signal` aborts. `opened` is told of each address followed. */
export function followAddress(reading: Reading, signal: AbortSignal, opened: () => void): void {
  const { choices } = reading.session;
  function read(): void {
    const settings = readAddress(reading.snapshot, location.hash.slice(1));
    if (Object.keys(settings).length === 0) return;
    const { selection, compared, arrangement, order, link, consulted } = choices.defaults.peek();
    choices.set({ selection, compared, arrangement, order, link, consulted, ...settings });
    opened();
  }
  read();
  addEventListener('hashchange', read, { signal });

  let written = untracked(() => linkTo(reading));
  const stop = effect(() => {
    const link = linkTo(reading);
    if (link === written) return;
    written = link;
    try {
      history.replaceState(null, '', link);
    } catch {
      // A sandboxed frame may not change its address, and the page works without.
    }
  });
  signal.addEventListener('abort', stop);
}
