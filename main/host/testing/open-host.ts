import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { connect } from '../../../common/studio/index.ts';
import { projectRoot, writeFiles } from '../../../e2e/support/command.ts';
import { findHome, Host, installationAt, studioHandler } from '../index.ts';

/** Workers load the built script, so these tests need `npm run build` first. */
export const dist = join(projectRoot, 'dist');

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

export function temporaryFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'headwater-host-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

const eventNames = [
  'connection',
  'files-changed',
  'run-progress',
  'run-outdated',
  'picker',
  'open-requested',
  'command',
  'close-requested',
];

/** A page's client, with the events that it has heard by name. */
export async function connectPage(base, send = fetch) {
  const client = connect(base, send);
  const heard = Object.fromEntries(eventNames.map((name) => [name, []]));
  for (const name of eventNames) client.on(name, (detail) => heard[name].push(detail));
  onTestFinished(() => client.close());
  await new Promise((resolve) => client.on('connection', resolve));
  return { ...client, heard };
}

/** As a network would, it ends the response when the request is aborted. */
export const sendTo = (handler) => async (url, init) => {
  const { body, status } = await handler(new Request(url, init));
  return new Response(body?.pipeThrough(new TransformStream(), { signal: init.signal }), { status });
};

/** A host on a temporary folder, with one page. `picks` holds the author's next answers to the picker. */
export async function openHost(files = {}, { base = temporaryFolder(), worker = undefined } = {}) {
  const [root, elsewhere, state] = ['work', 'elsewhere', 'home'].map((name) => join(base, name));
  for (const folder of [root, elsewhere, state]) mkdirSync(folder, { recursive: true });
  writeFiles(root, files);
  const picks = [];
  const host = new Host({
    installation: { ...installationAt(dist), ...(worker && { worker }) },
    home: findHome({ HEADWATER_HOME: state }),
    shell: { kind: 'browser', pick: async () => picks.shift() ?? null },
    opening: { root, file: null },
  });
  onTestFinished(() => host.close());
  const handler = studioHandler(host);
  const newPage = () => connectPage('headwater://studio/', sendTo(handler));
  const page = await newPage();
  return {
    ...page,
    ...{ base, root, elsewhere, state, host, newPage },
    read: (file) => readFileSync(join(root, file), 'utf8'),
    write: (written) => writeFiles(root, written),
    pick(purpose, path) {
      picks.push(path);
      return page.request('place/pick', { purpose });
    },
  };
}
