import { readFileSync } from 'node:fs';
import { cell, expect, expectHighlights, test } from '../support/export.ts';
import { button, card, firstLit, shop, shopSource } from './documents.ts';

test('the rows behind a selection download as CSV, and no cell is a formula', async ({ page, openExport }) => {
  const rows = [
    { '=name': '=1+1', kind: 'a', amount: -3 },
    { '=name': '@SUM(A1)', kind: 'b', amount: 4 },
    { '=name': '+1, "quoted"', kind: 'a', amount: 5.5 },
  ];
  await openExport({
    source:
      'def rows: load_json("rows.json")\n{ total: sum([r.amount for r in rows if r.kind == "a"]), names: [r["=name"] for r in rows] }\n',
    files: { 'rows.json': JSON.stringify(rows) },
  });
  await cell(page, 'out.total').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download 2 rows of rows as CSV').click(),
  ]);
  expect(download.suggestedFilename()).toBe('rows-selection.csv');
  expect(readFileSync(await download.path(), 'utf8')).toBe(
    `\uFEFF'=name,kind,amount\r\n'=1+1,a,-3\r\n"'+1, ""quoted""",a,5.5\r\n`,
  );
});

test('the source opens over the page, and closing it keeps the selection', async ({ page, openExport }) => {
  await openExport(await shop(), '#select=out.first');
  await button(page, 'Source').click();
  const dialog = page.getByRole('dialog', { name: 'Source' });
  expect(await dialog.locator('pre').textContent()).toBe(shopSource);
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
  await expect(button(page, 'Source')).toBeFocused();
  await expectHighlights(page, firstLit);

  await openExport({ source: shopSource, flags: ['--no-source'] });
  await expect(button(page, 'Source')).toHaveCount(0);
});

test("a print has the output and the selection's trace, in light colours and with no controls", async ({
  page,
  openExport,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openExport(await shop());
  await expect(page.getByRole('main')).toHaveCSS('color', 'rgb(231, 233, 234)');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('main')).toHaveCSS('color', 'rgb(28, 34, 38)');
  await expect(cell(page, 'sales[0].units')).toBeHidden();

  await cell(page, 'out.first').click();
  await expect(cell(page, 'sales[0].units')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Legend' })).toBeVisible();
  const [output, step] = [await page.getByRole('main').boundingBox(), await card(page, 'amounts#0').boundingBox()];
  expect(step.y).toBeGreaterThan(output.y + output.height);
  await expect(page.locator(':is(.hw-button, .hw-icon, select, input):visible')).toHaveCount(0);
});
