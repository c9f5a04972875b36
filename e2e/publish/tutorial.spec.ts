// Does what docs/tutorial.md says, with the text that it gives. `npm run screenshots` runs it for its pictures.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import {
  button,
  dialog,
  edit,
  expect,
  messages,
  output,
  pane,
  ran,
  selectText,
  tab,
  test,
} from '../studio/workbench.ts';
import { headwater, projectRoot } from '../support/command.ts';
import { cell, expectHighlights, guardPage, waitUntilReady } from '../support/export.ts';
import { pickerOf } from '../support/studio.ts';
import { contentsOf } from './contents.ts';

const tutorial = readFileSync(join(projectRoot, 'docs/tutorial.md'), 'utf8');
const blocks = (language: string) =>
  Array.from(tutorial.matchAll(new RegExp(`^\`\`\`${language}\\b.*\\n([^\`]*)\`\`\``, 'gm')), ([, text]) => text);

const pictures = process.env.HEADWATER_SCREENSHOTS;

async function shoot(page: Page, name: string): Promise<void> {
  if (!pictures) return;
  await page.mouse.move(0, 0);
  await expect(page.locator('[data-transient]')).toHaveCount(0);
  await page.screenshot({ path: join(pictures, `${name}.png`), animations: 'disabled' });
}

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await selectText(page);
  await page.keyboard.press('ControlOrMeta+v');
  await page.keyboard.press('ControlOrMeta+Home');
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('the tutorial leads from a CSV file to a published page', async ({ page, workbench, browser }) => {
  test.slow();
  const [csv] = blocks('csv');
  const [sentence, withChart] = blocks('fluid');
  const studio = await workbench({ files: { 'cafe.csv': csv } });
  const document = pane(page, 'document');
  const splice = (text: string) => output(page).locator(`[data-path]:text-is("${text}")`);
  const june = 'out(0)[1](0).stackedBars[3].segments[2].z';
  const cells = (rows: number[], ...columns: string[]) =>
    rows.flatMap((row) => columns.map((column) => `cafe[${row}].${column}`));

  await test.step('start from the data', async () => {
    await page.getByRole('button', { name: /New from a data file/ }).click();
    await pickerOf(page).getByText('cafe.csv').click();
    await expect(tab(page, 'cafe.fld')).toBeVisible();
    await expect(output(page).locator('svg [data-path]').first()).toBeAttached();
    await shoot(page, 'tutorial-start');
  });

  await test.step('write a sentence, and make a mistake', async () => {
    await paste(page, sentence);
    await expect(output(page)).toContainText(/took £10,048, and lemonade brought in 32% of it\.\sThat is £3,220\./);
    await edit(page, 'row.cup', 'row.cups');
    await expect(document.getByText('Stale')).toBeVisible();
    await expect(document).toContainText(/no field "cup".*cups/);
    await expect(splice('3,220')).toBeVisible();
    await page.keyboard.press('Escape');
    await paste(page, sentence);
    await expect(document.getByText('Stale')).toBeHidden();
  });

  await test.step('ask where a number came from', async () => {
    await ran(page);
    await splice('3,220').click();
    await expectHighlights(document, {
      selected: [(await splice('3,220').getAttribute('data-path')) ?? ''],
      contributed: cells([2, 5, 8, 11], 'cups', 'price'),
      consulted: cells([...Array(12).keys()], 'drink'),
    });
    await expect(document.getByText('How was this computed?')).toBeVisible();
    await document.getByRole('switch', { name: 'Show all' }).uncheck();
    await expect(document.getByText(/^4 of 12 rows/)).toBeVisible();
    await shoot(page, 'tutorial-trace');
    await page.keyboard.press('Escape');
    await cell(document, 'cafe[0].cups').hover();
    await expect(splice('10,048')).toHaveAttribute('data-transient', 'affected');
  });

  await test.step('add a chart, and explain a step', async () => {
    await paste(page, withChart);
    await output(page).locator(`svg [data-path="${june}"]`).click({ force: true });
    await expect(document.locator('[data-intermediate]')).toContainText('Lemonade in Jun: 460 cups at £3.50');
    await shoot(page, 'tutorial-chart');
    await button(page, 'Make this the default').click();
    await expect.poll(() => studio.has('cafe.layout.json')).toBe(true);
    await page.keyboard.press('ControlOrMeta+s');
    await expect.poll(() => studio.read('cafe.fld')).toBe(withChart);
  });

  await test.step('publish', async () => {
    await button(page, 'Export').click();
    const form = dialog(page, 'Export');
    await expect(form.getByRole('checkbox', { name: /left out/ })).toHaveCount(2);
    await shoot(page, 'tutorial-export');
    await form.getByRole('button', { name: 'Export' }).click();
    await expect(messages(page)).toContainText(/Exported .*cafe\.html/);
    expect(contentsOf(studio.path('cafe.html'))).not.toMatch(/Roastery|unit_cost/);

    const reader = await browser.newPage({ viewport: page.viewportSize() });
    const faults = await guardPage(reader);
    await reader.goto(pathToFileURL(studio.path('cafe.html')).href);
    await waitUntilReady(reader, faults);
    await expect(reader).toHaveTitle('A spring at the café');
    await expect(cell(reader, 'cafe[11].cups')).toHaveAttribute('data-persistent', 'contributed');
    await shoot(reader, 'tutorial-page');
    expect(faults).toEqual([]);
    await reader.close();
  });

  await test.step('do it again from a terminal', async () => {
    const fromStudio = studio.read('cafe.html');
    const again = () => headwater((blocks('sh').at(-1) ?? '').trim().split(' ').slice(1), studio.folder);
    expect(await again()).toMatchObject({ status: 0, stderr: '' });
    expect(studio.read('cafe.html') === fromStudio, 'the command and the studio write the same bytes').toBe(true);
    studio.write({ 'cafe.csv': `${csv}Jul,Lemonade,200,3.50,Orchard Press,0.99\n` });
    await again();
    expect(studio.read('cafe.html').includes('3,920')).toBe(true);
  });
});

test.describe(() => {
  test.skip(!pictures, 'It only takes a picture, for `npm run screenshots`.');
  // Wide enough for the trace to stand beside the chart, and scaled to 1280 by 800.
  test.use({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1280 / 1440 });

  test("the README's picture", async ({ page, workbench }) => {
    await workbench({ sample: 'electricity' });
    await output(page).locator('svg [data-path]').first().waitFor({ state: 'attached' });
    await output(page).locator('[data-path]:text-is("39%")').click();
    await expect(page.locator('[data-intermediate]').first()).toBeVisible();
    await shoot(page, 'studio');
  });
});
