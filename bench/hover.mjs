// From a pointer event to the painted highlight, in exported pages. Chromium's trace gives the page's own CPU time
// beside the time on the clock, so the figures still mean something on a busy machine.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/browser.mjs';
import { command, here, output, quantile, rounded, scratch, workload } from './measuring.mjs';

const hoversByRegion = { output: 40, input: 20 };

function scatterPlot(size) {
  const rows = Array.from({ length: size }, (_, at) => ({ a: (at * 7919) % 10007, b: (at * at * 31) % 9973 }));
  writeFileSync(join(scratch, 'scatter.json'), JSON.stringify(rows));
  const file = join(scratch, 'scatter.fld');
  writeFileSync(
    file,
    'def rows: load_json("scatter.json")\nScatterPlot({ points: [{ x: r.a, y: r.a + r.b } for r in rows] })\n',
  );
  return file;
}

function documents() {
  const samples = JSON.parse(readFileSync(here('../samples/index.json'), 'utf8'));
  return {
    ...Object.fromEntries(samples.map(({ path }) => [basename(path, '.fld'), here(`../samples/${path}`)])),
    'report 100,000': join(workload('report', 100_000), 'report.fld'),
    'convolution 128': join(workload('convolution', 128), 'convolution.fld'),
    'scatter 5,000': scatterPlot(5000),
  };
}

/** In the page: stamps the next pointer event, the end of the frame that follows it, and the end of the work after that. */
function stampNextHover() {
  const painted = () =>
    new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })));
  const listeners = new AbortController();
  window.hovered = new Promise((resolve) => {
    for (const type of ['pointerout', 'pointerover', 'pointermove'])
      addEventListener(type, resolve, { capture: true, signal: listeners.signal });
  }).then(async () => {
    listeners.abort();
    console.timeStamp('hover');
    await painted();
    console.timeStamp('painted');
    await new Promise((resolve) => setTimeout(resolve, 150));
    await painted();
    console.timeStamp('settled');
  });
}

/** In the page: a point on one of a region's marks or canvases, spread evenly as `turn` goes up. */
function pointToHover([region, turn]) {
  const share = (step) => (turn * step) % 1;
  const all = [...document.querySelectorAll(`[data-region=${region}] :is([data-place], canvas)`)];
  const marks = all.filter((mark) => mark.getBoundingClientRect().width > 1);
  const mark = marks[Math.floor(share(0.618) * marks.length)];
  if (!mark) return undefined;
  mark.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = mark.getClientRects()[0];
  const [across, down] = mark.matches('canvas') ? [share(0.755), share(0.57)] : [0.5, 0.5];
  return new Promise((resolve) =>
    requestAnimationFrame(() => setTimeout(resolve, 30, [x + width * across, y + height * down])),
  );
}

async function measureHovers(browser, file) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${pathToFileURL(file)}#arrangement=columns`);
  await page.locator('html[data-ready]').waitFor({ state: 'attached', timeout: 120_000 });
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  for (const [region, turns] of Object.entries(hoversByRegion)) {
    for (let turn = 1; turn <= turns; turn++) {
      const point = await page.evaluate(pointToHover, [region, turn]);
      if (!point) continue;
      await page.evaluate(stampNextHover);
      await page.mouse.move(point[0] + (turn % 2) / 2, point[1]);
      await page.evaluate(() => window.hovered);
    }
  }
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  await page.close();
  const stamps = (message) =>
    traceEvents.filter(({ name, args }) => name === 'TimeStamp' && args.data.message === message);
  const p95 = (from, to, clock) => {
    const starts = stamps(from);
    return rounded(
      quantile(
        0.95,
        stamps(to).map((end, at) => (end[clock] - starts[at][clock]) / 1000),
      ),
      1,
    );
  };
  return {
    'painted ms, p95': p95('hover', 'painted', 'ts'),
    'of which CPU': p95('hover', 'painted', 'tts'),
    'then tables and cards, CPU': p95('painted', 'settled', 'tts'),
  };
}

export default async function hover() {
  const browser = await chromium.launch(launchOptions());
  const rows = {};
  for (const [name, document] of Object.entries(documents())) {
    const file = join(scratch, 'hover.html');
    output(process.execPath, [command, 'export', document, '-o', file]);
    rows[name] = await measureHovers(browser, file);
  }
  await browser.close();
  console.table(rows);
}
