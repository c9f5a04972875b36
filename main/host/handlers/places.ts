import { realpath } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { type Place, type RequestOf, StudioFailure } from '../../../common/studio/index.ts';
import { destinationOf, pathWithin } from '../files/folder.ts';
import type { Page } from '../page.ts';
import { isForWriting, pickWording } from '../shell.ts';
import { copySample, listSamples } from '../store/samples.ts';
import type { Handlers } from './types.ts';

async function pick({ purpose, suggested }: RequestOf<'place/pick'>, page: Page): Promise<Place | null> {
  if (!Object.hasOwn(pickWording, purpose)) throw new StudioFailure('refused', `Nothing can be picked to ${purpose}.`);
  page.picking?.abort();
  const picking = new AbortController();
  page.picking = picking;
  const target = suggested && isForWriting(purpose) ? resolve(page.folder.root, suggested) : undefined;
  const picked = await page.host.shell.pick({
    purpose,
    folder: target ? dirname(target) : page.folder.root,
    name: target && basename(target),
    theme: (await page.host.settings.read()).settings.theme,
    signal: picking.signal,
    // A picker that has been replaced must not take away the frame of the next.
    showFrame: (url) => page.picking === picking && page.events.emit('picker', { url }),
  });
  if (picked === null) return null;
  const path = await destinationOf(picked);
  page.grants.picked(purpose, path);
  return page.folder.place(path, purpose === 'open-folder' ? 'folder' : 'file');
}

export const placeHandlers: Handlers<`${'session' | 'place' | 'recent' | 'samples'}/${string}`> = {
  'session/get': (_, page) => page.session,

  async 'session/open'({ path }, page) {
    // Opening a folder makes it writable, so an ungranted path may not even lead out by a link.
    const opening = await page.host.openingOf(await page.writable(path, 'open'), page.folder.root);
    page.open(opening);
    await page.host.remember(opening);
    return page.session;
  },

  'place/pick': pick,
  'place/cancel': (_, page) => page.picking?.abort(),

  'recent/list': async (_, page) => (await page.host.recent.list()).map(({ path, kind }) => page.offer(path, kind)),

  async 'recent/add'({ path }, page) {
    const { root } = page.folder;
    // Whatever is listed can be opened later, so it is held to the same bounds.
    const real = await page.writable(path, 'open').catch(() => undefined);
    if (real && pathWithin(root, real)) await page.host.remember(await page.host.openingOf(real, root));
  },

  'samples/list': (_, { host }) => listSamples(host.installation.samples),

  async 'samples/copy'({ file }, page) {
    const { installation, home } = page.host;
    return page.offer(await realpath(await copySample(installation.samples, home.documents, file)), 'file');
  },
};
