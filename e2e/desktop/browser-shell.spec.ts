import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { commandFile, startProgram, writeFiles } from '../support/command.ts';
import { expect, pick, pickerOf, Studio, test } from '../support/studio.ts';

test('without a window to be had, the command says so in one line and serves the studio', async ({ page }) => {
  const other = await Studio.start();
  // Wherever this runs, there is then no binary, and none is fetched.
  const env = {
    ...process.env,
    FORCE_COLOR: undefined,
    HEADWATER_HOME: other.home,
    ELECTRON_OVERRIDE_DIST_PATH: other.elsewhere,
    ELECTRON_SKIP_BINARY_DOWNLOAD: '1',
  };
  const start = (...args: string[]) =>
    startProgram(process.execPath, [commandFile, 'studio', '--no-open', ...args], other.base, env);
  const { child, outcome, ended } = start('--sample', 'convolution');
  try {
    await expect.poll(() => outcome.stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/\n$/);
    expect(outcome.stderr).toMatch(/^No desktop window: .*\. Serving the same studio to your browser\.\n$/);
    await page.goto(outcome.stdout.trim());
    await expect(page.getByRole('heading', { name: 'How a convolution works' })).toBeVisible();
    child.kill('SIGINT');
    expect((await ended).status).toBe(0);

    const refusal = (status: number, words: string) => ({ status, stdout: '', stderr: expect.stringContaining(words) });
    expect(await start('--port', new URL(other.url).port).ended).toEqual(refusal(1, 'is in use'));
    expect(await start('missing.fld').ended).toEqual(refusal(2, 'no file or folder missing.fld'));
    expect(await start('--sample', 'missing').ended).toEqual(refusal(2, 'convolution'));
  } finally {
    child.kill('SIGKILL');
    await other.close();
  }
});

test("the picker works by mouse and keyboard, out of the page's reach", async ({ page, openStudio }) => {
  const studio = await openStudio({ files: { 'a.fld': '1', 'drafts/old.fld': '2' }, open: 'a.fld' });
  writeFiles(studio.elsewhere, { 'b.fld': '3' });
  await page.locator('html[data-ready]').waitFor({ state: 'attached' });
  const picker = pickerOf(page);

  await page.keyboard.press('ControlOrMeta+Shift+s');
  await expect(picker.getByLabel('Name')).toBeFocused();
  expect(await page.evaluate(() => document.querySelector('iframe')?.contentDocument)).toBeNull();
  expect((await new AxeBuilder({ page }).include('iframe').analyze()).violations).toEqual([]);
  await page.keyboard.type('copy');
  await picker.getByRole('link', { name: 'drafts' }).click();
  await expect(picker.getByRole('button', { name: 'old.fld' })).toBeVisible();
  await expect(picker.getByLabel('Name')).toHaveValue('copy.fld');
  await pick(page, 'old', { replace: true });
  await expect.poll(() => studio.read('drafts/old.fld')).toBe('1');

  await expect(page.getByRole('tab', { name: 'old.fld' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+o');
  await pick(page, 'missing.fld');
  await expect(picker.getByRole('alert')).toHaveText('There is no file missing.fld.');
  await expect(picker.getByLabel('Name')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.locator('iframe')).toHaveCount(0);

  await page.keyboard.press('ControlOrMeta+o');
  await pick(page, studio.elsewhere);
  await expect(picker.getByRole('button', { name: 'b.fld' })).toBeVisible();
  await expect(picker.getByLabel('Name')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'b.fld' })).toBeVisible();
  expect(readFileSync(join(studio.home, 'recent.json'), 'utf8')).toContain('b.fld');
});
