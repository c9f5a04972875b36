import { edit, pane, test as studioTest } from '../studio/workbench.ts';
import { cell, expect, expectHighlights, test } from '../support/export.ts';
import { exportedOnce, pointIn } from './gestures.ts';

const crowded = exportedOnce({
  source: `
@input
def v: [700]
def height(i): None if i == 7 else v[0] + 0 if i == 1000 else i % 401 - 200
MultiView([
  ScatterPlot({ points: [{ x: i, y: height(i) } for i in [0 .. 1500]] }),
  ScatterPlot({ points: [{ x: f"{2000 + i % 21}-01-01", y: i } for i in [0 .. 1500]] }),
])`,
});

const point = (chart: number, at: number) => `out(0)[${chart}](0).points[${at}]`;

test('the points of a crowded scatter plot stand at their ticks, at any width', async ({ page, openExport }) => {
  await openExport(await crowded());
  const charts = page.locator('.hw-chart-plot');
  async function expectAtTick(chart: number, at: number, axis: 'x' | 'y', label: string) {
    const tick = charts.nth(chart).locator(`.${axis}tick text`).getByText(label, { exact: true });
    const [mark, words] = [await pointIn(cell(page, point(chart, at))), await pointIn(tick)];
    const along = 'xy'.indexOf(axis);
    expect(Math.abs(mark[along] - words[along])).toBeLessThan(2);
  }
  await expect(charts.first().locator('[data-place]')).toHaveCount(1500);
  await expect(cell(page, point(0, 7))).toHaveCount(0);
  await cell(page, point(0, 1000)).focus();
  for (const width of [1280, 500]) {
    await page.setViewportSize({ width, height: 800 });
    await expect(async () => {
      expect(Number(await charts.first().locator('.main-svg').first().getAttribute('width'))).toBeLessThan(width);
      await expectAtTick(0, 1000, 'x', '1,000');
      await expectAtTick(0, 400, 'y', '200');
      await expectAtTick(0, 0, 'y', '−200');
      await expectAtTick(1, 10, 'x', '2010');
      await expectAtTick(1, 1000, 'y', '1,000');
    }).toPass({ timeout: 20_000 });
  }
  await expect(cell(page, point(0, 1000))).toBeFocused();
  await cell(page, point(0, 1000)).click();
  await expectHighlights(page, { selected: [point(0, 1000)], contributed: ['v[0]'] });
});

studioTest('a scatter plot follows edits into a crowd and out of it', async ({ page, workbench }) => {
  const source = 'def n: 1200\nScatterPlot({ points: [{ x: i, y: i % 9 } for i in [1 .. n]] })\n';
  await workbench({ files: { 'main.fld': source }, open: 'main.fld' });
  const document = pane(page, 'document');
  let before = '1200';
  for (const count of ['1100', '30', '1300']) {
    await edit(page, count, before);
    before = count;
    await expect(document.locator('.point[data-place]')).toHaveCount(Number(count));
    await expect(document.locator('.hw-chart-cloud .point:not([data-place])')).toHaveCount(0);
  }
});
