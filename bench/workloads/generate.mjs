#!/usr/bin/env node
// Writes a benchmark document and its data: node generate.mjs WORKLOAD SIZE FOLDER
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { workloads } from './documents.mjs';

export { workloads };

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [name, size, folder] = process.argv.slice(2);
  if (!workloads[name] || !(Number(size) > 0) || !folder) {
    console.error(`usage: generate.mjs ${Object.keys(workloads).join('|')} SIZE FOLDER`);
    process.exit(2);
  }
  const { data, source } = workloads[name](Number(size));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(data));
  writeFileSync(join(folder, `${name}.fld`), `def data: load_json("${name}.json")\n\n${source}`);
}
