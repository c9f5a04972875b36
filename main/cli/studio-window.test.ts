import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../host/testing/open-host.ts';
import { runDesktop } from './studio-window.ts';

const arrive = `
  const fs = require('node:fs');
  fs.writeFileSync(require('node:os').tmpdir() + '/electron.zip', 'bytes');`;

/** Finishes only once the launch has said that it is fetching. */
const install = `${arrive}
  setInterval(() => {
    if (!fs.existsSync(__dirname + '/said')) return;
    fs.writeFileSync(__dirname + '/path.txt', 'electron');
    process.exit(0);
  }, 10);`;

/** An app whose `electron` package is a stand-in: its installer and its binary are these scripts. */
function appWith({
  installer = 'process.exit(1)',
  binary = 'echo "$ELECTRON_RUN_AS_NODE" "$@" > "$1/ran"',
  installed = false,
}) {
  const app = temporaryFolder({
    'node_modules/electron/package.json': '{}',
    'node_modules/electron/install.js': installer,
    'node_modules/electron/dist/electron': `#!/bin/sh\n${binary}\n`,
    ...(installed && { 'node_modules/electron/path.txt': 'electron' }),
  });
  chmodSync(join(app, 'node_modules/electron/dist/electron'), 0o755);
  return app;
}

async function launch(app, { env = {}, patience = 30_000 } = {}) {
  const said = [];
  const say = (line) => {
    said.push(line);
    writeFileSync(join(app, 'node_modules/electron/said'), '');
  };
  const surroundings = { env: { DISPLAY: ':0', ELECTRON_RUN_AS_NODE: '1', ...env }, platform: 'linux', patience, say };
  return { obstacle: await runDesktop(app, '/work/a.fld', surroundings), said };
}

describe.skipIf(process.platform === 'win32')('the desktop window', () => {
  test('fetches Electron on first use only, and starts it on the app and the file', async () => {
    const app = appWith({ installer: install });
    expect(await launch(app)).toEqual({ obstacle: undefined, said: [expect.stringContaining('Fetching Electron')] });
    expect(readFileSync(join(app, 'ran'), 'utf8')).toBe(` ${app} /work/a.fld\n`);
    expect(await launch(app)).toEqual({ obstacle: undefined, said: [] });
  });

  test.each([
    [{ DISPLAY: '' }, 'there is no display'],
    [{ ELECTRON_SKIP_BINARY_DOWNLOAD: '1' }, 'ELECTRON_SKIP_BINARY_DOWNLOAD is set'],
  ])('fetches nothing under %j', async (env, words) => {
    const app = appWith({ installer: install });
    expect(await launch(app, { env })).toEqual({ obstacle: expect.stringContaining(words), said: [] });
    expect(existsSync(join(app, 'node_modules/electron/path.txt'))).toBe(false);
  });

  test.each([
    [
      { installer: 'console.error(new TypeError("fetch failed").stack); process.exit(1)' },
      'Electron could not be downloaded (fetch failed)',
    ],
    [
      { installed: true, binary: 'echo "[1:FATAL:a.cc(1)] No usable sandbox" >&2; echo more >&2; exit 5' },
      'Electron could not start (No usable sandbox)',
    ],
  ])('gives one line for the failure %#', async (standIn, obstacle) => {
    expect(await launch(appWith(standIn))).toEqual({ obstacle, said: [] });
  });

  test('gives up on a server that does not answer', async () => {
    const { obstacle } = await launch(appWith({ installer: 'setInterval(() => {}, 1000)' }), { patience: 200 });
    expect(obstacle).toBe('Electron could not be downloaded (its server did not answer)');
  });
});
