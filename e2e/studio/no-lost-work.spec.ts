import { chmodSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { encodeFrame } from '../../common/studio/frame.ts';
import { pick, type Studio } from '../support/studio.ts';
import {
  button,
  command,
  dialog,
  edit,
  editorText,
  expect,
  messages,
  output,
  pane,
  started,
  tab,
  test,
} from './workbench.ts';

const opened = { files: { 'main.fld': '1 + 1\n' }, open: 'main.fld' };

/** All that the host keeps for recovery. */
const stored = ({ home }: Studio): string =>
  readdirSync(home, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.draft'))
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))
    .join();

test('unsaved text, untitled too, comes back after the host is killed', async ({ page, workbench }) => {
  const studio = await workbench(opened);
  page.on('dialog', (leaving) => leaving.accept());
  await edit(page, '40 + 2');
  await command(page, 'New document');
  await expect(tab(page, 'untitled.fld')).toBeVisible();
  await edit(page, '1234 + 4321');
  await expect.poll(() => stored(studio)).toContain('1234 + 4321');

  await studio.kill();
  await expect(page.getByRole('alert').filter({ hasText: 'Headwater has stopped' })).toBeVisible();
  await edit(page, '1234 + 4321 # typed later');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download untitled.fld').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toBe('1234 + 4321 # typed later');
  await studio.restart();
  await page.goto(studio.url);

  await test.step('putting it off loses nothing', async () => {
    await button(page, 'Decide later').click();
    await page.reload();
  });
  await button(page, 'Restore main.fld').click();
  await expect.poll(() => editorText(page)).toBe('40 + 2');
  await button(page, 'Restore untitled.fld').click();
  await expect(dialog(page, 'Recover')).toBeHidden();
  await expect(output(page)).toHaveText('5555');
  expect(studio.read('main.fld')).toBe('1 + 1\n');

  await command(page, 'Save all');
  await pick(page, 'kept.fld');
  await expect(page.getByText('All saved')).toBeVisible();
  expect([studio.read('main.fld'), studio.read('kept.fld')]).toEqual(['40 + 2', '1234 + 4321']);
  await expect.poll(() => stored(studio)).not.toMatch(/40 \+ 2|1234 \+/);
  await page.reload();
  await started(page);
  await expect(dialog(page, 'Recover')).toBeHidden();
});

test('an outside change reloads a clean buffer, and never overwrites an edited one', async ({ page, workbench }) => {
  const studio = await workbench(opened);
  const saveByRenaming = (text: string) => {
    studio.write({ '.swap': text });
    renameSync(studio.path('.swap'), studio.path('main.fld'));
  };
  const warning = pane(page, 'editor').locator('.wb-banner');
  saveByRenaming('2 + 2\n');
  await expect(output(page)).toHaveText('4');

  await edit(page, '100');
  saveByRenaming('3 + 3\n');
  await expect(warning).toContainText('changed on disk');
  expect(await editorText(page)).toBe('100');
  await page.keyboard.press('ControlOrMeta+s');
  await dialog(page, 'changed on disk').getByRole('button', { name: 'Cancel' }).click();
  expect(studio.read('main.fld')).toBe('3 + 3\n');

  await button(page, "Use the file's").click();
  await expect(output(page)).toHaveText('6');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(output(page)).toHaveText('100');

  saveByRenaming('4 + 4\n');
  await button(page, 'Keep mine').click();
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => studio.read('main.fld')).toBe('100');

  rmSync(studio.path('main.fld'));
  await expect(warning).toContainText('moved or deleted');
  await button(page, 'Save it again').click();
  await expect(warning).toBeHidden();
  expect(studio.read('main.fld')).toBe('100');
});

test('saving keeps the encoding, a failed save keeps the text, and closing asks', async ({ page, workbench }) => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const studio = await workbench({ files: { 'main.fld': utf16('# é\r\n1\r\n') }, open: 'main.fld' });
  await edit(page, '2', '1');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(studio.path('main.fld'))).toEqual(utf16('# é\r\n2\r\n'));

  await test.step('a full disk', async () => {
    const body = Buffer.from(encodeFrame({ failure: { code: 'disk-full', message: 'The disk is full.' } }));
    await page.route('**/api/files/save', (route) => route.fulfill({ body }), { times: 1 });
    await edit(page, '3', '2');
    await page.keyboard.press('ControlOrMeta+s');
    await expect(messages(page)).toContainText('The disk is full. Your text is still here.');
  });

  await test.step('a read-only file, even on closing', async () => {
    chmodSync(studio.path('main.fld'), 0o444);
    await command(page, 'Close tab');
    await button(page, 'Save').click();
    await expect(messages(page)).toContainText('read-only');
    await expect(tab(page, 'main.fld, unsaved')).toBeVisible();
    await messages(page).getByRole('button', { name: 'Save as…' }).click();
    await pick(page, 'copy.fld');
    await expect(page.getByRole('tab')).toHaveText(['copy.fld']);
    expect(await editorText(page)).toBe('# é\n3\n');
  });

  await test.step('closing a tab or the window', async () => {
    await edit(page, '4', '3');
    await command(page, 'Close tab');
    await button(page, 'Cancel').click();
    const asked = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    await (await asked).dismiss();
    await command(page, 'Close tab');
    await button(page, "Don't save").click();
    await expect(pane(page, 'welcome')).toBeVisible();
    await expect.poll(() => stored(studio)).not.toContain('# é');
  });

  await test.step('the studio follows a new document that is saved in another folder', async () => {
    await command(page, 'New document');
    await edit(page, '5');
    await page.keyboard.press('ControlOrMeta+s');
    await pick(page, `${studio.elsewhere}/five.fld`);
    await expect(page).toHaveTitle('five.fld – elsewhere – Headwater');
    await expect(output(page)).toHaveText('5');
  });
});
