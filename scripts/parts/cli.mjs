// The `headwater` command: the thread that reads its arguments, the worker that does its jobs, and the studio's server.
import { once } from 'node:events';
import { chmodSync, rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { bundleForNode } from '../bundle.mjs';

const bundle = (entry, name, options) =>
  bundleForNode({ entryPoints: [`main/cli/${entry}.ts`], outfile: `dist/${name}.cjs`, ...options });

/** Runs a sample, so that the cache holds the code that most runs need. See main/cli/worker.ts. */
async function writeCache() {
  const job = { file: 'samples/electricity/electricity.fld', json: true };
  const backlog = new Int32Array(new SharedArrayBuffer(4));
  await once(
    new Worker('./dist/cli-worker.cjs', { workerData: { name: 'run', job, backlog, writesCache: true } }),
    'exit',
  );
}

export default async function build() {
  rmSync('dist/cli-jobs.cache', { force: true });
  await Promise.all([
    bundle('main', 'cli', { banner: { js: '#!/usr/bin/env node' } }),
    bundle('worker', 'cli-worker'),
    bundle('work', 'cli-jobs', { minifyWhitespace: true, lineLimit: 200 }),
    bundle('studio', 'cli-studio'),
  ]);
  chmodSync('dist/cli.cjs', 0o755);
  await writeCache();
}
