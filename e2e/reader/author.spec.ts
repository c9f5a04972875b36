import { button, expect, pane, test } from '../studio/workbench.ts';
import { cell } from '../support/export.ts';
import { card, shopSource } from './documents.ts';

test('an author saves every kind of setting, locks one, and keeps an entry that no longer matches', async ({
  page,
  workbench,
}) => {
  const studio = await workbench({
    open: 'shop.fld',
    files: { 'shop.fld': shopSource, 'shop.layout.json': '{ "version": 1, "pins": ["gone#0"] }' },
  });
  const saved = () => JSON.parse(studio.read('shop.layout.json'));
  const document = pane(page, 'document');

  await cell(document, 'out.first').click();
  await card(document, 'takings#0').getByRole('button', { name: /^Pin/ }).click();
  await button(page, 'Hide all from amounts').click();
  await document.getByRole('button', { name: 'price', exact: true }).click();
  await document.getByRole('button', { name: 'View', exact: true }).click();
  await document.getByRole('combobox', { name: 'Trace' }).selectOption('upstream');
  await button(page, 'Notebook').click();
  await button(page, 'Make this the default').click();
  const layout = {
    version: 1,
    arrangement: 'notebook',
    link: 'upstream',
    pins: ['takings#0', 'gone#0'],
    hidden: ['amounts'],
    tables: { sales: { sort: { column: 'price', descending: false } } },
    selection: ['out.first'],
  };
  await expect.poll(saved).toEqual(layout);
  await expect(button(page, 'Make this the default')).toBeDisabled();

  await button(page, 'Locks').click();
  await page.getByRole('checkbox', { name: 'Lock the link mode' }).click();
  await expect.poll(saved).toEqual({ ...layout, locks: ['link'] });
  await expect(document).toContainText('The layout pins the intermediate gone#0, which the document does not have.');
  await button(page, 'Remove from the layout').click();
  await expect.poll(saved).toEqual({ ...layout, pins: ['takings#0'], locks: ['link'] });

  await button(page, 'Preview').click();
  await expect(pane(page, 'preview').getByRole('combobox', { name: 'Trace' })).toBeDisabled();
});
