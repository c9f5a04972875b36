import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openHost } from '../testing/open-host.ts';

const disk = vi.hoisted(() => ({ isFull: false }));

// A disk that fills takes the start of a file before it refuses the rest.
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  async function writeFile(path, content) {
    await real.writeFile(path, disk.isFull ? content.slice(0, 2) : content);
    if (disk.isFull) throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  }
  return { ...real, writeFile };
});

test('a full disk gets a message, and leaves every file as it was', async () => {
  const { request, read, root, state } = await openHost({ 'a.fld': 'before' });
  const save = { path: 'a.fld', text: 'after', base: (await request('files/read', { path: 'a.fld' })).version };
  const [{ file }] = await request('samples/list');
  const full = { code: 'disk-full', message: expect.stringMatching(/could not be .*: the disk is full\.$/) };
  disk.isFull = true;
  await expect(request('files/save', save)).rejects.toMatchObject(full);
  await expect(request('drafts/keep', { ...save, untitled: false })).rejects.toMatchObject(full);
  await expect(request('settings/change', { theme: 'dark' })).rejects.toMatchObject(full);
  await expect(request('samples/copy', { file })).rejects.toMatchObject(full);
  await request('session/open', { path: 'a.fld' });
  expect([read('a.fld'), readdirSync(root), readdirSync(join(state, 'documents/Samples'))]).toEqual([
    'before',
    ['a.fld'],
    [],
  ]);
  disk.isFull = false;
  await request('files/save', save);
  expect(read('a.fld')).toBe('after');
});
