import { cell, expect, test } from '../support/export.ts';
import { button, card, cardIds, once, partsOf, shop } from './documents.ts';

test('a pinned intermediate outlasts the selection', async ({ page, openExport }) => {
  await openExport(await shop());
  await cell(page, 'out.first').click();
  await button(card(page, 'amounts#0'), /^Pin/).click();
  await page.keyboard.press('Escape');
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0']);
  await cell(page, 'out.second').click();
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0', 'amounts#1', 'takings#1']);
  await button(card(page, 'amounts#0'), /^Pin/).click();
  await expect.poll(() => cardIds(page)).toEqual(['amounts#1', 'takings#1']);
});

test('a card that a hover brought up can be reached and pinned', async ({ page, openExport }) => {
  await openExport(await shop());
  await cell(page, 'out.second').hover();
  await button(card(page, 'takings#1'), /^Pin/).click();
  await page.mouse.move(1200, 700);
  await expect.poll(() => cardIds(page)).toEqual(['takings#1']);
});

test('one intermediate or all from one @doc can be hidden, and brought back', async ({ page, openExport }) => {
  await openExport(await shop(), '#select=out.first&select=out.second');
  await button(card(page, 'takings#0'), /^Hide/).click();
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0', 'amounts#1', 'takings#1']);
  await button(page, 'Hide all from amounts').first().click();
  await expect.poll(() => cardIds(page)).toEqual(['takings#1']);
  await expect(page.getByText('2 hidden items')).toBeFocused();
  await page.keyboard.press('Enter');
  await button(page, 'Show all from amounts').click();
  await button(page, /^Show takings/).click();
  await expect.poll(() => cardIds(page)).toEqual(['amounts#0', 'takings#0', 'amounts#1', 'takings#1']);
  await expect(page.getByText('hidden item')).toHaveCount(0);
});

const thousands = once({
  source: `@input
def base: 2
def times(n): @doc(f"""Times {n}""") base * n
def plus(n): @doc(f"""One more than {n}""") n + 1
{ total: sum([plus(times(n)) for n in [1 .. 3000]]) }
`,
});

test('thousands of intermediates are grouped by @doc and paged', async ({ page, openExport }) => {
  await openExport(await thousands());
  await cell(page, 'out.total').click();
  const ids = (doc: string, from: number) => [0, 1, 2, 3].map((offset) => `${doc}#${from + offset}`);
  await expect.poll(() => cardIds(page)).toEqual([...ids('times', 0), ...ids('plus', 0)]);
  await expect(page.getByText('1–4 of 3,000')).toHaveCount(2);

  await button(card(page, 'times#1'), /^Pin/).click();
  await button(page, 'Next page of times').click();
  await button(page, 'Previous page of plus').click();
  await expect.poll(() => cardIds(page)).toEqual(['times#1', ...ids('times', 4), ...ids('plus', 2996)]);
  await expect(partsOf(card(page, 'plus#2999'))).toHaveAttribute('data-persistent', 'contributed');
});
