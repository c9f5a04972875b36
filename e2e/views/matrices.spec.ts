import { cell, expect, expectHighlights, test } from '../support/export.ts';
import { drag, expectAccessible, expectWalk, exportedOnce, pointIn } from './gestures.ts';

const matrices = exportedOnce({
  source: `
@input
def small: [| i * 3 + j + 1 for (i, j) in (3, 3) |]
@input
def large: [[i + j + 1 for j in [0 .. 127]] for i in [0 .. 127]]
MultiView([
  [| small ! (j, i) / 3 for (i, j) in (3, 3) |],
  [| large[i][j] + small ! (i // 64, j // 64) for (i, j) in (128, 128) |],
])`,
});

test.beforeEach(async ({ openExport }) => {
  await openExport(await matrices());
});

const at = (row: number, column: number) => `out(0)[0][${row},${column}]`;

test('a grid rounds its numbers alike, and takes a box, the keys and Shift', async ({ page }) => {
  const [grid, input] = [page.locator('.hw-output .hw-matrix'), page.locator('[data-region=input] .hw-matrix')];
  await expect(grid.getByRole('row').first().getByRole('gridcell')).toHaveText(['0.333', '1.333', '2.333']);
  await expect(cell(page, at(0, 0))).toHaveAttribute('title', '0.3333333333333333');

  await drag(page, await pointIn(cell(page, at(1, 2))), await pointIn(cell(page, at(0, 2))));
  await expectHighlights(grid, { selected: [at(0, 2), at(1, 2)] });
  await expectHighlights(input, { contributed: ['small[2,0]', 'small[2,1]'] });

  await page.keyboard.press('Escape');
  await expectWalk(page, [
    ['Home', at(1, 0)],
    ['ArrowDown', at(2, 0)],
    ['Shift+ArrowRight', at(2, 1)],
  ]);
  await expect(page.locator(':focus')).toHaveAccessibleName('2.000, row 2, column 1');
  await expectHighlights(input, { contributed: ['small[0,2]', 'small[1,2]'] });
  await expect(grid.locator('[tabindex="0"]')).toHaveCount(1);
  await expectAccessible(page);
});

test('Escape drops a box that is being dragged, and keeps the selection', async ({ page }) => {
  await cell(page, at(2, 2)).click();
  await page.mouse.move(...(await pointIn(cell(page, at(0, 0)))));
  await page.mouse.down();
  await page.mouse.move(...(await pointIn(cell(page, at(1, 1)))), { steps: 3 });
  await expect(page.locator('.hw-view-box')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expectHighlights(page.locator('.hw-output .hw-matrix'), { selected: [at(2, 2)] });
});

test('a finger that rests and then drags draws a box', async ({ page }) => {
  const device = await page.context().newCDPSession(page);
  await device.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  const start = Date.now() / 1000;
  const touches = [['touchStart', at(0, 0)], ['touchMove', at(1, 0)], ['touchMove', at(2, 0)], ['touchEnd']] as const;
  for (const [step, [type, path]] of touches.entries()) {
    const [x, y] = path ? await pointIn(cell(page, path)) : [];
    await device.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: path ? [{ x, y }] : [],
      timestamp: start + step * 0.4,
    });
  }
  await expectHighlights(page.locator('.hw-output .hw-matrix'), { selected: [at(0, 0), at(1, 0), at(2, 0)] });
});

test('a heat map takes the pointer, a box and the keys', async ({ page }) => {
  const map = page.locator('.hw-output .hw-heat-map');
  const litInInput = (kind: string) => page.locator(`[data-region=input] .hw-heat-${kind} .hw-heat-strong`);
  const centre = (row: number, column: number) => pointIn(map, (column + 0.5) / 128, (row + 0.5) / 128);
  await map.scrollIntoViewIfNeeded();

  await page.mouse.move(...(await centre(10, 100)));
  await expect(litInInput('transient')).toHaveAttribute('d', 'M100 10H101v1H100z');
  await expect(cell(page, 'small[0,1]')).toHaveAttribute('data-transient', 'contributed');
  await expect(page.locator('.hw-output .hw-heat-reading')).toHaveText('113, row 10, column 100');

  await page.mouse.click(...(await centre(70, 3)));
  await expect(litInInput('persistent')).toHaveAttribute('d', 'M3 70H4v1H3z');
  await expectWalk(page, [['ArrowRight', 'out(0)[1][70,4]']]);
  await page.keyboard.press('Enter');
  await expect(litInInput('persistent')).toHaveAttribute('d', 'M3 70H5v1H3z');

  await page.keyboard.press('Escape');
  await drag(page, await centre(63, 20), await centre(64, 29));
  await expect(litInInput('persistent')).toHaveAttribute('d', 'M20 63H30v1H20zM20 64H30v1H20z');
  await expectHighlights(page.locator('[data-region=input] .hw-matrix'), { contributed: ['small[0,0]', 'small[1,0]'] });
});
