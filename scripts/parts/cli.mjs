// The `headwater` command: the part that reads its arguments, the worker that does its jobs, and the studio's server.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { bundleForNode } from '../bundle.mjs';

const bundle = (entry, name, options) =>
  bundleForNode({ entryPoints: [`main/cli/${entry}.ts`], outfile: `dist/${name}.cjs`, ...options });

/** Runs a sample, so that the cache holds the code that most runs need. See main/cli/worker.ts. */
function writeCache() {
  const env = { ...process.env, HEADWATER_WRITE_CACHE: '1' };
  spawnSync(process.execPath, ['dist/cli.cjs', 'run', 'samples/electricity/electricity.fld'], { env });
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
  writeCache();
}
