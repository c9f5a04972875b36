import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, parse, relative, sep } from 'node:path';
import { type DataLoad, StudioFailure } from '../../../common/studio/index.ts';
import { dataFormatOf } from '../../data/index.ts';
import { explained } from '../files/failures.ts';
import { pathWithin } from '../files/folder.ts';
import { createUnderFreeName } from '../files/write.ts';
import type { Page } from '../page.ts';
import type { Handlers } from './types.ts';

function requireData(name: string): void {
  if (!dataFormatOf(name)) throw new StudioFailure('refused', `${name} is not a CSV, TSV, JSON or .xlsx file.`);
}

async function loadOf(page: Page, file: string, document = 'untitled.fld', taken: string[] = []): Promise<DataLoad> {
  const written = relative(dirname(page.folder.locate(document)), file).replaceAll(sep, '/');
  const line = await page.editorThread.call('loadLine', { path: written, taken });
  return { path: pathWithin(page.folder.root, file) ?? file, ...line };
}

const holds = (bytes: Uint8Array) => async (path: string) => {
  const status = await stat(path).catch(() => undefined);
  return status?.isFile() === true && status.size === bytes.length && (await readFile(path)).equals(bytes);
};

export const dataHandlers: Handlers<`data/${string}`> = {
  'data/import': ({ name, bytes, document, taken }, page) =>
    explained(name, 'copied into the folder', async () => {
      const plainName = name.replace(/^.*[\\/]/s, '').replace(/^\.+/, '');
      requireData(plainName);
      const folder = document ? dirname(document) : '.';
      const copy = await createUnderFreeName(await page.folder.writable(folder), plainName, bytes, holds(bytes));
      return loadOf(page, page.folder.locate(join(folder, basename(copy))), document, taken);
    }),

  'data/line'({ path, document, taken }, page) {
    requireData(path);
    return loadOf(page, page.folder.locate(path), document, taken);
  },

  'data/preview': async ({ path }, page) =>
    page.host.taskThread.call('preview', { ...(await page.context()), file: page.readable(path, 'open-data') }),

  async 'data/start'({ path }, page) {
    const file = page.readable(path, 'open-data');
    requireData(basename(file));
    const text = await page.host.taskThread.call('starter', { ...(await page.context()), file });
    const name = `${parse(file).name}.fld`;
    return explained(name, 'made', async () => {
      const folder = page.grants.allows('open-data', path) ? dirname(file) : await page.folder.writable(dirname(file));
      return page.offer(await createUnderFreeName(folder, name, text), 'file');
    });
  },
};
