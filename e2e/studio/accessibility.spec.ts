import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { button, command, dialog, edit, expect, file, pane, salesCsv, salesDocument, test } from './workbench.ts';

/** Monaco's own markup is not ours to mend. */
async function check(page: Page, screen: string, within = 'body'): Promise<void> {
  await page.waitForFunction(() =>
    document.getAnimations().every(({ effect }) => effect.target.closest('.monaco-editor')),
  );
  const axe = new AxeBuilder({ page }).include(within).exclude('.monaco-editor').exclude('.monaco-aria-container');
  // The dark theme changes nothing but colours.
  const runOnly = screen.endsWith('dark') ? ['color-contrast'] : undefined;
  const { violations } = await axe
    .setLegacyMode()
    .options({ resultTypes: ['violations'], runOnly })
    .analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  expect.soft(found, screen).toEqual([]);
}

test('axe finds no violation on any screen or dialog', async ({ page, workbench }) => {
  test.slow();
  const studio = await workbench({
    files: { 'main.fld': salesDocument, 'sales.csv': salesCsv, 'parts/a.fld': '' },
    open: 'main.fld',
  });
  async function inBothThemes(screen: string, within?: string) {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await check(page, `${screen}, ${colorScheme}`, within);
    }
  }
  async function checkDialog(name: string, holds: string) {
    await expect(dialog(page, name)).toContainText(holds);
    await inBothThemes(name, 'dialog');
    await page.keyboard.press('Escape');
    await expect(dialog(page, name)).toBeHidden();
  }

  await page.keyboard.press('ControlOrMeta+e');
  await checkDialog('Export', 'Save to');
  await page.keyboard.press('ControlOrMeta+,');
  await checkDialog('Settings', 'Limits');
  await page.keyboard.press('ControlOrMeta+p');
  await checkDialog('Files and commands', 'sales.csv');
  await command(page, 'Keyboard shortcuts');
  await checkDialog('Keyboard shortcuts', 'Save as');
  await button(page, 'Menu').click();
  await checkDialog('Menu', 'New document');
  await expect(button(page, 'Menu')).toBeFocused();

  await button(page, 'Preview').click();
  await inBothThemes('the preview');
  await button(page, 'Back to editing').click();

  await edit(page, '{totl}', '{total}');
  await button(page, '1 error').click();
  await button(page, 'Files').click();
  await file(page, 'sales.csv').click();
  await expect(pane(page, 'editor')).toContainText('3 rows');
  await inBothThemes('all the panes');

  await test.step('F6 goes round the panes', async () => {
    for (const name of ['editor', 'problems', 'document', 'files']) {
      await page.keyboard.press('F6');
      await expect(page.locator(`[data-pane=${name}]:focus-within`)).toBeVisible();
    }
  });

  await page.setViewportSize({ width: 420, height: 760 });
  await button(page, 'Document').click();
  await check(page, 'a narrow window');
  await page.setViewportSize({ width: 1280, height: 800 });
  await command(page, 'Close all tabs');
  await checkDialog('Save changes', 'lost');

  page.on('dialog', (leaving) => leaving.accept());
  await page.goto(studio.url);
  await checkDialog('Recover unsaved work', 'main.fld');
  await command(page, 'Welcome');
  await expect(pane(page, 'welcome')).toContainText('convolution');
  await inBothThemes('the welcome screen');
});
