import { signal } from '@preact/signals';
import type { TreeEntry } from '../../../common/studio/index.ts';
import { host } from '../state/host.ts';

export const tree = signal<{ entries: readonly TreeEntry[]; truncated: boolean }>({ entries: [], truncated: false });

let latest = 0;

export async function loadTree(): Promise<void> {
  const request = ++latest;
  const loaded = await host.request('files/tree');
  if (request === latest) tree.value = loaded;
}
