import { edit, expect, pane, test } from '../studio/workbench.ts';
import { cell, expectHighlights } from '../support/export.ts';
import { boxOf } from './gestures.ts';

const source = `@input
def slope: [1]
MultiView([
  77,
  LinePlot({ points: [{ x: i, y: i * slope[0] } for i in [1 .. 200]] }),
  BarChart({ stackedBars: [{ x: "a", segments: [{ z: slope[0] + 1 }] }] }),
])
`;

test('charts follow an edit, with their marks and highlights in the right places', async ({ page, workbench }) => {
  await workbench({ files: { 'main.fld': source }, open: 'main.fld' });
  const document = pane(page, 'document');
  const [first, last] = [0, 199].map((at) => cell(document, `out(0)[1](0).points[${at}]`));
  const bar = 'out(0)[2](0).stackedBars[0].segments[0].z';
  const rise = async () => Math.sign((await boxOf(first)).y - (await boxOf(last)).y);
  await cell(document, bar).click();
  expect(await rise()).toBe(1);

  await edit(page, '-3, 0', '1');
  await expect(cell(document, bar)).toHaveAttribute('aria-label', 'a: -2');
  expect(await rise()).toBe(-1);
  await expectHighlights(document, { selected: [bar], contributed: ['slope[0]'] });

  // This moves every place of the output and leaves both pictures as they were.
  await edit(page, '7 :| Nil', '77');
  await expect(cell(document, 'out(0)[0][0]')).toHaveText('7');
  await expectHighlights(document, { selected: [bar], contributed: ['slope[0]'] });

  await edit(page, 'w:', 'z:');
  await expect(document.locator('.hw-view-fault')).toContainText('needs the field z. It has w.');
  await edit(page, 'z:', 'w:');
  await expect(cell(document, bar)).toHaveAttribute('aria-label', 'a: -2');
});
