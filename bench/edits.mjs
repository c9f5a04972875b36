// Edits a caption again and again in one studio. It fails if an edit reads the data again, or if memory grows.
import { large, selectInEditor, withStudio } from './browsing.mjs';
import { median, output, rounded } from './measuring.mjs';

const rows = Number(process.env.ROWS ?? 100_000);
const edits = Number(process.env.EDITS ?? 500);
const megabytes = (bytes) => rounded(bytes / 2 ** 20, 1);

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

async function measure(page, hostPid) {
  const devtools = await page.context().newCDPSession(page);
  const shown = (caption) =>
    page.waitForFunction(
      (text) => document.querySelector('[data-region=output]')?.textContent.includes(text),
      caption,
      { timeout: 0, polling: 20 },
    );
  const hostBytes = () => 1024 * Number(output('ps', ['-o', 'rss=', '-p', String(hostPid)]));
  await shown('Takings');
  await page.locator('[data-region=output] [data-path]').first().waitFor();
  await page.waitForTimeout(1000);
  const [parsedAtFirst] = await page.evaluate(() => [parsed.splice(0), stalls.splice(0)]);

  const stretches = [];
  let [times, host] = [[], []];
  for (let edit = 1; edit <= edits; edit++) {
    await page.evaluate(selectInEditor, '(?<=caption: ")[^"]*');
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
      'median ms': Math.round(median(times)),
      'longest task ms': longestStall,
      'host MB': megabytes(median(host)),
      'page MB': megabytes(usedSize + backingStorageSize),
      nodes: (await devtools.send('Memory.getDOMCounters')).nodes,
    });
    [times, host] = [[], []];
  }
  return { stretches, parsedAtFirst, parsedAgain: await page.evaluate(() => parsed) };
}

function report({ stretches, parsedAtFirst, parsedAgain }) {
  console.log(`report, ${rows} rows, ${edits} edits of its caption. Host memory is the median resident size.`);
  console.table(stretches);
  console.log(`Data files parsed: ${parsedAtFirst.length} on opening, ${parsedAgain.length} in all the edits.`);
  // The first stretch is left out, as caches and compiled code are still filling.
  const [early, late] = [stretches.slice(1, 4), stretches.slice(-3)];
  const growths = ['host MB', 'page MB', 'nodes'].map((column) => {
    const [before, after] = [early, late].map((some) => median(some.map((row) => row[column])));
    console.log(`${column}, late against early: ${(after / before).toFixed(2)}×`);
    return after / before;
  });
  return parsedAtFirst.length === 1 && parsedAgain.length === 0 && growths.every((growth) => growth < 1.25);
}

export default async function caption() {
  const [, file] = large('report', rows);
  const measured = await withStudio(file, async (page, url, studio) => {
    await page.addInitScript(observe);
    await page.goto(url);
    return measure(page, studio.pid);
  });
  if (!report(measured)) process.exitCode = 1;
}
