import { cell, expect, expectHighlights, test } from '../support/export.ts';
import { button, card, cardIds, convolution, firstLit, sales, secondLit, shop } from './documents.ts';

test('a notebook starts with the output and grows a step at a time, either way', async ({ page, openExport }) => {
  await openExport(await shop());
  await button(page, 'Notebook').click();
  await cell(page, 'out.first').click();
  await expectHighlights(page, { selected: ['out.first'] });
  expect(await cardIds(page)).toEqual([]);

  await button(page, 'Next step: takings').click();
  await expect.poll(() => cardIds(page)).toEqual(['takings#0']);
  await page.keyboard.press('Enter');
  await expect.poll(() => cardIds(page)).toEqual(['takings#0', 'amounts#0']);
  await button(page, 'Next step: the inputs').click();
  await expectHighlights(page, firstLit);

  await button(page, 'On from the inputs').click();
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0', 'takings#0']);
  await button(page, 'One step fewer').click();
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0']);
  await expectHighlights(page, firstLit);

  await page.keyboard.press('Escape');
  await button(page, 'All steps').click();
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0', 'takings#0', 'amounts#1', 'takings#1']);
});

test('a comparison keeps two selections apart, side by side', async ({ page, openExport }) => {
  await openExport(await shop());
  await button(page, 'Compare').click();
  const [a, b] = ['A', 'B'].map((name) => page.getByRole('region', { name: `Selection ${name}` }));
  await cell(page, 'out.first').click();
  await cell(page, 'out.second').click();
  await expectHighlights(a, { ...firstLit, selected: [] });
  await expectHighlights(b, { ...secondLit, selected: [] });
  expect([await cardIds(a), await cardIds(b)]).toEqual([
    ['amounts#0', 'takings#0'],
    ['amounts#1', 'takings#1'],
  ]);
  const [left, right] = [await a.boundingBox(), await b.boundingBox()];
  expect([right.x, right.y]).toEqual([expect.closeTo(left.x + left.width, 0), left.y]);

  await cell(page, 'out.north').click();
  await expectHighlights(b, { contributed: sales([0, 2], 'units'), consulted: sales([0, 1, 2, 3], 'shop') });
  await expect(a).toContainText('Shares 1 input cell with B, and has 3 of its own.');
  await expect(cell(page, 'out.north')).toHaveAttribute('data-chosen', 'B');

  await button(page, 'Choose A').click();
  await cell(page, 'out.second').click();
  await page.reload();
  await expectHighlights(a, { ...secondLit, selected: [] });
  await expect(cell(page, 'out.north')).toHaveAttribute('data-chosen', 'B');
});

test('the output never moves, at any width and in any arrangement', async ({ page, openExport }) => {
  await openExport(await convolution());
  const at = (position: string) => cell(page, `out(0)[1][${position}]`);
  for (const width of [1440, 780, 640, 390]) {
    await page.setViewportSize({ width, height: 1100 });
    for (const arrangement of ['columns', 'notebook', 'comparison']) {
      await page.evaluate((hash) => location.assign(hash), `#arrangement=${arrangement}`);
      await expect(page.locator(`[data-arrangement=${arrangement}]`)).toBeVisible();
      const before = await at('0,0').boundingBox();
      for (const position of ['0,1', '1,1', '1,3']) await at(position).click();
      await expect(at('1,3')).toHaveAttribute('data-persistent', 'selected');
      expect(await at('0,0').boundingBox(), `${arrangement} at ${width}`).toEqual(before);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await page.keyboard.press('Escape');
    }
  }
});

test('in a short window the trace waits, lowered, to be asked for', async ({ page, openExport }) => {
  await page.setViewportSize({ width: 660, height: 360 });
  await openExport(await shop());
  await cell(page, 'out.first').click();
  await expect(page.locator('.hw-equation')).toBeHidden();
  await button(page, 'Where it came from').click();
  await expect(page.locator('.hw-equation')).toBeInViewport();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('the page is one column, and a tap brings up its trace', async ({ page, openExport }) => {
    await openExport(await shop());
    const [output, inputs] = [
      await page.getByRole('main').boundingBox(),
      await page.getByRole('region', { name: 'Inputs' }).boundingBox(),
    ];
    expect([inputs.x, inputs.width]).toEqual([output.x, output.width]);
    expect(inputs.y).toBeGreaterThanOrEqual(output.y + output.height);

    await cell(page, 'out.first').tap();
    await expectHighlights(page, firstLit);
    await expectHighlights(page, {}, 'transient');
    await expect(page.locator('.hw-equation')).toBeInViewport();
    await button(page, 'Where it came from').tap();
    await expect(page.locator('.hw-equation')).toBeHidden();

    await button(page, 'View').tap();
    await button(page, 'Reset').tap();
    await expect(page.locator('[data-persistent]')).toHaveCount(0);
  });
});

test('a notebook under a long output offers the way there', async ({ page, openExport }) => {
  await openExport(await convolution(), '#arrangement=notebook');
  await page.setViewportSize({ width: 1280, height: 640 });
  await cell(page, 'out(0)[1][0,1]').click();
  await button(page, 'See how it was made, in 2 steps').click();
  await expect(card(page, 'weighted#1')).toBeInViewport();
  await expect(button(page, /^See how it was made/)).toHaveCount(0);
});
