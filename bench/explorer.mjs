// In the studio, the time from asking for the graph of a slice to its first painted picture.
import { isAsked, large, samples, withStudio } from './browsing.mjs';
import { rounded } from './measuring.mjs';

/** Runs in the page. It settles once the next click has been followed by a painted graph that says something new. */
function awaitPicture() {
  const said = () => document.querySelector('[data-graph-status]')?.textContent;
  const before = said();
  globalThis.drawn = new Promise((resolve, reject) => {
    setTimeout(reject, 30_000, new Error('No graph was drawn.'));
    const check = (began) => {
      const isDrawn = said() !== before && document.querySelector('[data-pane=graph] [aria-busy=false] [role=option]');
      if (isDrawn) setTimeout(() => resolve(performance.now() - began));
      else requestAnimationFrame(() => check(began));
    };
    addEventListener('pointerdown', ({ timeStamp }) => check(timeStamp), { capture: true, once: true });
  });
}

async function measure(page, url) {
  const timed = async (target) => {
    await target.scrollIntoViewIfNeeded();
    await page.waitForTimeout(1000);
    await page.evaluate(awaitPicture);
    await target.click({ force: true });
    return rounded(await page.evaluate(() => drawn));
  };
  await page.goto(url);
  const marks = page.locator('[data-region=output] :is([data-path], canvas)');
  await marks.first().waitFor();
  await page.locator('.monaco-editor .view-line').first().waitFor();
  await page.keyboard.press('Escape');
  return {
    'whole output ms': await timed(page.getByRole('button', { name: 'Graph', exact: true })),
    'one value ms': await timed(marks.nth(Math.floor((await marks.count()) / 2))),
  };
}

export default async function explorer() {
  const documents = [...samples(), large('report', 100_000), large('convolution', 128), large('sort', 100_000)];
  const rows = [];
  for (const [document, file] of documents.filter(isAsked))
    rows.push({ document, ...(await withStudio(file, measure)) });
  console.table(rows);
}
