import { writeFiles } from '../support/command.ts';
import { cell, expectHighlights } from '../support/export.ts';
import { pick } from '../support/studio.ts';
import {
  button,
  command,
  dialog,
  edit,
  editorText,
  expect,
  file,
  output,
  pane,
  ran,
  salesCsv,
  salesDocument,
  started,
  tab,
  test,
} from './workbench.ts';

test('the welcome screen opens samples and recent documents, and starts one from a data file', async ({
  page,
  workbench,
}) => {
  const studio = await workbench();
  const welcome = pane(page, 'welcome');
  await welcome.getByRole('button', { name: /Iowa's electricity/ }).click();
  await expect(tab(page, 'electricity.fld')).toBeVisible();
  await expect(output(page).locator('svg [data-path]').first()).toBeAttached();

  writeFiles(studio.elsewhere, { 'sales.csv': salesCsv });
  await command(page, 'Welcome');
  await welcome.getByRole('button', { name: /New from a data file/ }).click();
  await pick(page, `${studio.elsewhere}/sales.csv`);
  await expect(page.getByRole('tab')).toHaveText(['sales.fld']);
  await expect(output(page)).toContainText('The data has 3 rows.');
  await expect(button(page, 'No problems')).toBeVisible();
  expect(await editorText(page)).toContain('def sales: load_csv("sales.csv")');

  await command(page, 'Close tab');
  const recent = welcome.getByRole('region', { name: 'Recent' }).getByRole('button');
  await expect(recent).toContainText(['sales.fld', 'electricity.fld']);
  await recent.filter({ hasText: 'electricity.fld' }).click();
  await expect(page.getByRole('tab')).toHaveText(['electricity.fld']);

  await command(page, 'New document');
  await expect(output(page)).toContainText('It rained 144 mm in all.');

  await command(page, 'Open a folder');
  await pick(page, studio.elsewhere);
  await expect(page.getByRole('treeitem')).toHaveText(['sales.csv', 'sales.fld']);
});

test('the tree, the tabs and the palette move among files', async ({ page, workbench }) => {
  const files = {
    'main.fld': 'import parts.rates\nrate * 2\n',
    'parts/rates.fld': 'def rate: 21\n',
    'other.fld': '"another"\n',
  };
  const studio = await workbench({ files, open: 'main.fld' });
  await page.keyboard.press('ControlOrMeta+b');
  await expect(page.getByRole('treeitem')).toHaveText(['parts', 'main.fld', 'other.fld']);

  await test.step('a module opens by keyboard, and the document stays and follows it', async () => {
    await file(page, 'parts').focus();
    for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await expect(tab(page, 'rates.fld')).toHaveAttribute('aria-selected', 'true');
    await edit(page, '50', '21');
    await expect(output(page)).toHaveText('100');
    await page.keyboard.press('ControlOrMeta+s');
    await expect(tab(page, 'rates.fld')).toBeVisible();
  });

  await test.step('the palette finds a file, and each document keeps its selection', async () => {
    await cell(output(page), 'out').click();
    await page.keyboard.press('ControlOrMeta+p');
    await page.keyboard.type('othr');
    await page.keyboard.press('Enter');
    await expect(output(page)).toContainText('another');
    await expect(page).toHaveTitle('other.fld – work – Headwater');
    await page.keyboard.press('ControlOrMeta+Alt+PageDown');
    await expect(output(page)).toHaveText('100');
    await expectHighlights(output(page), { selected: ['out'] });
  });

  await test.step('a new file cannot take the name of another', async () => {
    await button(page, 'New file').click();
    await page.keyboard.type('other\n');
    await expect(dialog(page, 'New file').getByRole('alert')).toContainText('other.fld');
    await dialog(page, 'New file').getByLabel('Name').fill('third');
    await page.keyboard.press('Enter');
    await expect(tab(page, 'third.fld')).toBeVisible();
    expect(studio.read('other.fld')).toBe(files['other.fld']);
  });

  await test.step('renaming keeps unsaved text', async () => {
    await edit(page, '3 + 4');
    await file(page, 'third.fld').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rename' }).click();
    await dialog(page, 'Rename').getByLabel('Name').fill('seven.fld');
    await page.keyboard.press('Enter');
    await expect(tab(page, 'seven.fld, unsaved')).toBeVisible();
    await command(page, 'Save all');
    await expect.poll(() => studio.read('seven.fld')).toBe('3 + 4');
    expect(studio.has('third.fld')).toBe(false);
  });

  await test.step('the tree follows the disk, and a tab closes by its cross', async () => {
    studio.write({ 'sales.csv': salesCsv });
    await expect(file(page, 'sales.csv')).toBeVisible();
    await tab(page, 'other.fld').getByTitle('Close').click();
    await expect(page.getByRole('tab')).toHaveText(['main.fld', 'rates.fld', 'seven.fld']);
  });

  await test.step('a reload keeps the tabs', async () => {
    await page.reload();
    await expect(page.getByRole('tab')).toHaveText(['main.fld', 'rates.fld', 'seven.fld']);
    await expect(output(page)).toHaveText('7');
  });
});

test('panes, the theme and the limits are as the author left them', async ({ page, workbench }) => {
  const studio = await workbench({ files: { 'main.fld': salesDocument, 'sales.csv': salesCsv }, open: 'main.fld' });
  const width = async () => Math.round((await pane(page, 'editor').boundingBox())?.width ?? 0);
  const root = page.locator('html');

  const divider = page.getByRole('separator', { name: 'Width of the editor' });
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(640, 400, { steps: 2 });
  await page.mouse.up();
  await expect.poll(width).toBe(640);
  await divider.press('ArrowRight');
  await expect.poll(width).toBe(666);

  await button(page, 'Hide the editor').click();
  expect((await pane(page, 'document').boundingBox())?.width).toBe(1280);
  await button(page, 'Show the editor').click();
  await button(page, 'Graph').click();
  await button(page, 'Enlarge the graph').click();
  await expect(pane(page, 'document')).toBeHidden();
  await button(page, 'Hide the graph').click();
  await expect(pane(page, 'document')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+j');

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(root).toHaveAttribute('data-theme', 'dark');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(root).toHaveAttribute('data-theme', 'light');

  await page.keyboard.press('ControlOrMeta+,');
  await page.getByRole('radio', { name: 'Dark' }).check();
  const nesting = page.getByLabel('Nesting of brackets');
  await nesting.fill('none');
  await nesting.press('Enter');
  await expect(dialog(page, 'Settings').getByRole('alert')).toContainText('above zero');
  await nesting.fill('1');
  await button(page, 'Done').click();
  await expect(pane(page, 'problems')).toContainText(/nest/);

  await studio.restart();
  await page.goto(studio.url);
  await started(page);
  await expect(root).toHaveAttribute('data-theme', 'dark');
  expect(await width()).toBe(666);
  await expect(pane(page, 'problems')).toContainText(/nest/);
  await button(page, 'Settings').click();
  await button(page, 'Reset limits').click();
  await button(page, 'Done').click();
  await ran(page);
  await expect(output(page)).toContainText('They add up to 5.5.');

  await test.step('a narrow window shows one pane at a time', async () => {
    await page.setViewportSize({ width: 420, height: 800 });
    await expect.poll(width).toBe(420);
    await button(page, 'Document').click();
    await expect(output(page)).toBeVisible();
    await expect(pane(page, 'editor')).toBeHidden();
  });
});

test('a shortcut works at once after a dialog is cancelled', async ({ page, workbench }) => {
  await workbench({ files: { 'main.fld': '1' }, open: 'main.fld' });
  await button(page, 'Settings').click();
  // Escape makes this same request. In one task, the key is sure to come before the dialog's `close` event.
  await dialog(page, 'Settings').evaluate((element) => {
    element.requestClose();
    dispatchEvent(new KeyboardEvent('keydown', { key: 'F1', code: 'F1' }));
  });
  await expect(dialog(page, 'Files and commands')).toBeVisible();
  await expect(dialog(page, 'Settings')).toBeHidden();
});
