import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listTree } from '../files/tree.ts';
import { eventually, openHost, temporaryFolder } from '../testing/open-host.ts';

const failure = (code, words = '') => ({ code, message: expect.stringContaining(words) });

describe('saving', () => {
  test.each([
    ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
    ['bare carriage returns', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ])('keeps %s, even after the file has been deleted', async (_, encode) => {
    const { request, root } = await openHost({ 'a.fld': encode('# café\n1\n') });
    const { text, version } = await request('files/read', { path: 'a.fld' });
    expect(text).toBe('# café\n1\n');
    const saved = await request('files/save', { path: 'a.fld', text: '# thé\n2\n', base: version });
    expect(readFileSync(join(root, 'a.fld'))).toEqual(encode('# thé\n2\n'));
    rmSync(join(root, 'a.fld'));
    await request('files/save', { path: 'a.fld', text: '# été\n3\n', base: saved.version });
    expect(readFileSync(join(root, 'a.fld'))).toEqual(encode('# été\n3\n'));
  });

  test('replaces the file in one step, keeping its mode and any link to it', async () => {
    const { request, root, read } = await openHost({ 'real.fld': '1' });
    chmodSync(join(root, 'real.fld'), 0o640);
    symlinkSync('real.fld', join(root, 'link.fld'));
    const before = statSync(join(root, 'real.fld'));
    const { version } = await request('files/read', { path: 'link.fld' });
    await request('files/save', { path: 'link.fld', text: '2', base: version });
    const after = statSync(join(root, 'real.fld'));
    expect([read('real.fld'), after.mode, after.ino === before.ino]).toEqual(['2', before.mode, false]);
    expect(lstatSync(join(root, 'link.fld')).isSymbolicLink()).toBe(true);
    expect(readdirSync(root)).toEqual(['link.fld', 'real.fld']);
  });

  test('writes over an outside change only when told its version', async () => {
    const { request, read, write } = await openHost({ 'a.fld': '1' });
    const { version } = await request('files/read', { path: 'a.fld' });
    write({ 'a.fld': '2' });
    const conflict = { outcome: 'conflict', disk: { text: '2' } };
    expect(await request('files/save', { path: 'a.fld', text: '3', base: null })).toMatchObject(conflict);
    const result = await request('files/save', { path: 'a.fld', text: '3', base: version });
    expect([result, read('a.fld')]).toMatchObject([conflict, '2']);
    await request('files/save', { path: 'a.fld', text: '3', base: result.disk.version });
    expect(read('a.fld')).toBe('3');
  });

  test('of two pages that save at once, one gets a conflict', async () => {
    const first = await openHost({ 'a.fld': '1' });
    const { version: base } = await first.request('files/read', { path: 'a.fld' });
    const saves = [first, await first.newPage()].map((page, at) =>
      page.request('files/save', { path: 'a.fld', text: `page ${at}`, base }),
    );
    expect((await Promise.all(saves)).map(({ outcome }) => outcome).sort()).toEqual(['conflict', 'saved']);
  });

  test('refuses a read-only file', async () => {
    const { request, root, read } = await openHost({ 'a.fld': '1' });
    chmodSync(join(root, 'a.fld'), 0o444);
    const { version, readOnly } = await request('files/read', { path: 'a.fld' });
    await expect(request('files/save', { path: 'a.fld', text: '2', base: version })).rejects.toMatchObject(
      failure('read-only', 'a.fld could not be saved: it is read-only'),
    );
    expect([readOnly, read('a.fld')]).toEqual([true, '1']);
  });
});

test('reading names what is wrong', async () => {
  const { request } = await openHost({ 'sub/image.png': Buffer.from([137, 80, 78, 71, 0, 0, 0]) });
  await expect(request('files/read', { path: 'gone.fld' })).rejects.toMatchObject(failure('missing', 'gone.fld'));
  await expect(request('files/read', { path: 'sub' })).rejects.toMatchObject(failure('refused', 'is a folder'));
  await expect(request('files/read', { path: 'sub/image.png' })).rejects.toMatchObject(failure('refused', 'not text'));
});

describe('the bounds of the folder', () => {
  test('no request writes outside it, by a path or by a link', async () => {
    const { request, root, elsewhere } = await openHost({ 'a.fld': '1', 'a.csv': 'x\n1\n' });
    writeFileSync(join(elsewhere, 'kept.fld'), 'kept');
    writeFileSync(join(elsewhere, 'kept.csv'), 'x\n1\n');
    symlinkSync(elsewhere, join(root, 'door'));
    symlinkSync(join(elsewhere, 'kept.fld'), join(root, 'linked.fld'));
    symlinkSync(join(elsewhere, 'new.fld'), join(root, 'dangling.fld'));
    const refused = (name, body) => expect(request(name, body), name).rejects.toMatchObject(failure('outside'));
    for (const folder of ['../elsewhere', elsewhere, 'door', 'door/new', `${root}-beside`]) {
      const path = `${folder}/b.fld`;
      await refused('files/save', { path, text: 'x', base: null });
      await refused('files/create', { path, kind: 'file' });
      await refused('files/create', { path, kind: 'folder' });
      await refused('files/rename', { from: 'a.fld', to: path });
      await refused('files/rename', { from: `${folder}/kept.fld`, to: 'taken.fld' });
      await refused('layout/write', { document: path, layout: { version: 1 } });
      await refused('data/import', { name: 'b.csv', bytes: new Uint8Array(1), document: path });
      await refused('export/write', { path: 'a.fld', buffers: {}, source: true, keep: [], to: `${folder}/b.html` });
      await refused('session/open', { path: folder });
    }
    await refused('data/start', { path: 'door/kept.csv' });
    await refused('files/save', { path: 'dangling.fld', text: 'x', base: null });
    const linked = await request('files/read', { path: 'linked.fld' });
    expect(linked).toMatchObject({ text: 'kept', readOnly: true });
    await refused('files/save', { path: 'linked.fld', text: 'x', base: linked.version });
    await refused('files/read', { path: '../elsewhere/kept.fld' });
    await request('recent/add', { path: 'linked.fld' });
    expect(await request('recent/list')).toEqual([]);
    expect(readdirSync(elsewhere)).toEqual(['kept.csv', 'kept.fld']);
  });

  test('a link that takes the name of a recent folder does not take its standing', async () => {
    const { request, root, elsewhere } = await openHost({ 'sub/a.fld': '1' });
    symlinkSync(elsewhere, join(root, 'door'));
    await request('recent/add', { path: 'sub' });
    await request('files/rename', { from: 'sub', to: 'moved' });
    await request('files/rename', { from: 'door', to: 'sub' });
    const [{ path }] = await request('recent/list');
    await expect(request('session/open', { path })).rejects.toMatchObject(failure('outside'));
  });

  test('a picked place is open to that purpose alone, and may be replaced once', async () => {
    const { request, pick, elsewhere, newPage } = await openHost();
    const path = join(elsewhere, 'b.fld');
    writeFileSync(path, 'old');
    const save = { path, text: 'new', base: null };
    await pick('export', path);
    await expect(request('files/save', save)).rejects.toMatchObject(failure('outside'));
    expect(await pick('save', path)).toMatchObject({ path, name: 'b.fld', inside: null });
    await expect((await newPage()).request('files/save', save)).rejects.toMatchObject(failure('outside'));
    expect(await request('files/save', save)).toMatchObject({ outcome: 'saved' });
    expect(await request('files/save', { ...save, text: 'newer' })).toMatchObject({ outcome: 'conflict' });
    expect(await request('session/open', { path })).toMatchObject({ folder: { path: elsewhere }, file: 'b.fld' });
    expect(await request('files/read', { path })).toMatchObject({ text: 'new' });
  });
});

test('making and renaming never replace, and a layout moves with its document', async () => {
  const { request, read, root } = await openHost({
    'a.fld': 'a',
    'a.layout.json': 'layout',
    'b.fld': 'b',
    'c.layout.json': 'other',
  });
  await expect(request('files/create', { path: 'a.fld', kind: 'file' })).rejects.toMatchObject(failure('exists'));
  await expect(request('files/rename', { from: 'a.fld', to: 'b.fld' })).rejects.toMatchObject(failure('exists'));
  await expect(request('files/rename', { from: 'a.fld', to: 'c.fld' })).rejects.toMatchObject(
    failure('exists', 'c.layout.json'),
  );
  await request('files/rename', { from: 'a.fld', to: 'sub/d.fld' });
  await expect(request('files/rename', { from: 'sub', to: 'sub/in' })).rejects.toMatchObject(failure('refused'));
  expect(['sub/d.fld', 'sub/d.layout.json', 'b.fld'].map(read)).toEqual(['a', 'layout', 'b']);
  expect(existsSync(join(root, 'a.fld'))).toBe(false);
});

test('a layout is written and read back, but never over a damaged or newer one', async () => {
  const files = { 'damaged.layout.json': '{"version": 1,', 'newer.layout.json': '{"version": 2}' };
  const { request, read } = await openHost(files);
  const layout = { version: 1, pins: ['total#0'] };
  await request('layout/write', { document: 'a.fld', layout });
  expect(await request('layout/read', { document: 'a.fld' })).toEqual({ status: 'read', layout });
  for (const kind of ['damaged', 'newer']) {
    await expect(request('layout/write', { document: `${kind}.fld`, layout })).rejects.toMatchObject(
      failure('refused', kind),
    );
    expect(read(`${kind}.layout.json`)).toBe(files[`${kind}.layout.json`]);
  }
});

test('the tree is in order, without hidden files, and loses its deepest entries first', () => {
  const names = [
    'b10.fld',
    'b9.fld',
    'b9.layout.json',
    'z/d.csv',
    'z/notes.txt',
    '.git/x',
    'node_modules/x',
    '~$open.xlsx',
  ];
  const root = temporaryFolder(Object.fromEntries(names.map((name) => [name, ''])));
  symlinkSync(root, join(root, 'z/circle'));
  const shown = (most) => listTree(root, most).entries.map(({ path, kind }) => `${kind} ${path}`);
  const top = ['source b9.fld', 'layout b9.layout.json', 'source b10.fld'];
  expect(shown()).toEqual(['folder z', 'folder z/circle', 'data z/d.csv', 'other z/notes.txt', ...top]);
  expect([shown(4), listTree(root, 4).truncated, listTree(root, 7).truncated]).toEqual([
    ['folder z', ...top],
    true,
    false,
  ]);
});

test('watching survives saves by renaming, and covers new folders and opened hidden files', async () => {
  const { request, heard, root, write } = await openHost({ 'a.fld': '0', '.hidden/h.fld': '0' });
  await request('files/read', { path: '.hidden/h.fld' });
  const reported = async (path, change) => {
    const { version } = change === 'removed' ? {} : await request('files/read', { path });
    await eventually(() =>
      expect(heard['files-changed'].flatMap(({ changes }) => changes)).toContainEqual({ path, change, version }),
    );
  };
  for (const text of ['1', '2', '3']) {
    write({ '.a.swp': text });
    if (text === '2') renameSync(join(root, 'a.fld'), join(root, 'a.fld~'));
    renameSync(join(root, '.a.swp'), join(root, 'a.fld'));
    await reported('a.fld', 'changed');
  }
  write({ 'new/b.fld': '1', '.hidden/h.fld': '1' });
  await reported('new/b.fld', 'added');
  await reported('.hidden/h.fld', 'changed');
  rmSync(join(root, 'a.fld'));
  await reported('a.fld', 'removed');
});
