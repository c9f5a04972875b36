import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { projectRoot } from '../support/command.ts';
import { cell, expect, test } from '../support/export.ts';
import { button, card, shop } from './documents.ts';

const samples = JSON.parse(readFileSync(join(projectRoot, 'samples/index.json'), 'utf8'));

async function expectNoViolations(page, state: string) {
  // The legacy mode runs in the page itself, and so needs no second page for each check.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}\n${nodes[0].failureSummary}`);
  expect.soft(found, state).toEqual([]);
}

for (const { path } of samples) {
  test(`axe finds nothing in ${path}, light or dark`, async ({ page, openExport }) => {
    await openExport({ sample: path });
    await expectNoViolations(page, 'as it opens, light');
    await page.emulateMedia({ colorScheme: 'dark' });
    await button(page, 'Columns').click();
    await page.keyboard.press('Escape');
    await button(page, 'Show me').click();
    await button(page, 'How was this computed?').click();
    await expectNoViolations(page, 'with a selection, dark');
  });
}

test('axe finds nothing in any arrangement, role, menu or dialog', async ({ page, openExport }) => {
  await openExport(await shop(), '#select=@amounts%230[0]&select=out.second&link=related-outputs');
  await button(card(page, 'takings#0'), /^Hide/).click();
  await page.getByText('1 hidden item').click();
  await button(page, 'How was this computed?').click();
  await cell(page, 'out.north').hover();
  await expectNoViolations(page, 'columns');
  await button(page, 'Notebook').click();
  await button(page, 'All steps').click();
  await expectNoViolations(page, 'notebook');
  await button(page, 'Compare').click();
  await button(page, 'Choose B').click();
  await cell(page, 'out.first').click();
  await expectNoViolations(page, 'comparison');
  await page.setViewportSize({ width: 390, height: 780 });
  await button(page, 'View').click();
  await expectNoViolations(page, 'phone, with the menu open');
  await button(page, 'Source').click();
  await expectNoViolations(page, 'source');
});
