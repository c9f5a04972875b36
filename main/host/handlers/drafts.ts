import { existsSync } from 'node:fs';
import { baseName } from '../../../common/file-path.ts';
import type { Handlers } from './types.ts';

export const draftHandlers: Handlers<`drafts/${string}`> = {
  'drafts/keep': (draft, page) => page.host.drafts.keep(page.draftIdOf(draft.path), page.folder.root, draft),

  async 'drafts/drop'({ path }, { host, draftIds }) {
    const id = draftIds.get(path);
    if (!id) return;
    await host.drafts.remove(id);
    draftIds.delete(path);
  },

  async 'drafts/list'(_, page) {
    const own = new Set(page.draftIds.values());
    return (await page.host.drafts.abandoned())
      .filter(({ id }) => !own.has(id))
      .map(({ folder = page.folder.root, ...draft }) => {
        // Text whose folder has gone could never be opened as a file, so it is offered here, untitled.
        if (existsSync(folder)) return { ...draft, folder: page.offer(folder, 'folder') };
        const untitled = { path: baseName(draft.path), untitled: true, base: null };
        return { ...draft, ...untitled, folder: page.offer(page.folder.root, 'folder') };
      });
  },

  'drafts/discard': ({ id }, { host }) => host.drafts.remove(id),
};
