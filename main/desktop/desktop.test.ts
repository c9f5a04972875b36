import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connectPage, dist, eventually, sendTo, temporaryFolder } from '../host/testing/open-host.ts';
import { startDesktop } from './desktop.ts';
import { isPrevented, StandIn } from './stand-in.ts';

/** Starts the app on the stand-in, with the real host behind it, and connects a page as its window would. */
async function launch({
  platform = 'linux',
  home = temporaryFolder(),
  standIn = new StandIn(),
  early = undefined,
} = {}) {
  const folder = temporaryFolder({ 'a.fld': '1', 'R&D.fld': '2', 'page.html': '' });
  const { app } = standIn.electron;
  const args = early ? [] : [join(folder, 'a.fld')];
  const started = startDesktop(standIn.electron, { dist, args, env: { HEADWATER_HOME: home }, platform });
  early?.(app, folder);
  await started;
  expect(standIn.argumentsOf('showErrorBox')).toEqual([]);
  const [[url]] = standIn.argumentsOf('loadURL');
  const page = await connectPage(url, sendTo(standIn.serve));
  const exited = () => eventually(() => expect(standIn.argumentsOf('exit')).toContainEqual([0]));
  onTestFinished(async () => {
    await page.request('window/state', { unsaved: false });
    app.quit();
    await exited();
  });
  return { ...page, ...standIn.windows[0], standIn, app, folder, home, url, exited };
}

const itemsOf = (items) => items.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);

describe('security', () => {
  test('the page is sandboxed, on its own scheme, under a strict policy, with no permission and no network', async () => {
    const { standIn, options, url, request } = await launch();
    const { argumentsOf } = standIn;
    expect(argumentsOf('enableSandbox')).toHaveLength(1);
    expect(options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    });
    expect(options.webPreferences).not.toHaveProperty('preload');
    const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true, codeCache: true };
    expect(argumentsOf('registerSchemesAsPrivileged')).toEqual([[[{ scheme: 'headwater', privileges }]]]);

    const response = await standIn.serve(new Request(url));
    expect(response.headers.get('content-security-policy')).toMatch(/script-src 'self';.*frame-src 'none'/);
    expect(await response.text()).toContain('studio.js');
    expect((await standIn.serve(new Request('headwater://other/'))).status).toBe(403);
    expect(await request('session/get')).toMatchObject({ shell: 'desktop', file: 'a.fld' });

    const answers = [];
    argumentsOf('setPermissionRequestHandler')[0][0](null, 'media', (answer) => answers.push(answer));
    answers.push(argumentsOf('setPermissionCheckHandler')[0][0](), argumentsOf('setDevicePermissionHandler')[0][0]());
    const [[{ urls }, beforeRequest]] = argumentsOf('onBeforeRequest');
    beforeRequest({}, (answer) => answers.push(answer));
    expect(answers).toEqual([false, false, false, { cancel: true }]);
    expect(urls).toEqual(['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*']);
  });

  test('nothing navigates or opens a window, and only web and mail links go to the system', async () => {
    const { standIn, native } = await launch();
    const [[openWindow]] = standIn.argumentsOf('setWindowOpenHandler');
    const allowed = ['https://example.test/a', 'http://example.test/', 'mailto:a@example.test'];
    for (const url of [
      ...allowed,
      'file:///a.fld',
      'javascript:1',
      'smb://example.test/a',
      'headwater://studio/',
      '?',
    ]) {
      expect(openWindow({ url })).toEqual({ action: 'deny' });
      for (const name of ['will-frame-navigate', 'will-navigate', 'will-redirect', 'will-attach-webview']) {
        expect(isPrevented(native.webContents, name, { url, isMainFrame: true })).toBe(true);
      }
    }
    expect(standIn.argumentsOf('openExternal').flat()).toEqual(allowed.flatMap((url) => [url, url]));
  });
});

