import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { PageDetails } from '../../common/page.ts';
import type { SnapshotData } from '../../common/snapshot/index.ts';

/** A script that a page unpacks and runs. */
export interface PackedScript {
  /** Base64 of a zlib stream. */
  packed: string;
  /** Base64 of the SHA-256 of its text. */
  hash: string;
  /** The licence notices of what it holds. */
  notice: string;
}

/** The reader, as built by scripts/parts/reader.mjs. */
export interface PageAssets {
  /** The script that unpacks `reader`. */
  loader: string;
  style: string;
  reader: PackedScript;
  plotly(): PackedScript;
  /** The document as HTML that needs no script. */
  prerender(data: SnapshotData, details: PageDetails): string;
}

/** `dist` is the folder of the built program. */
export function loadAssets(dist: string): PageAssets {
  const folder = resolve(dist, 'reader');
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  return {
    loader: read('loader.js'),
    style: read('page.css'),
    reader: JSON.parse(read('reader.json')),
    plotly: () => JSON.parse(read('plotly.json')),
    prerender: createRequire(join(folder, 'prerender.cjs'))('./prerender.cjs').prerender,
  };
}
