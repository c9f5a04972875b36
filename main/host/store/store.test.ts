import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { defaultLimits } from '../../../common/limits.ts';
import { writeFiles } from '../../../e2e/support/command.ts';
import { eventually, openHost } from '../testing/open-host.ts';
import { findHome } from './home.ts';

describe('settings', () => {
  test('merge, outlast the host, and keep what this version does not know', async () => {
    const { request, state, base } = await openHost();
    writeFileSync(join(state, 'settings.json'), '\ufeff{ "version": 1, // mine\r\n "later": true, }', 'utf16le');
    await Promise.all(
      [{ theme: 'dark' }, { limits: { time: 5 } }, { panes: { tree: 200 } }].map((change) =>
        request('settings/change', change),
      ),
    );
    await expect(request('settings/change', { limits: { time: 0 } })).rejects.toMatchObject({ code: 'refused' });
    const settings = { theme: 'dark', limits: { ...defaultLimits, time: 5 }, panes: { tree: 200 } };
    expect(await (await openHost({}, { base })).request('settings/get')).toEqual({ settings });
    expect(JSON.parse(readFileSync(join(state, 'settings.json'), 'utf8'))).toEqual({
      ...settings,
      version: 1,
      later: true,
      limits: { time: 5 },
    });
  });

  test.each([
    ['{"version": 1,\n"theme": ', 'line 2'],
    ['{"version": 1, "theme": "puce"}', '"theme" cannot be "puce"'],
    ['[]', '"version"'],
    ['['.repeat(100_000), 'is not used'],
  ])('damaged settings %# are reported, and set aside before a change', async (text, words) => {
    const { request, state } = await openHost();
    writeFileSync(join(state, 'settings.json'), text);
    expect(await request('settings/get')).toMatchObject({
      settings: { theme: 'system' },
      problem: expect.stringContaining(words),
    });
    await request('settings/change', { theme: 'dark' });
    expect(readdirSync(state).map((name) => readFileSync(join(state, name), 'utf8'))).toEqual([
      expect.stringContaining('dark'),
      text,
    ]);
  });

  test('newer settings are never written, and changes still take effect', async () => {
    const { request, state } = await openHost();
    writeFileSync(join(state, 'settings.json'), '{"version": 2}');
    await request('settings/change', { theme: 'dark' });
    expect(await request('settings/get')).toMatchObject({
      settings: { theme: 'dark' },
      problem: expect.stringContaining('newer'),
    });
    expect(readFileSync(join(state, 'settings.json'), 'utf8')).toBe('{"version": 2}');
  });
});

describe('drafts', () => {
  const draft = { path: 'a.fld', untitled: false, text: '# naïve\n"two"\n', base: 'v1' };
  const recoveryFile = (header) =>
    `${JSON.stringify({ version: 1, folder: '/gone', time: 1, ...draft, text: undefined, ...header })}\ntext`;

  test('are offered once their page has gone, until they are discarded', async () => {
    const first = await openHost();
    const second = await first.newPage();
    void first.request('drafts/keep', { ...draft, text: 'earlier' });
    void first.request('drafts/keep', draft);
    void first.request('drafts/keep', { ...draft, path: 'saved.fld' });
    await first.request('drafts/drop', { path: 'saved.fld' });
    expect([await first.request('drafts/list'), await second.request('drafts/list')]).toEqual([[], []]);
    first.close();
    await eventually(async () =>
      expect(await second.request('drafts/list')).toMatchObject([{ ...draft, folder: { inside: '.' } }]),
    );
    const [{ id }] = await second.request('drafts/list');
    await expect(second.request('drafts/discard', { id: `../recovery/${id}` })).rejects.toMatchObject({
      code: 'refused',
    });
    await second.request('drafts/discard', { id });
    expect(await second.request('drafts/list')).toEqual([]);
  });

  test('are left behind in a folder that the page leaves, which it may then open again', async () => {
    const { request, pick, elsewhere, root } = await openHost();
    await request('drafts/keep', draft);
    await request('session/open', await pick('open-folder', elsewhere));
    const [{ folder }] = await request('drafts/list');
    expect(folder).toMatchObject({ path: root, inside: null });
    expect((await request('session/open', folder)).folder.path).toBe(root);
  });

  test("another running studio's are its own, a damaged one is offered whole, and a newer one is left", async () => {
    const { request, state } = await openHost();
    writeFiles(join(state, 'recovery'), {
      'held.draft': recoveryFile({ pid: process.ppid }),
      'reused.draft': recoveryFile({ pid: process.ppid }),
      'newer.draft': recoveryFile({ version: 2 }),
      'damaged.draft': '{"version": 1, "pa\nprecious',
    });
    utimesSync(join(state, 'recovery/reused.draft'), 0, 0);
    expect(await request('drafts/list')).toMatchObject([
      { id: 'damaged', untitled: true, text: expect.stringContaining('precious') },
      { id: 'reused', untitled: true, path: 'a.fld', text: 'text', folder: { inside: '.' } },
    ]);
    expect(existsSync(join(state, 'recovery/newer.draft'))).toBe(true);
  });
});

test('a recent document opens in the folder that it was in, and a missing one is left out', async () => {
  const { request, pick, root, elsewhere } = await openHost({ 'sub/a.fld': '1', 'b.fld': '2' });
  for (const path of ['sub/a.fld', 'b.fld', 'sub/a.fld']) await request('recent/add', { path });
  await request('session/open', await pick('open-folder', elsewhere));
  rmSync(join(root, 'b.fld'));
  const recent = await request('recent/list');
  expect(recent.map(({ name, kind }) => `${kind} ${name}`)).toEqual(['folder elsewhere', 'file a.fld']);
  expect(await request('session/open', recent[1])).toMatchObject({ folder: { path: root }, file: 'sub/a.fld' });
});

test("a sample opens as the author's own copy, which keeps their edits until they delete it", async () => {
  const { request, state } = await openHost();
  const { file } = (await request('samples/list')).find((sample) => sample.file.startsWith('tour/'));
  const copy = await request('samples/copy', { file });
  expect(copy.path).toBe(join(state, 'documents/Samples/tour/tour.fld'));
  await request('session/open', copy);
  const original = await request('files/read', { path: 'tour.fld' });
  await request('files/save', { path: 'tour.fld', text: 'mine', base: original.version });
  expect(readFileSync((await request('samples/copy', { file })).path, 'utf8')).toBe('mine');
  rmSync(copy.path);
  expect(readFileSync((await request('samples/copy', { file })).path, 'utf8')).toBe(original.text);
  await expect(request('samples/copy', { file: '../package.json' })).rejects.toMatchObject({ code: 'missing' });
});

test('each system has its usual place for settings', () => {
  const stateOn = (platform, env = {}) => findHome(env, platform, '/user').state;
  expect(stateOn('linux')).toBe('/user/.config/headwater');
  expect(stateOn('linux', { XDG_CONFIG_HOME: '/config' })).toBe('/config/headwater');
  expect(stateOn('darwin')).toBe('/user/Library/Application Support/Headwater');
  expect(stateOn('win32', { APPDATA: '/roaming' })).toBe('/roaming/Headwater');
});
