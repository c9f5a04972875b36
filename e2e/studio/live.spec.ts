import { cell, expectHighlights } from '../support/export.ts';
import { button, edit, expect, output, pane, test } from './workbench.ts';

test('the document follows typing, keeps its selection and scroll, and goes stale while broken', async ({
  page,
  workbench,
}) => {
  const prose = Array.from({ length: 40 }, (_, line) => `Line ${line}.`).join('\n\n');
  const text = `@input\ndef xs: [3, 4]\nMultiView([f"""${prose}""", xs[0] * 10])\n`;
  await workbench({ files: { 'main.fld': text }, open: 'main.fld' });
  const document = pane(page, 'document');
  const product = cell(document, 'out(0)[1]');
  const selected = { selected: ['out(0)[1]'], contributed: ['xs[0]'] };
  await product.click();
  await expectHighlights(document, selected);
  await page.mouse.move(0, 0);
  const top = async () => (await product.boundingBox())?.y;
  const before = await top();

  await edit(page, '* 20', '* 10');
  await expect(product).toHaveText('60');
  await expectHighlights(document, selected);
  await expect(output(page).getByText('Line 0.')).not.toBeInViewport();
  expect(await top()).toBe(before);

  await edit(page, 'xz[0]', 'xs[0]');
  await expect(document.getByText('Stale')).toBeVisible();
  await expect(product).toHaveText('60');
  await expectHighlights(document, selected);
  expect(await top()).toBe(before);

  await button(page, '1 error').click();
  await expect(pane(page, 'problems')).toContainText('main.fld:81:14');
  await pane(page, 'problems').getByRole('button', { name: /xz/ }).click();
  await page.keyboard.insertText('xs');
  await expect(document.getByText('Stale')).toBeHidden();
  await expect(pane(page, 'problems')).toContainText('No problems');

  await edit(page, '* debug_log(20)', '* 20');
  await expect(pane(page, 'problems').locator('pre')).toHaveText('20');
});

test('a long run shows progress, can be stopped, and gives way to the next edit', async ({ page, workbench }) => {
  await workbench({
    files: { 'main.fld': 'def spin(n): if n == 0: 0 else: spin(n - 1) + spin(n - 1)\nspin(2) + 7\n' },
    open: 'main.fld',
  });
  const document = pane(page, 'document');
  await edit(page, 'spin(60)', 'spin(2)');
  await expect(document).toContainText(/Running for .*, [\d,]+ vertices/);
  await button(page, 'Stop').click();
  await expect(document).toContainText('The run was stopped.');
  await expect(document.getByText('Stale')).toBeVisible();
  await expect(output(page)).toHaveText('7');

  await button(page, 'Run again').click();
  await expect(document.getByRole('progressbar')).toBeVisible();
  await edit(page, '1', 'spin(60)');
  await expect(output(page)).toHaveText('8');
  await expect(document.getByText('Stale')).toBeHidden();
});

test('changes on disk to a module or a data file run the document again', async ({ page, workbench }) => {
  const main = 'import rates\ndef rows: load_csv("rows.csv")\nsum([row.n for row in rows]) * rate\n';
  const studio = await workbench({
    files: { 'main.fld': main, 'rates.fld': 'def rate: 2\n', 'spare.fld': 'def a: nowhere\n' },
    open: 'main.fld',
  });
  await expect(pane(page, 'document')).toContainText(/will appear once.*rows\.csv/s);
  studio.write({ 'rows.csv': 'n\n1\n2\n' });
  await expect(output(page)).toHaveText('6');
  studio.write({ 'rates.fld': 'def rate: 10\n' });
  await expect(output(page)).toHaveText('30');
  studio.write({ 'rows.csv': 'n\n1\n2\n4\n' });
  await expect(output(page)).toHaveText('70');
  studio.write({ 'rates.fld': '\ndef rate: 1 // 0\n' });
  await button(page, '1 error').click();
  await expect(pane(page, 'problems')).toContainText('rates.fld:2:');

  await test.step('the problems include those of an open module that the document does not import', async () => {
    await page.keyboard.press('ControlOrMeta+p');
    await page.keyboard.type('spare\n');
    await expect(button(page, '1 error, 1 warning')).toBeVisible();
    await expect(pane(page, 'problems')).toContainText('spare.fld:1:8');
  });
});
