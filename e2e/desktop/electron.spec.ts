import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { electronBinary, electronPackage } from '../../main/cli/studio-electron.ts';
import { hasDisplay } from '../../main/cli/studio-window.ts';
import { projectRoot, writeFiles } from '../support/command.ts';
import { cell } from '../support/export.ts';

const binary = electronBinary(electronPackage(projectRoot) ?? projectRoot);
const obstacle = !binary
  ? "Electron's binary is not installed: `npx install-electron` fetches it"
  : !hasDisplay() && 'there is no display';

test('the real app runs a document, saves, exports, and keeps its page confined', async () => {
  if (obstacle && !process.env.HEADWATER_REQUIRE_ELECTRON) {
    console.log(`The real Electron app is not tested: ${obstacle}.`);
    test.skip(true, obstacle);
  }
  expect(obstacle).toBe(false);
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'headwater-electron-')));
  writeFiles(folder, { 'work/a.fld': 'def xs: load_json("xs.json")\n[sum(xs), 0]\n', 'work/xs.json': '[1, 2]' });
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const app = await _electron.launch({
    executablePath: binary,
    args: [projectRoot, join(folder, 'work/a.fld')],
    env: { ...env, HEADWATER_HOME: join(folder, 'home') },
    chromiumSandbox: true,
  });
  try {
    const page = await app.firstWindow();
    const choose = (id: string) =>
      app.evaluate(({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).click(), id);

    await test.step('the worker runs the document, and a click is traced', async () => {
      await expect(cell(page, 'out[0]')).toHaveText('3');
      await cell(page, 'out[0]').click();
      await expect(cell(page, 'xs[1]')).toHaveAttribute('data-persistent', 'contributed');
    });

    await test.step('an event reaches the page when the data changes', async () => {
      writeFiles(folder, { 'work/xs.json': '[1, 5]' });
      await expect(cell(page, 'out[0]')).toHaveText('6');
    });

    await test.step('the native menu saves and exports', async () => {
      await page.locator('.monaco-editor .view-lines').first().click();
      await page.keyboard.insertText(' # edited');
      await expect(page.getByRole('tab', { name: 'a.fld, unsaved' })).toBeVisible();
      await choose('file.save');
      await expect.poll(() => readFileSync(join(folder, 'work/a.fld'), 'utf8')).toContain('# edited');
      await choose('file.export');
      await page.getByRole('dialog', { name: 'Export' }).getByRole('button', { name: 'Export' }).click();
      await expect.poll(() => existsSync(join(folder, 'work/a.html'))).toBe(true);
    });

    await test.step('the page has no Node and no permission, and its links open outside', async () => {
      await app.evaluate(({ shell }) => {
        globalThis.opened = [];
        shell.openExternal = async (url) => void globalThis.opened.push(url);
      });
      const powers = await page.evaluate(async () => {
        open('mailto:a@example.test');
        return [typeof require, typeof process, await Notification.requestPermission()];
      });
      expect(powers).toEqual(['undefined', 'undefined', 'denied']);
      await expect.poll(() => app.evaluate(() => globalThis.opened)).toEqual(['mailto:a@example.test']);
      expect(app.windows().map((window) => window.url())).toEqual(['headwater://studio/']);
    });

    await test.step('closing asks about unsaved work', async () => {
      await page.locator('.monaco-editor .view-lines').first().click();
      const told = page.waitForResponse(/window\/state$/);
      await page.keyboard.insertText(' # again');
      await told;
      await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
      await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
      await choose('file.save');
      await expect(page.getByRole('tab', { name: 'a.fld', exact: true })).toBeVisible();
    });
  } finally {
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]?.destroy()).catch(() => undefined);
    await app.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
});
