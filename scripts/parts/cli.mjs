// The `headwater` command: the thread that reads its arguments, the worker that does its jobs, and the studio's server.
import { chmodSync } from 'node:fs';
import { bundleForNode } from '../bundle.mjs';

export default async function build() {
  await Promise.all([
    bundleForNode({
      entryPoints: ['main/cli/main.ts'],
      outfile: 'dist/cli.cjs',
      banner: { js: '#!/usr/bin/env node' },
    }),
    bundleForNode({ entryPoints: ['main/cli/worker.ts'], outfile: 'dist/cli-worker.cjs' }),

    bundleForNode({ entryPoints: ['main/cli/studio.ts'], outfile: 'dist/cli-studio.cjs' }),
  ]);
  chmodSync('dist/cli.cjs', 0o755);
}
