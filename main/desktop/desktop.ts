import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  findHome,
  type Home,
  Host,
  installationAt,
  messageOf,
  openingOfDocuments,
  studioHandler,
} from '../host/index.ts';
import type { Electron } from './electron.ts';
import { guardContents, registerScheme, serveScheme } from './security.ts';
import { DesktopShell } from './shell.ts';

export interface Launch {
  /** The folder of the built program. */
  dist: string;
  /** The arguments that are not switches. */
  args: string[];
  env: NodeJS.ProcessEnv;
  platform: NodeJS.Platform;
}

/** Some Linux desktops pass a file as an address. */
const pathOf = (argument: string) => (argument.startsWith('file://') ? fileURLToPath(argument) : resolve(argument));

async function createShell(electron: Electron, { dist, platform }: Launch, home: Home): Promise<DesktopShell> {
  await electron.app.whenReady();
  // macOS may refuse access to Documents, and the studio must open all the same.
  const opening = await openingOfDocuments(home.documents).catch(() =>
    openingOfDocuments(join(home.state, 'documents')),
  );
  const installation = installationAt(dist);
  const shell = new DesktopShell(electron, platform, (self) => new Host({ installation, home, shell: self, opening }));
  serveScheme(electron, studioHandler(shell.host));
  await shell.prepare();
  return shell;
}

/** The app's life, from launch to quit. All before the first `await` has to be done before Electron is ready. */
export async function startDesktop(electron: Electron, launch: Launch): Promise<void> {
  const { app, dialog } = electron;
  const home = findHome(launch.env, launch.platform);
  const named = launch.args.slice(0, 1).map(pathOf);
  try {
    // Chromium's caches stay apart from the studio's own files. The lock below is by this folder.
    mkdirSync(join(home.state, 'chromium'), { recursive: true });
    app.setPath('userData', join(home.state, 'chromium'));
    // The path goes as data, because Chromium reorders and adds to the arguments that it passes on.
    if (!app.requestSingleInstanceLock({ path: named[0] ?? '' })) return app.quit();
    app.enableSandbox();
    registerScheme(electron);
    app.on('web-contents-created', (_, contents) => guardContents(electron, contents));

    const starting = createShell(electron, launch, home);
    let shown: Promise<unknown> = starting;
    const show = (path?: string) => {
      shown = shown.then(async () => (await starting).show(path));
    };
    app.on('open-file', (event, path) => {
      event.preventDefault();
      show(path);
    });
    app.on('second-instance', (_event, _argv, _folder, data) => {
      const path = (data as { path?: unknown } | null)?.path;
      show(typeof path === 'string' && path !== '' ? path : undefined);
    });
    app.on('activate', () => show());
    app.on('window-all-closed', () => launch.platform === 'darwin' || app.quit());

    const shell = await starting;
    app.on('before-quit', () => shell.noteQuit());
    app.on('will-quit', (event) => {
      event.preventDefault();
      void shell.close().finally(() => app.exit(0));
    });
    show(named[0]);
    await shown;
  } catch (error) {
    dialog.showErrorBox('Headwater could not start', messageOf(error));
    app.exit(1);
  }
}