describe('opening', () => {
  test('a second instance hands over its file and quits, and the first raises its window and opens it', async () => {
    const first = await launch();
    const second = Object.assign(new StandIn(), { hasLock: false });
    const path = join(first.folder, 'R&D.fld');
    await startDesktop(second.electron, { dist, args: [path], env: { HEADWATER_HOME: first.home }, platform: 'linux' });
    expect([second.windows, second.argumentsOf('exit')]).toEqual([[], [[0]]]);

    first.native.minimize();
    first.app.emit('second-instance', {}, [], '/', ...second.argumentsOf('requestSingleInstanceLock')[0]);
    await eventually(() =>
      expect(first.heard['open-requested']).toMatchObject([{ place: { path, inside: 'R&D.fld' } }]),
    );
    await eventually(() => expect(first.native.isMinimized()).toBe(false));
    expect(first.standIn.windows).toHaveLength(1);
  });

  test('macOS may name the file before the app is ready, and the app outlives its window', async () => {
    const early = (app, folder) => expect(isPrevented(app, 'open-file', {}, join(folder, 'R&D.fld'))).toBe(true);
    const { request, standIn, native, app } = await launch({ platform: 'darwin', early });
    expect((await request('session/get')).file).toBe('R&D.fld');
    expect(standIn.windows).toHaveLength(1);
    native.close();
    app.emit('activate');
    await eventually(() => expect(standIn.windows).toHaveLength(2));
    expect(standIn.argumentsOf('exit')).toEqual([]);
  });

  test('a file that has gone gets a message', async () => {
    const { app, standIn, folder } = await launch();
    isPrevented(app, 'open-file', {}, join(folder, 'gone.fld'));
    await eventually(() => expect(standIn.argumentsOf('showErrorBox')[0][1]).toContain('gone.fld could not be opened'));
  });

  test('dialogs are native, and ask about a name that only clashes once it has its extension', async () => {
    const { request, standIn, native, folder } = await launch();
    expect(await request('place/pick', { purpose: 'open-folder' })).toBeNull();
    expect(standIn.argumentsOf('showOpenDialog')[0][0]).toBe(native);
    expect(standIn.argumentsOf('showOpenDialog')[0][1].properties).toContain('openDirectory');
    standIn.picked = join(folder, 'page');
    expect(await request('place/pick', { purpose: 'export', suggested: 'a.html' })).toBeNull();
    expect(standIn.argumentsOf('showSaveDialog')[0][1].defaultPath).toBe(join(folder, 'a.html'));
    standIn.button = 1;
    expect(await request('place/pick', { purpose: 'export' })).toMatchObject({ inside: 'page.html' });
  });
});

test("menus hold the page's commands, the Edit roles and recent documents", async () => {
  const { request, standIn, heard, folder } = await launch({ platform: 'darwin' });
  const commands = [
    { id: 'save', title: 'Save', menu: 'file', accelerator: 'CmdOrCtrl+S' },
    { id: 'stop', title: 'Stop', menu: 'run', accelerator: 'Escape', enabled: false },
  ];
  await request('window/menu', { commands });
  await request('recent/add', { path: 'R&D.fld' });
  const items = itemsOf(standIn.menu);
  const roles = ['appMenu', 'undo', 'redo', 'cut', 'copy', 'paste', 'selectAll', 'windowMenu'];
  expect(items.map(({ role }) => role).filter((role) => roles.includes(role))).toEqual(roles);
  const [save, stop] = commands.map(({ id }) => items.find((item) => item.id === id));
  expect([save.accelerator, stop.accelerator, stop.enabled]).toEqual(['CmdOrCtrl+S', undefined, false]);
  save.click();
  items.find(({ label }) => label?.endsWith('R&&D.fld')).click();
  await eventually(() =>
    expect([heard.command, heard['open-requested']]).toMatchObject([
      [{ id: 'save' }],
      [{ place: { name: 'R&D.fld' } }],
    ]),
  );
  expect(standIn.argumentsOf('addRecentDocument').flat()).toEqual([join(folder, 'a.fld'), join(folder, 'R&D.fld')]);
  await request('settings/change', { theme: 'dark' });
  expect(standIn.electron.nativeTheme.themeSource).toBe('dark');
});

describe('closing', () => {
  test.each(['linux', 'darwin'])('on %s, quitting waits for the answer about unsaved work', async (platform) => {
    const { request, heard, native, app, exited } = await launch({ platform });
    await request('window/state', { unsaved: true });
    app.quit();
    await request('window/close', { close: false });
    app.quit();
    await eventually(() => expect(heard['close-requested']).toHaveLength(2));
    expect(native.isDestroyed()).toBe(false);
    await request('window/close', { close: true });
    await exited();
  });

  test('the window comes back where it was, or as near as the displays allow', async () => {
    const first = await launch();
    const bounds = { x: 800, y: 100, width: 1000, height: 700 };
    first.native.setBounds(bounds);
    first.native.maximize();
    first.native.close();
    await first.exited();
    const second = await launch({ home: first.home });
    expect([second.options, second.native.isMaximized()]).toMatchObject([bounds, true]);
    const standIn = Object.assign(new StandIn(), { workArea: { x: 0, y: 20, width: 1280, height: 600 } });
    expect((await launch({ home: first.home, standIn })).options).toMatchObject({
      x: 280,
      y: 20,
      width: 1000,
      height: 600,
    });
  });

  test('a crashed page is loaded again, and is offered its unsaved text', async () => {
    const { request, standIn, native, url, close } = await launch();
    await request('drafts/keep', { path: 'a.fld', untitled: false, text: 'unsaved', base: null });
    native.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    close();
    await eventually(() => expect(standIn.argumentsOf('loadURL')).toHaveLength(2));
    const reloaded = await connectPage(url, sendTo(standIn.serve));
    expect(await reloaded.request('drafts/list')).toMatchObject([{ text: 'unsaved' }]);
  });
});
