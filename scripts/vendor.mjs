// Bundles the studio's large libraries on their own. They change only with the lock file, so the result is cached.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForBrowser } from './bundle.mjs';

const cache = 'node_modules/.cache/headwater';

const monaco = `
  import 'monaco-editor/features/register.all';
  export * from 'monaco-editor/editor';
  self.MonacoEnvironment = { getWorker: () => new Worker(new URL('monaco.worker.js', import.meta.url)) };
`;

/** `provides` is the import that the studio's own code writes to get the bundle. */
const vendors = [
  { name: 'monaco', from: 'monaco-editor', provides: 'monaco-editor/editor', entry: monaco },
  {
    name: 'monaco.worker',
    from: 'monaco-editor',
    entry: `import 'monaco-editor/editor/editor.worker';`,
    format: 'iife',
  },
  { name: 'cytoscape', from: 'cytoscape', provides: 'cytoscape', entry: `export { default } from 'cytoscape';` },
  {
    name: 'plotly',
    from: 'plotly.js-basic-dist-min',
    provides: 'plotly.js-basic-dist-min',
    entry: `export { default } from 'plotly.js-basic-dist-min';`,
  },
];

/** Leaves each library out of a bundle, importing its file in `vendor/` instead. */
export const importVendors = {
  name: 'import-vendors',
  setup(build) {
    for (const { name, provides } of vendors.filter((vendor) => vendor.provides)) {
      const filter = new RegExp(`^${provides.replaceAll('.', '\\.')}$`);
      build.onResolve({ filter }, () => ({ path: `./vendor/${name}.js`, external: true }));
    }
  },
};

async function buildIntoCache({ name, entry, format = 'esm' }, folder) {
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(join(cache, 'draft-'));
  try {
    await bundleForBrowser({
      stdin: { contents: entry, resolveDir: process.cwd() },
      outfile: join(draft, `${name}.js`),
      format,
      loader: { '.ttf': 'file' },
    });
    // Another build may have finished the same work meanwhile.
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

export async function buildVendors(outdir) {
  mkdirSync(outdir, { recursive: true });
  const versionOf = (name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;
  await Promise.all(
    vendors.map(async (vendor) => {
      const recipe = JSON.stringify([vendor, versionOf(vendor.from), versionOf('esbuild'), String(buildIntoCache)]);
      const key = createHash('sha256').update(recipe).digest('hex').slice(0, 16);
      const stamp = join(outdir, `.${vendor.name}`);
      if (existsSync(stamp) && readFileSync(stamp, 'utf8') === key) return;
      const folder = join(cache, `${vendor.name}-${key}`);
      if (!existsSync(folder)) await buildIntoCache(vendor, folder);
      cpSync(folder, outdir, { recursive: true });
      writeFileSync(stamp, key);
    }),
  );
}
