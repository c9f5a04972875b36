import type { Locator, Page } from '@playwright/test';
import { cell, expect, expectHighlights, test } from '../support/export.ts';
import { boxOf, expectAccessible, expectWalk, exportedOnce, pointIn } from './gestures.ts';

const towns = ['Évry', 'Bath', 'Cork'];
const csv = (header: string, count: number, row: (at: number) => unknown[]) =>
  [header, ...Array.from({ length: count }, (_, at) => row(at).join(','))].join('\n');

const sales = exportedOnce({
  source: `
def sales: load_csv("sales.csv")
def total(batch): sum([s.units for s in sales if s.batch == batch])
MultiView([
  f"""Batch 3 sold {total(3)} and batch 39 sold {total(39)}.""",
  Table({ rows: sales, columns: ["id", "units"], sort_by: "-units", group_by: "town", caption: "By town" }),
  "The end",
])`,
  files: {
    'sales.csv': csv('id,town,batch,units,price', 240, (at) => [
      `S${at}`,
      towns[at % 3],
      at % 40,
      at,
      at === 1 ? '' : 240.5 - at,
    ]),
  },
  flags: ['--keep-all'],
});

const inputTable = (page: Page) => page.locator('[data-region=input] .hw-table');
const rowNumbers = (table: Locator) => table.getByRole('rowheader');
const total = (page: Page, at: number) => page.locator('.hw-output .hw-prose [data-place]').nth(at);
const batch3 = [3, 43, 83, 123, 163, 203];

test('a table narrows to what matters, says so, and has a switch to see all', async ({ page, openExport }) => {
  await openExport(await sales());
  const table = inputTable(page);
  const end = await boxOf(page.getByText('The end'));
  await total(page, 0).click();
  await expect(table.locator('.hw-table-count')).toHaveText('6 of 240 rows · 3 of 5 columns');
  await expect(table.getByRole('columnheader')).toHaveText(['Row', 'id', 'batch', 'units']);
  const lit = {
    contributed: batch3.map((at) => `sales[${at}].units`),
    consulted: batch3.map((at) => `sales[${at}].batch`),
  };
  await expectHighlights(table, lit);

  await total(page, 1).hover();
  await expect(table.locator('.hw-table-count')).toContainText('12 of 240 rows');
  await expect(cell(page, 'sales[39].units')).toHaveAttribute('data-transient', 'contributed');

  await table.getByRole('switch', { name: 'Show all' }).check();
  await expect(table.getByRole('columnheader')).toHaveCount(6);
  await expect(cell(page, 'sales[0].batch')).toHaveAttribute('data-persistent', 'consulted');
  expect(await boxOf(page.getByText('The end'))).toEqual(end);
  await expectAccessible(page);
});

test('picking cells in a table leaves its rows in place, and the output never moves', async ({ page, openExport }) => {
  await openExport(await sales());
  const [before, end] = [await boxOf(cell(page, 'sales[4].units')), await boxOf(page.getByText('The end'))];
  await cell(page, 'sales[3].units').click();
  await expect(page.locator('.hw-output .hw-table-count')).toContainText('1 of 240 rows');
  await expect(total(page, 0)).toHaveAttribute('data-persistent', 'affected');
  await expect(inputTable(page).locator('.hw-table-count')).toHaveText('240 rows · 1 highlighted');
  expect(await boxOf(cell(page, 'sales[4].units'))).toEqual(before);
  expect(await boxOf(page.getByText('The end'))).toEqual(end);

  await page.keyboard.press('Escape');
  await rowNumbers(inputTable(page)).first().click();
  const selected = ['id', 'town', 'batch', 'units', 'price'].map((column) => `sales[0].${column}`);
  await expectHighlights(inputTable(page), { selected });
});

test('a table sorts, searches and groups', async ({ page, openExport }) => {
  await openExport(await sales());
  const table = inputTable(page);
  const first = rowNumbers(table).first();
  for (const row of ['240', '1', '1']) {
    await table.getByRole('button', { name: 'price' }).click();
    await expect(first).toHaveText(row);
  }
  await expect(table.locator('[aria-sort]')).toHaveCount(0);

  await table.getByRole('searchbox').pressSequentially('evry s23');
  await expect(rowNumbers(table)).toHaveText(['232', '235', '238']);
  await expect(table.locator('.hw-table-count')).toHaveText('3 of 240 rows');
  await table.getByRole('searchbox').fill('nowhere');
  await expect(table).toContainText('No row matches the search.');
  await table.getByRole('searchbox').fill('');

  await table.getByRole('combobox', { name: 'Group by' }).selectOption('town');
  await table.getByRole('button', { name: 'town Bath 80 rows' }).click();
  await expect(first).toHaveText('3');

  const authored = page.locator('.hw-output .hw-table');
  await expect(authored.getByRole('columnheader')).toHaveText(['Row', 'id', 'units']);
  await expect(authored.getByRole('row').nth(1)).toHaveText('town Bath 80 rows');
  await expect(rowNumbers(authored).first()).toHaveText('239');
});

test('100,000 rows scroll by wheel and by key, with few in the page', async ({ page, openExport }) => {
  await openExport({
    source: 'def big: load_csv("big.csv")\nbig[76543].n + big[0].id',
    files: { 'big.csv': csv('id,n', 100_000, (at) => [at, at * 2]) },
  });
  const table = inputTable(page);
  await cell(page, 'big[0].n').click();
  await expectWalk(page, [
    ['PageDown', 'big[10].n'],
    ['Control+End', 'big[99999].n'],
    ['ArrowUp', 'big[99998].n'],
    ['ArrowLeft', 'big[99998].id'],
  ]);
  await expect(cell(page, 'big[99999].n')).toBeInViewport();
  await page.keyboard.press('Escape');

  await page.mouse.move(...(await pointIn(table)));
  await page.mouse.wheel(0, -28 * 50_000);
  await expect(cell(page, 'big[49995].n')).toBeInViewport();
  expect(await table.getByRole('row').count()).toBeLessThan(70);

  await cell(page, 'out').click();
  await expect(rowNumbers(table)).toHaveText(['1', '76544']);
  await page.keyboard.press('Escape');
  await expect(cell(page, 'big[49995].n')).toBeInViewport();
});

test('forty columns of paragraphs stay readable, and steady as they scroll', async ({ page, openExport }) => {
  const header = Array.from({ length: 40 }, (_, at) => `"Heading\n${at}"`).join();
  const row = (at: number) =>
    Array.from({ length: 40 }, (_, column) => (column % 4 ? at : 'flood risk '.repeat(1 + (at % 5) * 12)));
  await openExport({ source: 'load_csv("wide.csv")', files: { 'wide.csv': csv(header, 120, row) } });
  const table = page.locator('.hw-output .hw-table');
  const paragraph = (at: number) => table.locator(`[aria-rowindex="${at + 2}"] > td`).first();
  const short = await boxOf(paragraph(4));
  expect(short.width).toBeGreaterThan(250);
  expect(short.height).toBeLessThan(70);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);

  await table.getByRole('button', { name: 'Show long text in full' }).click();
  expect((await boxOf(paragraph(1))).height).toBeGreaterThan(40);
  await page.mouse.move(...(await pointIn(table)));
  await expect(async () => {
    await page.mouse.wheel(0, 100_000);
    await expect(paragraph(119)).toBeInViewport({ ratio: 0.95, timeout: 1000 });
  }).toPass();
  expect((await boxOf(paragraph(119))).height).toBeGreaterThan(150);
  const { y } = await boxOf(paragraph(118));
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => Math.round((await boxOf(paragraph(118))).y - y)).toBe(200);
});
