import { cell, expect, expectHighlights, test } from '../support/export.ts';
import { boxOf, drag, expectAccessible, expectWalk, exportedOnce, pointIn } from './gestures.ts';

const longName = 'Ministry of Housing, Communities and Local Government';
const charts = exportedOnce({
  source: `
@input
def v: [4, -2, 1.23456789, 3, 5]
def bars: [
  { x: "<b>A</b> &amp;", segments: [{ y: "<i>up</i>", z: v[0] + 0 }, { y: "down", z: v[1] + 0 }, { y: "top", z: v[2] * 1 }] },
  { x: "B", segments: [{ y: "<i>up</i>", z: v[3] + 0 }, { y: "down", z: None }, { y: "top", z: 0 }] },
]
def total: @doc(f"""Spread {BarChart({ stackedBars: [{ x: "first", segments: [{ z: v[0] + 0 }] }] })}""") v[0] + v[4]
MultiView([
  BarChart({ caption: "Stacked", labels: { y: "<a href='x'>y</a>" }, stackedBars: bars }),
  BarChart({ grouped: True, stackedBars: bars }),
  LineChart({ plots: [
    LinePlot({ name: "gappy", points: [{ x: 2020 + i, y: None if i == 2 else v[i] + 0 } for i in [0 .. 4]] }),
    LinePlot({ name: "flat", points: [{ x: 2020 + i, y: 9 } for i in [0 .. 4]] }),
  ] }),
  ScatterPlot({ labels: { x: "Rank", y: "Size" }, points: [{ x: 5 - i, y: v[i] + 0 } for i in [0 .. 4]] }),
  BarChart({ stackedBars: [{ x: f"${longName} {i}", segments: [{ z: i }] } for i in [1 .. 8]] }),
  f"""Total {total}""",
])`,
});

const segment = (bar: number, at: number, chart = 0) => `out(0)[${chart}](0).stackedBars[${bar}].segments[${at}].z`;
const onLine = (line: number, at: number) => `out(0)[2](0).plots[${line}](0).points[${at}]`;
const point = (at: number) => `out(0)[3](0).points[${at}]`;

test.beforeEach(async ({ openExport }) => {
  await openExport(await charts());
});

test('bars stack from zero in both directions, stand side by side when grouped, and leave out None', async ({
  page,
}) => {
  const [up, down, top] = await Promise.all([0, 1, 2].map((at) => boxOf(cell(page, segment(0, at)))));
  expect(up.height / down.height).toBeCloseTo(2, 0);
  expect(Math.abs(up.y + up.height - down.y)).toBeLessThan(2);
  expect(Math.abs(top.y + top.height - up.y)).toBeLessThan(2);
  await expect(cell(page, segment(1, 1))).toHaveCount(0);
  await expect(cell(page, segment(1, 2))).toHaveAttribute('aria-label', 'B, top: 0');

  const [left, right] = await Promise.all([0, 2].map((at) => boxOf(cell(page, segment(0, at, 1)))));
  expect(right.x).toBeGreaterThan(left.x + left.width);
  expect(Math.abs(left.y + left.height - right.y - right.height)).toBeLessThan(2);

  const lines = page.locator('.hw-chart').nth(2);
  await expect(lines.locator('.trace').first().locator('.js-line')).toHaveCount(2);
  await expect(lines.locator('.xtick text')).toHaveText(['2020', '2021', '2022', '2023', '2024']);
});

test('labels are literal', async ({ page }) => {
  const chart = page.locator('.hw-chart').first();
  await expect(chart.locator('.xtick').first()).toHaveText('<b>A</b> &amp;');
  await expect(chart.locator('.ytitle')).toHaveText("<a href='x'>y</a>");
  await expect(chart.locator('.hw-chart-legend button')).toHaveText(['<i>up</i>', 'down', 'top']);
  await expect(chart.locator('a, b, i')).toHaveCount(0);
});

test('a hover shows the exact value, and a click selects, even beside a small point', async ({ page }) => {
  await cell(page, segment(0, 2)).hover();
  await expectHighlights(page, { selected: [segment(0, 2)], contributed: ['v[2]'] }, 'transient');
  await expect(page.locator('.hw-chart-tip:visible')).toHaveAttribute('data-exact', '1.23456789');

  await cell(page, onLine(0, 3)).click();
  await expectHighlights(page, { selected: [onLine(0, 3)], contributed: ['v[3]'] });
  await cell(page, point(1)).scrollIntoViewIfNeeded();
  const [x, y] = await pointIn(cell(page, point(1)));
  await page.mouse.click(x + 11, y - 3);
  await expectHighlights(page, { selected: [onLine(0, 3), point(1)], contributed: ['v[1]', 'v[3]'] });
});

