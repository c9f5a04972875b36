// The `headwater` command: the part that reads its arguments, the worker that does its jobs, and the studio's server.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { bundleForNode } from '../bundle.mjs';

const bundle = (entry, name, options) =>
  bundleForNode({ entryPoints: [`main/cli/${entry}.ts`], outfile: `dist/${name}.cjs`, ...options });

/** esbuild escapes all but regular expressions and template literals. With the second turned off, the first are left. */
async function bundleJobs() {
  const options = { minifyWhitespace: true, lineLimit: 200, supported: { 'template-literal': false }, write: false };
  const [{ path, text }] = (await bundle('work', 'cli-jobs', options)).outputFiles;
  const escaped = (whole, wide) => (wide ? `\\u${wide.charCodeAt(0).toString(16).padStart(4, '0')}` : whole);
  mkdirSync('dist', { recursive: true });
  writeFileSync(path, text.replace(/\\\\|\\?([\x80-\uffff])/g, escaped));
}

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
    bundleJobs(),
    bundle('studio', 'cli-studio'),
  ]);
  chmodSync('dist/cli.cjs', 0o755);
  writeCache();
}
