import { runAgain } from '../running/runs.ts';
import { connected, host } from '../state/host.ts';
import { notifyError } from '../state/notices.ts';
import { buffers } from '../state/tabs.ts';
import { refresh } from './disk.ts';
import { loadTree, tree } from './tree.ts';

function refreshBuffers(affected: (path: string) => boolean): void {
  for (const buffer of buffers.peek()) {
    if (!buffer.untitled && affected(buffer.path)) refresh(buffer).catch(notifyError);
  }
}

export function followOutsideChanges(): void {
  host.on('files-changed', ({ changes }) => {
    refreshBuffers((open) => changes.some(({ path }) => open === path || open.startsWith(`${path}/`)));
    const listed = new Set(tree.peek().entries.map(({ path }) => path));
    if (changes.some(({ path, change }) => change === 'removed' || !listed.has(path))) loadTree().catch(notifyError);
  });
  host.on('connection', (connection) => {
    const regained = connection.connected && !connected.peek();
    connected.value = connection.connected;
    if (!regained) return;
    refreshBuffers(() => true);
    loadTree().catch(notifyError);
    runAgain();
  });
}
