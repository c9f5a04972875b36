import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { StudioFailure } from '../../common/studio/index.ts';
import { serveStudio } from '../host/browser/serve.ts';
import { errorCode } from '../host/files/failures.ts';
import {
  copySample,
  findHome,
  installationAt,
  listSamples,
  openingOf,
  openingOfDocuments,
  sampleName,
} from '../host/index.ts';
import { Failure, WrongCall } from './faults.ts';
import { hasDisplay, runDesktop } from './studio-window.ts';

export interface StudioCall {
  path?: string;
  /** The name of a sample, whose copy is opened in place of `path`. */
  sample?: string;
  browser: boolean;
  port?: number;
  open: boolean;
  /** The folder of the built program. */
  dist: string;
}

/** The absolute path to open, if the call names one. */
async function pathOf({ path, sample, dist }: StudioCall): Promise<string | undefined> {
  if (path !== undefined && sample !== undefined) throw new WrongCall('Give a PATH or --sample, not both.');
  if (path !== undefined && !existsSync(path)) {
    throw new WrongCall(`There is no file or folder ${path}.`, 'To start a document: headwater new');
  }
  if (sample === undefined) return path === undefined ? undefined : resolve(path);
  const { samples } = installationAt(dist);
  const known = await listSamples(samples);
  const found = known.find((candidate) => sampleName(candidate) === sample);
  if (!found)
    throw new WrongCall(`There is no sample ${sample}.`, `The samples are ${known.map(sampleName).join(', ')}.`);
  return copySample(samples, findHome().documents, found.file);
}

/** The address is printed as well, so a failure here needs no message. */
function openInBrowser(url: string): void {
  const openers: Partial<Record<string, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [program, ...args] = openers[process.platform] ?? ['xdg-open'];
  spawn(program, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

async function serve(path: string | undefined, { port = 0, open, dist }: StudioCall): Promise<void> {
  const home = findHome();
  const opening = await (path ? openingOf(path) : openingOfDocuments(home.documents));
  const served = await serveStudio({ installation: installationAt(dist), home, opening, port }).catch((error) => {
    const cause = { EADDRINUSE: 'is in use', EACCES: 'is not open to you' }[errorCode(error)];
    throw cause ? new Failure(`Port ${port} ${cause}.`, 'Choose another, or let --port 0 pick a free one.') : error;
  });
  const stopped = new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  });
  console.log(served.url);
  if (process.stderr.isTTY) console.error('Headwater is running at that address. Press Ctrl+C to stop it.');
  if (open && hasDisplay()) openInBrowser(served.url);
  await stopped;
  await served.close();
}

/** `headwater studio`. It settles when the studio has closed. */
export async function studio(call: StudioCall): Promise<void> {
  try {
    const path = await pathOf(call);
    if (!call.browser && call.port === undefined) {
      const obstacle = await runDesktop(resolve(call.dist, '..'), path);
      if (!obstacle) return;
      console.error(`No desktop window: ${obstacle}. Serving the same studio to your browser.`);
    }
    await serve(path, call);
  } catch (error) {
    throw error instanceof StudioFailure ? new Failure(error.message) : error;
  }
}
