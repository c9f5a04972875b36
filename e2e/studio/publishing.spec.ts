import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { cell, waitUntilReady } from '../support/export.ts';
import { pick } from '../support/studio.ts';
import { button, dialog, edit, expect, messages, output, pane, salesCsv, salesDocument, test } from './workbench.ts';

test('"Make this the default" writes the layout, the preview opens with it, and a damaged one is kept', async ({
  page,
  workbench,
}) => {
  const studio = await workbench({ sample: 'convolution' });
  const document = pane(page, 'document');
  const preview = pane(page, 'preview');
  const [first, second] = ['out(0)[1][1,1]', 'out(0)[1][0,0]'];
  await cell(document, first).click();
  await document.getByRole('button', { name: /^Pin/ }).click();
  await button(page, 'Make this the default').click();
  await expect(messages(page)).toContainText('convolution.layout.json');
  expect(JSON.parse(studio.read('convolution.layout.json'))).toEqual({
    version: 1,
    pins: ['weighted#6'],
    selection: [first],
  });

  await cell(document, second).click();
  await button(page, 'Preview').click();
  await expect(cell(preview, first)).toHaveAttribute('data-persistent', 'selected');
  await expect(cell(preview, second)).not.toHaveAttribute('data-persistent');
  await expect(button(page, 'Make this the default')).toBeHidden();
  await expect(pane(page, 'editor')).toBeHidden();
  await button(page, 'Back to editing').click();
  await expect(cell(document, second)).toHaveAttribute('data-persistent', 'selected');

  for (const [text, problem] of [
    ['{ "version": 1, "pins": [', /damaged/],
    ['{ "version": 99 }', /newer/],
  ] as const) {
    studio.write({ 'convolution.layout.json': text });
    await expect(button(page, 'Make this the default')).toHaveAttribute('title', problem);
    await expect(button(page, 'Make this the default')).toBeDisabled();
    await expect(button(page, '1 warning')).toBeVisible();
    expect(studio.read('convolution.layout.json')).toBe(text);
  }
});

test('the export dialog lists each file and column, and embeds only what is ticked', async ({
  page,
  workbench,
  browser,
}) => {
  const studio = await workbench({ files: { 'main.fld': salesDocument, 'sales.csv': salesCsv }, open: 'main.fld' });
  const exporting = dialog(page, 'Export');
  const sales = exporting.getByRole('group', { name: /sales\.csv/ });
  await page.keyboard.press('ControlOrMeta+e');
  await expect(sales).toContainText('3 rows, 2 of 6 columns');
  await expect(sales.locator('label')).toHaveText([
    'region used',
    'code left out',
    'sold left out',
    'price used',
    'day left out',
    'phone left out',
  ]);
  await sales.getByLabel('day').check();
  await exporting.getByLabel('Include the source').uncheck();
  await button(page, 'Change…').click();
  await pick(page, `${studio.elsewhere}/sent.html`);
  await expect(exporting).toContainText('sent.html');
  await exporting.getByRole('button', { name: 'Export' }).click();
  await expect(messages(page)).toContainText('sent.html');

  const reader = await browser.newPage();
  await reader.goto(pathToFileURL(`${studio.elsewhere}/sent.html`).href);
  await waitUntilReady(reader);
  await expect(cell(reader, 'sales[0].day')).toHaveText('2024-03-01');
  await expect(cell(reader, 'sales[0].phone')).toHaveCount(0);
  expect(readFileSync(`${studio.elsewhere}/sent.html`, 'utf8')).not.toMatch(/555-0101|load_csv/);
  await reader.close();

  await test.step('the next export of the document starts from the same choices', async () => {
    await page.keyboard.press('ControlOrMeta+e');
    await expect(sales.getByLabel('day')).toBeChecked();
    await expect(exporting.getByLabel('Include the source')).not.toBeChecked();
    await page.keyboard.press('Escape');
  });

  await test.step('a document with an error is refused', async () => {
    await edit(page, '{totl}', '{total}');
    await expect(output(page)).toContainText('5.5');
    await page.keyboard.press('ControlOrMeta+e');
    await expect(exporting.getByRole('alert')).toContainText('line 6');
    await expect(exporting.getByRole('button', { name: 'Export' })).toBeDisabled();
  });
});
