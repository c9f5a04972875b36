// Edits a caption again and again in one studio, in Chromium: node bench/edits.mjs [--rows N] [--edits N]
// It fails if an edit reads the data again, or if memory grows. Build first.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.mjs';

const number = (value) => ({ type: 'string', default: String(value) });
const { values } = parseArgs({ options: { rows: number(100_000), edits: number(500) } });
const edits = Number(values.edits);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const quantile = (share, xs) => xs.toSorted((a, b) => a - b)[Math.floor(share * (xs.length - 1))];
const megabytes = (bytes) => Math.round((bytes / 2 ** 20) * 10) / 10;

/** Runs in the page. It notes what each run parsed, and each task that could have held up a key. */
function observe() {
  Object.assign(globalThis, { parsed: [], stalls: [] });
  new PerformanceObserver((list) => stalls.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  });
  const { parse } = JSON;
  JSON.parse = (...args) => {
    const json = parse(...args);
    parsed.push(...(json?.root?.value?.value?.parsed ?? []));
    return json;
  };
}

/** Runs in the page. It selects the caption's text, so that typing replaces it. */
async function selectCaption() {
  const { editor } = await import(new URL('vendor/monaco.js', location.href).href);
  const [view] = editor.getEditors();
  view.setSelection(view.getModel().findMatches('(?<=caption: ")[^"]*', false, true, true, null, false)[0].range);
  view.focus();
}

async function measure(page, hostPid) {
  const devtools = await page.context().newCDPSession(page);
  const shown = (caption) =>
    page.waitForFunction(
      (text) => document.querySelector('[data-region=output]')?.textContent.includes(text),
      caption,
      { timeout: 0, polling: 20 },
    );
  const hostBytes = () => 1024 * Number(execFileSync('ps', ['-o', 'rss=', '-p', String(hostPid)]));
  await shown('Takings');
  const parsedAtFirst = await page.evaluate(() => parsed.splice(0));

  const stretches = [];
  let [times, host] = [[], []];
  for (let edit = 1; edit <= edits; edit++) {
    await page.evaluate(selectCaption);
    const began = performance.now();
    await page.keyboard.insertText(`Edit ${edit} of ${edits}`);
    await shown(`Edit ${edit} of`);
    times.push(performance.now() - began);
    host.push(hostBytes());
    if (edit % Math.ceil(edits / 10) !== 0 && edit !== edits) continue;
    const longestStall = await page.evaluate(() => Math.max(0, ...stalls.splice(0)));
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
    stretches.push({
      edits: edit,
      'median ms': Math.round(quantile(0.5, times)),
      'longest task ms': longestStall,
      'host MB': megabytes(quantile(0.5, host)),
      'page MB': megabytes(usedSize + backingStorageSize),
      nodes: (await devtools.send('Memory.getDOMCounters')).nodes,
    });
    [times, host] = [[], []];
  }
  return { stretches, parsedAtFirst, parsedAgain: await page.evaluate(() => parsed) };
}

function report({ stretches, parsedAtFirst, parsedAgain }) {
  console.log(`report, ${values.rows} rows, ${edits} edits of its caption. Host memory is the median resident size.`);
  console.table(stretches);
  console.log(`Data files parsed: ${parsedAtFirst.length} on opening, ${parsedAgain.length} in all the edits.`);
  // The first stretch is left out, as caches and compiled code are still filling.
  const [early, late] = [stretches.slice(1, 4), stretches.slice(-3)];
  const growths = ['host MB', 'page MB', 'nodes'].map((column) => {
    const [before, after] = [early, late].map((rows) =>
      quantile(
        0.5,
        rows.map((row) => row[column]),
      ),
    );
    console.log(`${column}, late against early: ${(after / before).toFixed(2)}×`);
    return after / before;
  });
  return parsedAtFirst.length === 1 && parsedAgain.length === 0 && growths.every((growth) => growth < 1.25);
}

const folder = mkdtempSync(join(tmpdir(), 'headwater-edits-'));
execFileSync(process.execPath, [here('workloads/generate.mjs'), 'report', values.rows, join(folder, 'work')]);
const studio = spawn(
  process.execPath,
  [here('../dist/cli.cjs'), 'studio', join(folder, 'work/report.fld'), '--browser', '--no-open'],
  {
    env: { ...process.env, HEADWATER_HOME: join(folder, 'home') },
    stdio: ['ignore', 'pipe', 'inherit'],
  },
);
let browser;
try {
  const [url] = await once(studio.stdout, 'data');
  browser = await chromium.launch(launchOptions());
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(observe);
  await page.goto(String(url).trim());
  process.exitCode = report(await measure(page, studio.pid)) ? 0 : 1;
} finally {
  await browser?.close();
  studio.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
