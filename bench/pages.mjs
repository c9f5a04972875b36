// Exported pages in Chromium: their size, the time to `data-ready`, and the time from a hover to its painted highlight.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isAsked, large, newPage, samples, withBrowser } from './browsing.mjs';
import { command, median, output, quantile, rounded, scratch } from './measuring.mjs';

const hovers = 60;

function scatter(count) {
  const points = Array.from({ length: count }, (_, at) => ({ a: (at * 7919) % 1009, b: (at * 104729) % 997 }));
  writeFileSync(join(scratch, 'points.json'), JSON.stringify(points));
  writeFileSync(
    join(scratch, 'scatter.fld'),
    'def data: load_json("points.json")\nScatterPlot({ points: [{ x: p.a, y: p.b * 2 } for p in data] })\n',
  );
  return [`scatter ${count.toLocaleString('en')}`, join(scratch, 'scatter.fld')];
}

/** Runs in the page. A message posted from an animation frame arrives once that frame has been painted. */
function observe() {
  globalThis.ready = new Promise((resolve) => {
    const check = () => document.documentElement?.hasAttribute('data-ready') && resolve(performance.now());
    new MutationObserver(check).observe(document, { subtree: true, attributeFilter: ['data-ready'] });
  });
  let began;
  const onPointer = () => {
    if (began !== undefined) return;
    began = performance.now();
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        globalThis.painted?.({
          ms: performance.now() - began,
          lit: document.querySelector('[data-transient]') !== null,
        });
        began = undefined;
      };
      port2.postMessage(null);
    });
  };
  for (const type of ['pointerout', 'pointerover', 'pointermove']) addEventListener(type, onPointer, true);
}

/** Runs in the page. It brings a mark of the output into sight, and gives a point on it once the page has settled. */
async function aim(share) {
  const marks = document.querySelectorAll('[data-region=output] :is([data-path], canvas)');
  const mark = marks[Math.floor(share * marks.length)];
  mark.scrollIntoView({ block: 'nearest' });
  await new Promise((resolve) => setTimeout(resolve, 100));
  globalThis.next = new Promise((resolve) => {
    globalThis.painted = resolve;
    // A mark that lies under the pointer already causes no event.
    setTimeout(resolve, 1000, { lit: false });
  });
  const { x, y, width, height } = mark.getBoundingClientRect();
  const [across, down] = mark.tagName === 'CANVAS' ? [(share * 7) % 1, share] : [0.5, 0.5];
  return [x + width * across, y + height * down];
}

/** Each opening has a profile of its own, so that nothing is cached, as for someone who has just been sent the file. */
async function open(browser, file) {
  const page = await newPage(browser);
  await page.addInitScript(observe);
  // Starting the profile's own processes keeps both cores of a small machine busy for a moment.
  await page.waitForTimeout(1000);
  await page.goto(pathToFileURL(file).href);
  return { page, ms: await page.evaluate(() => ready) };
}

async function measure(browser, [name, document]) {
  const file = join(scratch, `${name}.html`);
  output(process.execPath, [command, 'export', document, '-o', file]);
  const openings = [];
  let page;
  for (let repeat = 0; repeat < 5; repeat++) {
    await page?.close();
    const opened = await open(browser, file);
    page = opened.page;
    openings.push(opened.ms);
  }
  const times = [];
  for (let at = 0; at < hovers; at++) {
    await page.mouse.move(...(await page.evaluate(aim, ((at * 37) % hovers) / hovers + 0.004)));
    const { ms, lit } = await page.evaluate(() => next);
    if (lit) times.push(ms);
  }
  await page.close();
  return {
    page: name,
    kB: rounded(statSync(file).size / 1000),
    'ready ms': rounded(median(openings)),
    hovers: times.length,
    'hover median ms': rounded(median(times) ?? Number.NaN, 1),
    'hover 95th ms': rounded(quantile(0.95, times) ?? Number.NaN, 1),
  };
}

export default async function pages() {
  const rows = [];
  await withBrowser(async (browser) => {
    for (const document of [...samples(), large('report', 100_000), large('convolution', 128), scatter(5000)]) {
      if (isAsked(document)) rows.push(await measure(browser, document));
    }
  });
  console.table(rows);
}