test('an input lights the marks that it fed, and the others fade', async ({ page }) => {
  await cell(page, 'v[3]').click();
  const affected = [segment(1, 0), segment(1, 0, 1), onLine(0, 3), point(3)];
  await expectHighlights(page, { selected: ['v[3]'], affected });
  await expect(cell(page, segment(1, 0))).toHaveCSS('stroke', 'rgb(23, 117, 63)');
  await expect(cell(page, segment(0, 0))).toHaveCSS('fill-opacity', '0.3');
});

test('a dragged box selects the marks that it touches, and a legend selects a series', async ({ page }) => {
  await cell(page, point(1)).scrollIntoViewIfNeeded();
  await drag(page, await pointIn(cell(page, point(3)), -2, -2), await pointIn(cell(page, point(2)), 3, 3));
  await expectHighlights(page, { selected: [point(2), point(3)], contributed: ['v[2]', 'v[3]'] });
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: '<i>up</i>', exact: true }).first().click();
  await expectHighlights(page, { selected: [segment(0, 0), segment(1, 0)], contributed: ['v[0]', 'v[3]'] });
});

test('each chart is one tab stop, and the arrow keys reach every mark', async ({ page }) => {
  await page.getByRole('button', { name: 'top', exact: true }).first().focus();
  await expectWalk(page, [
    ['Tab', segment(0, 0)],
    ['ArrowUp', segment(0, 1)],
    ['ArrowUp', segment(0, 2)],
    ['ArrowRight', segment(1, 2)],
    ['ArrowDown', segment(1, 0)],
  ]);
  await page.keyboard.press('Enter');
  await expectHighlights(page, { selected: [segment(1, 0)], contributed: ['v[3]'] });

  await page.getByRole('button', { name: 'flat', exact: true }).focus();
  await expectWalk(page, [
    ['Tab', onLine(0, 0)],
    ['ArrowRight', onLine(0, 1)],
    ['ArrowRight', onLine(0, 3)],
    ['ArrowDown', onLine(1, 3)],
    ['Tab', point(4)],
    ['End', point(0)],
  ]);
  await expect(page.locator(':focus')).toHaveAccessibleName('Rank 5, Size: 4');
  await expectHighlights(page, { selected: [point(0)], contributed: ['v[0]'] }, 'transient');
});

test('a chart in a @doc paragraph draws and can be questioned', async ({ page }) => {
  await page.locator('.hw-output .hw-prose [data-place]').click();
  const bar = page.locator('[data-intermediate]').getByRole('button', { name: 'first: 4' });
  await bar.hover();
  await expect(cell(page, 'v[0]')).toHaveAttribute('data-transient', 'contributed');
  await expect(bar).not.toHaveAttribute('data-path');
});

test('charts follow the width and the theme, keep their selection, and never clip a label', async ({ page }) => {
  await cell(page, segment(0, 0)).click();
  const chart = page.locator('.hw-chart').nth(4);
  const clipped = () =>
    page.locator('.hw-chart-plot text').evaluateAll((texts) =>
      texts.flatMap((text) => {
        const [box, frame] = [text, text.closest('.hw-chart-plot') ?? text].map((part) => part.getBoundingClientRect());
        const inside = box.left > frame.left - 1 && box.right < frame.right + 1 && box.bottom < frame.bottom + 1;
        return inside && !text.textContent?.includes('…') ? [] : [text.textContent];
      }),
    );
  expect(await clipped()).toEqual([]);
  await expectAccessible(page);

  await page.setViewportSize({ width: 360, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(chart.locator('[data-place]').first()).toHaveCSS('fill', 'rgb(126, 163, 204)');
  await expect
    .poll(async () => Number(await chart.locator('.main-svg').first().getAttribute('width')))
    .toBeLessThan(360);
  expect(await clipped()).toEqual([]);
  await expectHighlights(page, { selected: [segment(0, 0)], contributed: ['v[0]'] });
  await expectAccessible(page);
});

test('with scripts off, a chart is its data table', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto((await charts()).url);
  const rows = page.locator('.hw-chart').first().getByRole('row');
  await expect(rows).toHaveCount(6);
  await expect(rows.nth(2).getByRole('cell')).toHaveText(['<b>A</b> &amp;', 'down', '-2.000']);
  await page.close();
});
