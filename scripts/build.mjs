// Builds everything into dist/. `node scripts/build.mjs cli reader` builds only the named parts.
import { readdirSync } from 'node:fs';
import { generateParser } from './grammar.mjs';

const known = readdirSync(new URL('parts', import.meta.url)).map((file) => file.replace(/\.mjs$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no part named ${unknown}. The parts are ${known.join(', ')}.`);
  process.exit(2);
}

generateParser();
await Promise.all(wanted.map(async (name) => (await import(`./parts/${name}.mjs`)).default()));
