// In the studio, the time from a keystroke in a sample's heading to the painted document that shows it.
import { isAsked, samples, selectInEditor, withStudio } from './browsing.mjs';
import { median, quantile, rounded } from './measuring.mjs';

/** Runs in the page. It settles once the heading ends with `typed` and has been painted. */
function awaitHeading(typed) {
  globalThis.shown = new Promise((resolve, reject) => {
    setTimeout(reject, 10_000, new Error('The heading did not change.'));
    let began;
    addEventListener('keydown', ({ timeStamp }) => (began ??= timeStamp), { capture: true, once: true });
    const observer = new MutationObserver(() => {
      if (!document.querySelector('[data-region=output] h1')?.textContent.endsWith(typed)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}

async function measure(page, url) {
  await page.goto(url);
  await page.locator('[data-region=output] h1').waitFor();
  await page.locator('.monaco-editor .view-line').first().waitFor();
  await page.evaluate(selectInEditor, '(?<=f"""\\s*# )[^\\n"]+');
  const times = [];
  let typed = '';
  for (const key of 'Typingaheadingslowly') {
    typed += key;
    await page.waitForTimeout(400);
    await page.evaluate(awaitHeading, typed);
    await page.keyboard.press(key);
    times.push(await page.evaluate(() => shown));
  }
  return { 'median ms': rounded(median(times)), '95th ms': rounded(quantile(0.95, times)) };
}

export default async function typing() {
  const rows = [];
  for (const [sample, file] of samples().filter(isAsked)) rows.push({ sample, ...(await withStudio(file, measure)) });
  console.table(rows);
}
