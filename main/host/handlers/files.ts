import { lstat, mkdir, rename } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { layoutFileOf } from '../../../common/layout.ts';
import { parseLayout, serializeLayout } from '../../../common/layout-file.ts';
import { StudioFailure } from '../../../common/studio/index.ts';
import { explained, ifMissing } from '../files/failures.ts';
import { pathWithin } from '../files/folder.ts';
import { readLayout } from '../files/layout-state.ts';
import { kindOfFile, listTree } from '../files/tree.ts';
import { createFile } from '../files/write.ts';
import type { Handlers } from './types.ts';

const statusOf = (path: string) => lstat(path, { bigint: true }).catch(ifMissing);

/** A change of case alone finds the file itself under the new name on most disks. */
async function requireFree(from: string, to: string): Promise<void> {
  const [source, target] = await Promise.all([statusOf(from), statusOf(to)]);
  const isItself = from.toLowerCase() === to.toLowerCase() && source?.ino === target?.ino;
  if (target && !isItself) throw new StudioFailure('exists', `${basename(to)} already exists.`);
}

async function move(from: string, to: string): Promise<void> {
  if (from !== to && pathWithin(from, to) && (await statusOf(from))?.isDirectory()) {
    throw new StudioFailure('refused', `${basename(from)} cannot be moved into itself.`);
  }
  const moves = [[from, to]];
  const areDocuments = [from, to].every((path) => kindOfFile(path) === 'source');
  if (areDocuments && (await statusOf(layoutFileOf(from)))) moves.push([layoutFileOf(from), layoutFileOf(to)]);
  for (const [source, target] of moves) await requireFree(source, target);
  await lstat(from);
  await mkdir(dirname(to), { recursive: true });
  for (const [source, target] of moves) await rename(source, target);
}

export const fileHandlers: Handlers<`${'files' | 'layout'}/${string}`> = {
  async 'files/tree'(_, page) {
    await page.watch.ready;
    return listTree(page.folder.root);
  },

  'files/read': ({ path }, page) =>
    explained(path, 'opened', async () => {
      const file = page.readable(path, 'save');
      await page.watch.ready;
      const destination = await page.writable(path, 'save').catch(() => undefined);
      const content = await page.host.texts.read(destination ?? file);
      page.watch.include(file);
      return destination ? content : { ...content, readOnly: true };
    }),

  'files/save': ({ path, text, base }, page) =>
    explained(path, 'saved', async () => {
      const file = await page.writable(path, 'save');
      const mayReplace = page.grants.takeLeaveToReplace(file);
      return page.host.texts.save(file, text, (version) => mayReplace || version === base);
    }),

  'files/create': ({ path, kind, text = '' }, { folder }) =>
    explained(path, 'made', async () => {
      const entry = await folder.entry(path);
      if (kind === 'file') return createFile(entry, text);
      await mkdir(dirname(entry), { recursive: true });
      await mkdir(entry);
    }),

  'files/rename': ({ from, to }, { folder }) =>
    explained(from, 'renamed', async () => move(await folder.entry(from), await folder.entry(to))),

  'layout/read'({ document }, { folder }) {
    folder.locate(document);
    return readLayout(folder.root, document).state;
  },

  'layout/write': ({ document, layout }, { folder, host }) =>
    explained(layoutFileOf(document), 'saved', async () => {
      const path = layoutFileOf(document);
      const file = await folder.writable(path);
      const { state } = readLayout(folder.root, document);
      if (state.status === 'unusable') throw new StudioFailure('refused', state.message);
      const text = serializeLayout(layout);
      if (parseLayout(text).problem)
        throw new StudioFailure('refused', 'These settings cannot be stored in a layout file.');
      await host.texts.save(file, text, () => true);
      return { path };
    }),
};
