// What an export puts into a page: the reader's script and styles, Plotly, and the renderer of the static HTML.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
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

/** Writes a `PackedScript`. */
function pack(name, script, folders) {
  const packed = Buffer.from(zlibSync(script, { level: 9 })).toString('base64');
  const hash = createHash('sha256').update(script).digest('base64');
  writeFileSync(`${out}/${name}.json`, JSON.stringify({ packed, hash, notice: notices(folders) }));
}

/**
 * An engine skims a function when it meets it and parses it again when it is called, unless it stands in brackets.
 * All of Plotly is in one function, so it gets them. A release that is wrapped in another way is left as it is.
 */
const parsedOnce = (script) =>
  Buffer.from(script.replace(/: this, \(\) => \{(.*)\}\)\);\s*$/s, ': this, (function () {$1})));'));

async function buildReader() {
  const { metafile, outputFiles } = await bundleForBrowser({
    entryPoints: ['renderer/reader/page.ts'],
    outdir: out,
    metafile: true,
    write: false,
  });
  const built = (name) => outputFiles.find(({ path }) => path.endsWith(name)).contents;
  const inputs = Object.entries(metafile.outputs[`${out}/page.js`].inputs).filter(([, use]) => use.bytesInOutput > 0);
  const packages = inputs.flatMap(([file]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  pack('reader', built('page.js'), ['.', ...new Set(packages.sort())]);
  writeFileSync(`${out}/page.css`, built('page.css'));
}

export default async function build() {
  mkdirSync(out, { recursive: true });
  await Promise.all([
    buildReader(),
    bundleForBrowser({ entryPoints: ['renderer/reader/page-loader.ts'], outfile: `${out}/loader.js` }),
    bundleForNode({
      entryPoints: ['renderer/reader/prerender.ts'],
      outfile: `${out}/prerender.cjs`,
      loader: { '.css': 'empty' },
    }),
  ]);
  const plotly = 'node_modules/plotly.js-basic-dist-min';
  pack('plotly', parsedOnce(readFileSync(`${plotly}/plotly-basic.min.js`, 'utf8')), [plotly]);
}
