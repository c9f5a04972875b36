import { cell, expect, expectHighlights, highlights, test } from '../support/export.ts';
import {
  button,
  card,
  cardIds,
  convolution,
  everyYear,
  firstLit,
  partsOf,
  sales,
  secondLit,
  shop,
  spoken,
} from './documents.ts';

test('clicks add and take away, a hover passes, and Escape clears', async ({ page, openExport }) => {
  await openExport(await shop());
  await cell(page, 'out.first').click();
  await expectHighlights(page, firstLit);
  await expectHighlights(page, {}, 'transient');

  await cell(page, 'out.second').hover();
  await expectHighlights(page, secondLit, 'transient');
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0', 'takings#0', 'amounts#1', 'takings#1']);
  await page.mouse.move(1200, 700);
  await expectHighlights(page, {}, 'transient');
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0', 'takings#0']);

  await cell(page, 'out.second').click();
  const contributed = sales([0, 1, 2, 3], 'units', 'price');
  await expectHighlights(page, { selected: ['out.first', 'out.second'], contributed, consulted: everyYear });
  await cell(page, 'out.first').click();
  await expectHighlights(page, secondLit);
  await page.keyboard.press('Escape');
  await expectHighlights(page, {});
  expect(await cardIds(page)).toEqual([]);
});

test('an input lights what it fed, and an intermediate lights both ways', async ({ page, openExport }) => {
  await openExport(await shop());
  await cell(page, 'sales[0].units').click();
  await expectHighlights(page, { selected: ['sales[0].units'], affected: ['out.first', 'out.north'] });
  await partsOf(card(page, 'amounts#0')).nth(1).click();
  await cell(page, 'sales[0].units').click();
  await page.getByRole('switch', { name: 'Consulted cells' }).uncheck();
  await expectHighlights(page, { contributed: sales([1], 'units', 'price'), affected: ['out.first'] });
});

test('the switch turns consulted cells off, in the legend too', async ({ page, openExport }) => {
  await openExport(await shop());
  await cell(page, 'out.first').click();
  const legend = page.getByRole('list', { name: 'Legend' }).getByRole('listitem');
  await expect(legend).toHaveText(['selected', 'contributed', 'consulted']);
  await page.getByRole('switch', { name: 'Consulted cells' }).uncheck();
  await expectHighlights(page, { ...firstLit, consulted: [] });
  await expect(legend).toHaveText(['selected', 'contributed']);
});

test('each link mode, from the output, an input and an intermediate', async ({ page, openExport }) => {
  await openExport(await shop(), '#consulted=false');
  const trace = (mode: string) => page.getByRole('combobox', { name: 'Trace' }).selectOption({ label: mode });
  const fromFirst = { selected: ['out.first'], contributed: firstLit.contributed };

  await cell(page, 'out.first').click();
  await trace('Related outputs');
  await expectHighlights(page, { ...fromFirst, linked: ['out.north'] });
  await trace('Downstream');
  await expectHighlights(page, { selected: ['out.first'] });
  await trace('Upstream');
  await expectHighlights(page, fromFirst);

  const sale = partsOf(card(page, 'amounts#0')).first();
  await sale.click();
  await cell(page, 'out.first').click();
  const [contributed, affected] = [sales([0], 'units', 'price'), ['out.first']];
  await expectHighlights(page, { contributed });
  await trace('Downstream');
  await expectHighlights(page, { affected });
  await trace('Related outputs');
  await expectHighlights(page, { contributed, affected, linked: ['out.north'] });
  await trace('Related inputs');
  await expectHighlights(page, { contributed, affected, linked: sales([1], 'units', 'price') });
  await expect(partsOf(card(page, 'amounts#0')).nth(1)).toHaveAttribute('data-persistent', 'linked');

  await button(page, 'Clear the selection').click();
  await expect(page.locator('.hw-page')).toBeFocused();
  await cell(page, 'sales[3].price').click();
  const linked = [...sales([2], 'units', 'price'), 'sales[3].units'];
  await expectHighlights(page, { selected: ['sales[3].price'], affected: ['out.second'], linked });
});

test('every role looks different without its colour', async ({ page, openExport }) => {
  await openExport(await shop(), '#select=@amounts%230[0]&select=sales[3].price&link=related-outputs');
  await cell(page, 'sales[2].price').hover();
  const shapeOf = (selector: string) =>
    page
      .locator(selector)
      .first()
      .evaluate((mark) => {
        const style = getComputedStyle(mark);
        const isInverted = style.color !== getComputedStyle(mark.closest('.hw-page')).color;
        return [style.backgroundSize, style.boxShadow === 'none', isInverted].join();
      });
  const shapes = [await shapeOf('[data-transient=selected]:not([data-persistent])')];
  await page.mouse.move(1200, 700);
  await expectHighlights(page, {}, 'transient');
  for (const role of ['selected', 'contributed', 'consulted', 'affected', 'linked']) {
    shapes.push(await shapeOf(`[data-persistent=${role}]`));
  }
  expect(new Set(shapes).size).toBe(6);
});

test('the keyboard alone reaches, previews, selects and clears, and each is announced', async ({
  page,
  openExport,
}) => {
  await openExport(await convolution());
  const focused = () => page.evaluate(() => document.activeElement?.getAttribute('data-path'));
  for (let presses = 0; presses < 20 && !(await focused()); presses++) await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await expect.poll(async () => (await highlights(page, 'transient')).selected).toEqual(['out(0)[1][1,1]']);
  await page.keyboard.press('Enter');
  await expect(spoken(page)).toContainText(
    'Selected output, row 1, column 1: 12. Comes from 7 cells of image and 8 cells of kernel.',
  );
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Space');
  await expect(spoken(page)).toContainText('Selected 2 values.');
  expect((await highlights(page)).selected).toEqual(['out(0)[1][1,1]', 'out(0)[1][1,2]']);
  await page.keyboard.press('Escape');
  await expectHighlights(page, {});
  await expect(spoken(page)).toHaveText('Nothing is selected.');
});

test('"Show me" selects a computed number for a reader who has not tried', async ({ page, openExport }) => {
  await openExport(await shop());
  await button(page, 'Show me').click();
  await expectHighlights(page, firstLit);
  await expect(cell(page, 'out.first')).toBeFocused();
});

test('a box dragged over a matrix selects its cells, and the address holds them in runs', async ({
  page,
  openExport,
}) => {
  const exported = await openExport(await convolution());
  await cell(page, 'out(0)[1][0,0]').hover();
  await page.mouse.down();
  await cell(page, 'out(0)[1][1,2]').hover();
  await page.mouse.up();
  const boxed = ['0,0', '0,1', '0,2', '1,0', '1,1', '1,2'].map((at) => `out(0)[1][${at}]`);
  await expect.poll(async () => (await highlights(page)).selected).toEqual(boxed);
  const { hash } = new URL(page.url());
  expect(decodeURIComponent(hash)).toBe('#select=out(0)[1][0,0]*3&select=out(0)[1][1,0]*3');
  await openExport(exported, hash);
  expect((await highlights(page)).selected).toEqual(boxed);
});
