// What an export puts into a page: the reader's script and styles, Plotly, and the renderer of the static HTML.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { zlibSync } from 'fflate';
import { bundleForBrowser, bundleForNode } from '../bundle.mjs';

const out = 'dist/reader';

/** The licence of each package folder, with those that differ only in their copyright line written once. */
function notices(folders) {
  const holders = new Map();
  for (const folder of folders) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = readFileSync(`${folder}/${file}`, 'utf8').replaceAll('\r', '');
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const start = Math.max(0, text.indexOf('Permission'));
    const copyright = text.slice(0, start).match(/^Copyright.*/gm) ?? [];
    const terms = text.slice(start).replace(/\s+/g, ' ').trim();
    holders.set(terms, [...(holders.get(terms) ?? []), [`${name} ${version}`, ...copyright].join('. ')]);
  }
  return [...holders].map(([terms, names]) => `${names.join('\n')}\n${terms}`).join('\n\n');
}

async function buildPage() {
  const { metafile } = await bundleForBrowser({
    entryPoints: ['renderer/reader/page.ts'],
    outdir: out,
    metafile: true,
  });
  // esbuild escapes a closing tag. After this opening, though, HTML would not see the real one.
  if (/<!--.*<script/is.test(readFileSync(`${out}/page.js`, 'utf8'))) throw new Error('page.js cannot be inlined.');
  const inputs = Object.entries(metafile.outputs[`${out}/page.js`].inputs).filter(([, use]) => use.bytesInOutput > 0);
  const packages = inputs.flatMap(([file]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  writeFileSync(`${out}/notice.txt`, notices(['.', ...new Set(packages.sort())]));
}

function packPlotly() {
  const folder = 'node_modules/plotly.js-basic-dist-min';
  const script = readFileSync(`${folder}/plotly-basic.min.js`);
  const packed = Buffer.from(zlibSync(script, { level: 9 })).toString('base64');
  const hash = createHash('sha256').update(script).digest('base64');
  writeFileSync(`${out}/plotly.json`, JSON.stringify({ packed, hash, notice: notices([folder]) }));
}

export default async function build() {
  await Promise.all([
    buildPage(),
    bundleForNode({
      entryPoints: ['renderer/reader/prerender.ts'],
      outfile: `${out}/prerender.cjs`,
      loader: { '.css': 'empty' },
    }),
  ]);
  packPlotly();
}
