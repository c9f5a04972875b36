import { cell, expect, expectHighlights, test } from '../support/export.ts';
import { boxOf, expectAccessible, expectWalk, exportedOnce } from './gestures.ts';

const values = exportedOnce({
  source: String.raw`
@input
def n: [2, 7]
def note(x): f"""Noted {x}.[^a]

[^a]: A footnote."""
MultiView([
  f"""
    # Ratio {n[0] / 3}

    *At* ({n[0] + 0}, {n[1] + 0}), {n[0] / 8:.0%} is {"**<b>plain</b>**"}, {Link(n[1] * 2, "twice")} \(x^2\) {f"""in {[1, 2]}"""}

    Before {[| 1 for (i, j) in (1, 2) |]} after
  """,
  Row([note(1), note(2)]),
  { name: "Ada", pair: (n[0] + 1, None), deep: { list: [Some(n[1] + 1)], a: 1, b: 2, c: 3 }, rows: [{ x: [1, 2] }, { y: 3 }] },
  Paragraph(["built", "from", 3, Text("parts")]),
  [{ grid: [| 5 for (i, j) in (1, 1) |], words: f"""*in* a cell""" }],
])`,
});

test('a paragraph is Markdown and TeX around its splices, which stay literal', async ({ page, openExport }) => {
  await openExport(await values());
  const prose = page.locator('.hw-output .hw-prose').first();
  await expect(prose.getByRole('heading', { level: 1 })).toHaveText('Ratio 0.6667');
  await expect(prose.getByRole('button', { name: '0.6667' })).toHaveAttribute('title', '0.6666666666666666');
  await expect(prose.locator('p')).toHaveText('At (2, 7), 25% is **<b>plain</b>**, twice x2 in 1, 2');
  await expect(prose.locator('p math msup')).toBeVisible();
  await expect(prose.locator('.hw-prose-block').getByRole('gridcell')).toHaveCount(2);
  await expect(cell(page.locator('.hw-table'), 'out(0)[4][0].grid[0,0]')).toHaveText('5');
  await expect(page.locator('.hw-words')).toHaveText('built from 3 parts');

  const inputs = page.locator('[data-region=input]');
  await prose.getByRole('button', { name: '25%' }).click();
  await expectHighlights(inputs, { contributed: ['n[0]'] });
  await prose.getByRole('button', { name: 'twice' }).click();
  await expectHighlights(inputs, { contributed: ['n[0]', 'n[1]'] });

  const [left, right] = await Promise.all([0, 1].map((at) => boxOf(page.locator('.hw-view-row > *').nth(at))));
  expect(right.y).toBe(left.y);
  await page.getByRole('link', { name: 'Footnote 1' }).last().click();
  await expect(page.locator('.hw-view-row > :last-child li')).toBeFocused();
  await expectAccessible(page);
});

test('a tree has leaves to select, one tab stop, and folds', async ({ page, openExport }) => {
  await openExport(await values());
  await cell(page, 'out(0)[2].name').focus();
  await expectWalk(page, [['ArrowDown', 'out(0)[2].pair(0)']]);
  await page.keyboard.press('Enter');
  await expectHighlights(page, { selected: ['out(0)[2].pair(0)'], contributed: ['n[0]'] });
  await expectWalk(page, [['ArrowRight', 'out(0)[2].pair(1)']]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(cell(page, 'out(0)[2].deep.a')).toHaveCount(0);
  await cell(page, 'n[1]').hover();
  await expect(cell(page, 'out(0)[2].deep')).toHaveAttribute('data-transient', 'affected');
});

test('the page before scripts run has the same text and marks as after', async ({ page, browser, openExport }) => {
  const { url } = await openExport(await values());
  const still = await browser.newPage({ javaScriptEnabled: false });
  await still.goto(url);
  const [before, after] = await Promise.all(
    [still, page].map((each) =>
      each
        .locator('.hw-output [data-path]')
        .evaluateAll((marks) => marks.map((mark) => [mark.dataset.path, mark.textContent])),
    ),
  );
  expect(before.length).toBeGreaterThan(20);
  expect(before).toEqual(after);
  await still.close();
});

test('a malformed view says what is wrong, and the rest still draws', async ({ page, openExport }) => {
  const faults = {
    'BarChart({ stackedbars: [] })': 'its argument needs the field stackedBars. It has stackedbars.',
    'BarChart({ stackedBars: [] })': 'stackedBars is an empty list.',
    'BarChart({ stackedBars: [{ x: 1, segments: [{ z: "9" }] }] })':
      'stackedBars[0].segments[0].z should be a number or None, but it is "9".',
    'LineChart({ plots: [3] })': 'plots[0] should be a LinePlot, but it is 3.',
    'ScatterPlot({ points: [{ x: 1, y: None }] })': 'points has no point with both an x and a y.',
    'ScatterPlot({ size: { width: -1 }, points: [] })': 'size.width should be a number above zero, but it is -1.',
    'Table({ rows: [{ a: 1 }], sort_by: "b" })': 'sort_by names the column b, which the table does not have. It has a.',
    'Row(3)': 'its argument should be a list, but it is 3.',
    'Link(1, [])': 'its last argument should be text or a number, but it is [].',
  };
  await openExport({ source: `MultiView([${Object.keys(faults)}, Table({ rows: [] }), 42])` });
  await expect(page.locator('.hw-view-fault')).toHaveText(
    Object.entries(faults).map(([view, fault]) => `This ${view.split('(')[0]} cannot be shown: ${fault}`),
  );
  await expect(page.getByText('This table has no rows.')).toBeVisible();
  await expect(page.getByRole('button', { name: '42' })).toBeVisible();
});

test('huge and very deep values draw a part, and offer the rest', async ({ page, openExport }) => {
  await openExport({
    source: `
def nest(wrap): foldl(lambda inner, i: wrap(i, inner), 0, [1 .. 5000])
MultiView([
  nest(lambda i, inner: [i, inner]),
  nest(lambda i, inner: MultiView([inner])),
  nest(lambda i, inner: f"""in {inner}"""),
  nest(lambda i, inner: [{ a: inner }]),
  dict([(str(i), i) for i in [1 .. 20000]]),
  LinePlot({ points: [{ x: i, y: 50 if i == 12345 else i % 7 } for i in [1 .. 30000]] }),
])`,
  });
  expect(await page.locator('.hw-output :not(svg *)').count()).toBeLessThan(2500);
  await page.getByRole('button', { name: 'Show 100 more of 19,900' }).click();
  await expect(cell(page, 'out(0)[4]["200"]')).toHaveText('200');
  await expect(page.getByText(/of 30,000 points are drawn/)).toBeVisible();
  await expect(cell(page, 'out(0)[5](0).points[12344]')).toHaveAttribute('aria-label', '12345: 50');

  const stacks = page.locator('.hw-view-stack');
  const before = await stacks.count();
  await page.getByRole('button', { name: 'Show what is nested deeper' }).first().click();
  await expect(stacks).toHaveCount(before + 24);
});
