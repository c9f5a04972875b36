import { pathToFileURL } from 'node:url';
import type { Locator, Page } from '@playwright/test';
import { cell, expectHighlights, guardPage, waitUntilReady } from '../support/export.ts';
import { button, dialog, expect, messages, pane, selectText, tab, test } from './workbench.ts';

const clicked = 'out(0)[1][1,1]';
const cells = (name: string, places: string) => places.split(' ').map((place) => `${name}[${place}]`);

/** The pixel under the kernel's remaining zero takes no part, and nor does the weight over the image's zero. */
async function checkClick(root: Page | Locator): Promise<void> {
  await cell(root, clicked).click();
  await expectHighlights(root, {
    selected: [clicked],
    contributed: [
      ...cells('image', '0,0 0,1 0,2 1,0 1,1 1,2 2,0 2,1'),
      ...cells('kernel', '0,0 0,2 1,0 1,1 1,2 2,0 2,1 2,2'),
    ],
  });
  const card = root.locator('[data-intermediate]');
  await expect(card).toHaveCount(1);
  await expect(card).toContainText('Neighbours of row 1, column 1, times the kernel');
  await expect(card.locator('table [data-place]')).toHaveText(['72', '0', '28', /^[-−]33$/, '30', '2', '5', '76', '0']);
}

test('an author edits the kernel, traces a cell and exports, and a reader traces it again offline', async ({
  page,
  workbench,
  browser,
}) => {
  const studio = await workbench({ sample: 'convolution' });
  const document = pane(page, 'document');
  await expect(cell(document, clicked)).toHaveText('12');

  await selectText(page, '0, -1, 2');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Delete');
  await page.keyboard.press('9');
  await expect(cell(document, clicked)).toHaveText('20');
  await checkClick(document);

  await expect(tab(page, 'convolution.fld, unsaved')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+s');
  await expect(tab(page, 'convolution.fld')).toBeVisible();
  expect(studio.read('convolution.fld')).toContain('[9, -1, 2],');

  await button(page, 'Export').click();
  await dialog(page, 'Export').getByRole('button', { name: 'Export' }).click();
  await expect(messages(page)).toContainText(/Exported .*convolution\.html/);
  await studio.kill();

  const reader = await browser.newPage({ offline: true });
  const faults = await guardPage(reader);
  await reader.goto(pathToFileURL(studio.path('convolution.html')).href);
  await waitUntilReady(reader, faults);
  await expect(cell(reader, clicked)).toHaveText('20');
  await checkClick(reader);
  expect(faults).toEqual([]);
  await reader.close();
});
