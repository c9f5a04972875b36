import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { extractFile, listPackage, statFile } from '@electron/asar';
import { expect, onTestFinished, test, vi } from 'vitest';
import { projectRoot, startProgram, writeFiles } from '../../e2e/support/command.ts';
import { connectPage, dist, eventually, sendTo, temporaryFolder } from '../host/testing/open-host.ts';
import { StandIn } from './stand-in.ts';

/** All of Electron's binary that packaging looks at: the mark before its fuses, their version, their count, and each. */
const fuses = (states) => `dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08${states}`;

async function pack() {
  const folder = temporaryFolder({ 'electron/electron': fuses('10110001') });
  const options = [`-c.electronDist=${join(folder, 'electron')}`, `-c.directories.output=${folder}`];
  const args = ['node_modules/electron-builder/cli.js', '--linux', 'dir', '--x64', '--publish', 'never', ...options];
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
  const { status, stdout, stderr } = await startProgram(process.execPath, args, projectRoot, env).ended;
  expect(status, stdout + stderr).toBe(0);
  return join(folder, 'linux-unpacked');
}

/**
 * Lays the app out as Electron would show it, but more strictly: `app.asar` is a folder of only the packed files, so
 * that a worker which looks there for an unpacked one fails, as it would in the real app.
 */
function layOut(resources) {
  const archive = join(resources, 'app.asar');
  const names = listPackage(archive, { isPack: false }).map((name) => name.slice(1));
  const files = names.filter((name) => !('files' in statFile(archive, name)));
  const placeOf = (name) => join(statFile(archive, name).unpacked ? 'app.asar.unpacked' : 'app.asar', name);
  const folder = temporaryFolder(Object.fromEntries(files.map((name) => [placeOf(name), extractFile(archive, name)])));
  writeFiles(folder, { 'node_modules/electron/index.js': 'module.exports = globalThis.electron;' });
  return { app: join(folder, 'app.asar'), files };
}

test.skipIf(process.platform === 'win32')(
  'the packaged archive holds all that the app loads',
  { timeout: 300_000 },
  async () => {
    const packed = await pack();
    expect(readFileSync(join(packed, 'headwater'), 'utf8')).toBe(fuses('00001100'));
    const { app, files } = layOut(join(packed, 'resources'));
    expect(files.filter((name) => /node_modules|dist\/cli|\.ts$/.test(name))).toEqual([]);

    const standIn = new StandIn();
    vi.stubGlobal('electron', standIn.electron);
    vi.stubEnv('HEADWATER_HOME', temporaryFolder());
    process.argv.length = 1;
    createRequire(import.meta.url)(join(app, JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main));
    onTestFinished(async () => {
      standIn.electron.app.quit();
      await eventually(() => expect(standIn.argumentsOf('exit')).toContainEqual([0]));
    });
    await eventually(() => expect(standIn.windows).toHaveLength(1));
    expect(statSync(standIn.windows[0].options.icon).size).toBeGreaterThan(0);

    const [[url]] = standIn.argumentsOf('loadURL');
    const studio = join(dist, 'studio');
    const pageFiles = readdirSync(studio, { recursive: true }).filter(
      (name) => /[^/]\.\w+$/.test(name) && !name.includes('/.'),
    );
    expect(pageFiles).toContain('vendor/monaco.worker.js');
    for (const name of pageFiles) expect((await standIn.serve(new Request(url + name))).status, name).toBe(200);

    const { request } = await connectPage(url, sendTo(standIn.serve));
    for (const sample of await request('samples/list')) {
      const { file: path } = await request('session/open', await request('samples/copy', sample));
      const { snapshot, diagnostics } = await request('run/start', { path, buffers: {} });
      expect(snapshot, JSON.stringify(diagnostics)).not.toBeNull();
      const page = await request('export/write', { path, buffers: {}, source: true, keep: [], to: 'page.html' });
      expect(page.bytes).toBeGreaterThan(10_000);
    }
  },
);
