import { cell, expect, expectHighlights, test, waitUntilReady } from '../support/export.ts';
import { button, card, cardIds, firstLit, once, secondLit, shop, shopSource, shopWith } from './documents.ts';

const defaults = {
  link: 'related-outputs',
  consulted: false,
  pins: ['takings#1'],
  hidden: ['amounts'],
  selection: ['out.first'],
};
const opening = { ...firstLit, consulted: [], linked: ['out.north'] };

test("the author's defaults open the page, a reader overrides them, and Reset goes back", async ({
  page,
  openExport,
}) => {
  const { url } = await openExport(await shopWith(defaults)());
  await expectHighlights(page, opening);
  expect(await cardIds(page)).toEqual(['takings#0', 'takings#1']);

  await button(card(page, 'takings#1'), /^Pin/).click();
  await page.getByRole('combobox', { name: 'Trace' }).selectOption('upstream');
  await button(page, 'Clear the selection').click();
  await button(page, 'Notebook').click();
  await page.reload();
  await waitUntilReady(page);
  await expectHighlights(page, {});

  await button(page, 'Reset').click();
  await expectHighlights(page, opening);
  expect(await cardIds(page)).toEqual(['takings#0', 'takings#1']);
  expect(page.url()).toBe(url);
});

test('a locked setting cannot be changed, even by the address', async ({ page, openExport }) => {
  const locks = ['arrangement', 'link', 'consulted', 'pins', 'hidden', 'tables'];
  await openExport(await shopWith({ ...defaults, locks })(), '#arrangement=notebook&link=downstream&consulted=true');
  await expectHighlights(page, opening);
  await expect(button(page, 'Columns')).toHaveAttribute('aria-pressed', 'true');
  for (const control of [
    button(page, 'Notebook'),
    page.getByRole('combobox', { name: 'Trace' }),
    page.getByRole('switch', { name: 'Consulted cells' }),
    button(card(page, 'takings#1'), /^Pin/),
    button(card(page, 'takings#1'), /^Hide/),
  ]) {
    await expect(control).toBeDisabled();
  }
  await expect(page.getByText('hidden item')).toHaveCount(0);
  await cell(page, 'out.first').click();
  await expectHighlights(page, {});
});

test('the address holds the selection, and a link opens on it', async ({ page, openExport }) => {
  const exported = await openExport(await shop());
  await cell(page, 'out.second').click();
  await expect(page).toHaveURL(`${exported.url}#select=out.second`);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy a link to this selection').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

  await openExport(exported, '#select=out.second');
  await expectHighlights(page, secondLit);
  await page.goto(`${exported.url}#select=out.first&select=out.gone[9]&select=%E0%A4%A&link=sideways`);
  await expectHighlights(page, firstLit);
});

test('a link to a number far down the page scrolls to it', async ({ page, openExport }) => {
  const long = once({ source: 'MultiView([f"""Line {n}""" for n in [1 .. 80]])\n' });
  await openExport(await long(), '#select=out(0)[70](0)[1]');
  await expect(page.locator('[data-persistent=selected]')).toHaveText('71');
  await expect(page.locator('[data-persistent=selected]')).toBeInViewport();
});

for (const [text, message] of [
  [
    '{ "version": 1, "arrangement": "notebook", }',
    'The layout file is damaged: JSON allows no comma before a closing }.',
  ],
  ['{ "version": 7, "arrangement": "notebook" }', 'The layout file is from a newer Headwater'],
]) {
  test(`a layout file that cannot be used gets a message: ${text}`, async ({ page, openExport }) => {
    const { report } = await openExport({ source: shopSource, files: { 'main.layout.json': text } });
    expect(report).toContain(message);
    await expect(button(page, 'Columns')).toHaveAttribute('aria-pressed', 'true');
  });
}
