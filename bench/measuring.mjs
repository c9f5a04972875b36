// What the benchmarks share.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundleForNode } from '../scripts/bundle.mjs';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const command = here('../dist/cli.cjs');

export const quantile = (share, xs) => xs.toSorted((a, b) => a - b)[Math.floor(share * (xs.length - 1))];
export const median = (xs) => quantile(0.5, xs);
export const rounded = (x, digits = 0) => Number(x.toFixed(digits));

/** Removed when the process ends. */
export const scratch = mkdtempSync(join(tmpdir(), 'headwater-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

export const output = (program, args) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'inherit'] });

/** Writes a workload's document and data, and gives their folder. */
export function workload(name, size) {
  const folder = join(scratch, `${name}-${size}`);
  output(process.execPath, [here('workloads/generate.mjs'), name, String(size), folder]);
  return folder;
}

/** Bundles one of bench/programs as the product is bundled, and gives the file to run. */
export async function bundled(name) {
  const outfile = join(scratch, `${name}.cjs`);
  await bundleForNode({ entryPoints: [here(`programs/${name}.mjs`)], outfile });
  return outfile;
}
