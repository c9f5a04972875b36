import { cell, expect, highlights, test } from '../support/export.ts';
import { button, convolution, once } from './documents.ts';

test('a formula opens level by level, down to input cells', async ({ page, openExport }) => {
  await openExport(await convolution());
  await cell(page, 'out(0)[1][1,1]').click();
  await expect(page.locator('.hw-equation')).toHaveText('12 = 108 quot 9');
  await button(page, 'How was this computed?').click();
  await button(page, /^108 = sum of 9 values/).click();
  await button(page, /^76 = 19 \* 4/).click();
  await expect(button(page, '4 kernel, row 2, column 1')).toBeVisible();
  await button(page, '19 image, row 2, column 1').hover();
  await expect.poll(async () => (await highlights(page, 'transient')).selected).toEqual(['image[2,1]']);
});

const graded = once({
  source: `@input
def marks: [{ score: n * 2 } for n in [1 .. 48]]
@input
def pass: 2000
def total: sum([m.score for m in marks])
{ total: total, verdict: "passed" if total >= pass else "failed" }
`,
});

test('a long sum is folded, and a branch gives its condition', async ({ page, openExport }) => {
  await openExport(await graded());
  await cell(page, 'out.total').click();
  await expect(page.locator('.hw-equation')).toHaveText('2352 = sum of 48 values');
  await button(page, 'How was this computed?').click();
  await expect(page.locator('.hw-how-cell')).toHaveCount(12);
  await button(page, 'Show 36 more').click();
  await button(page, '96 marks, row 48, score').click();
  await expect(cell(page, 'marks[47].score')).toBeInViewport();

  await cell(page, 'out.verdict').click();
  await expect(page.locator('.hw-equation')).toHaveText('"passed"');
  await button(page, /^2352 >= 2000 is True/).click();
  await expect(button(page, '2000 pass')).toBeVisible();

  await button(page, 'Previous selected value').click();
  await expect(page.locator('.hw-equation')).toHaveText('2352 = sum of 48 values');
});

test('a count lists the tests that held first, each with its row, and a formatted number says how it reads', async ({
  page,
  openExport,
}) => {
  await openExport({
    source: `@input
def people: [{ age: 12, town: "Ash" }, { age: 40, town: "Elm" }, { age: 35, town: "Ash" }]
def adults: length([p for p in people if p.age >= 18 and p.town == "Ash"])
f"""{adults} is {adults / 3:.0%}"""
`,
  });
  await cell(page, 'out(0)[2]').click();
  await expect(page.locator('.hw-selected')).toContainText('output, in the text as 33%');
  await cell(page, 'out(0)[0]').click();
  await button(page, 'How was this computed?').click();
  await expect(page.locator('.hw-how .hw-how-line')).toHaveText([
    '35 >= 18 and "Ash" == "Ash" is True people, row 3',
    '12 >= 18 is False people, row 1',
    '40 >= 18 and "Elm" == "Ash" is False people, row 2',
  ]);
});
