// What the benchmarks in Chromium share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.mjs';
import { command, here, scratch, workload } from './measuring.mjs';

/** Each is a name and a document's path. Samples are copied, since the benchmarks edit them. */
export function samples() {
  const folder = mkdtempSync(join(scratch, 'samples-'));
  cpSync(here('../samples'), folder, { recursive: true });
  return JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).map(({ path }) => [
    dirname(path),
    join(folder, path),
  ]);
}

export const large = (name, size) => [
  `${name} ${size.toLocaleString('en')}`,
  join(workload(name, size), `${name}.fld`),
];

/** ONLY=pattern narrows a benchmark to the documents whose names match. */
export const isAsked = ([name]) => new RegExp(process.env.ONLY ?? '').test(name);

export async function withBrowser(use) {
  const browser = await chromium.launch(launchOptions());
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

export async function newPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(60_000);
  return page;
}

/** Gives `use` a page that is yet to be opened, the studio's address, and its process. */
export async function withStudio(file, use) {
  const env = { ...process.env, HEADWATER_HOME: mkdtempSync(join(scratch, `home-${basename(file)}`)) };
  const args = [command, 'studio', file, '--browser', '--port', '0', '--no-open'];
  const studio = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [url] = await once(studio.stdout, 'data');
    return await withBrowser(async (browser) => use(await newPage(browser), String(url).trim(), studio));
  } finally {
    studio.kill('SIGKILL');
  }
}

/** Runs in the studio's page. It selects the first match of a pattern in the editor, so that typing replaces it. */
export async function selectInEditor(pattern) {
  const { editor } = await import(new URL('vendor/monaco.js', location.href).href);
  const [view] = editor.getEditors();
  const { range } = view.getModel().findMatches(pattern, false, true, true, null, false)[0];
  view.setSelection(range);
  view.revealRange(range);
  view.focus();
}
