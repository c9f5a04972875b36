// The studio's page, in dist/studio/. Each `NAME.worker.ts` under renderer/studio becomes a script of its own.
import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundleForBrowser } from '../bundle.mjs';
import { buildVendors, importVendors } from '../vendor.mjs';

const source = 'renderer/studio';
const outdir = 'dist/studio';

export default async function buildStudio() {
  mkdirSync(outdir, { recursive: true });
  for (const file of ['index.html', 'icon.svg']) copyFileSync(join(source, file), join(outdir, file));
  const workers = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.worker.ts'));
  await Promise.all([
    buildVendors(join(outdir, 'vendor')),
    bundleForBrowser({
      entryPoints: { studio: join(source, 'main.tsx') },
      outdir,
      format: 'esm',
      loader: { '.svg': 'dataurl', '.woff2': 'file' },
      plugins: [importVendors],
    }),
    ...workers.map((file) =>
      bundleForBrowser({ entryPoints: [join(source, file)], outfile: join(outdir, `${basename(file, '.ts')}.js`) }),
    ),
  ]);
}
