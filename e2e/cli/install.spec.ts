import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, type Page, test } from '@playwright/test';
import { projectRoot, startProgram } from '../support/command.ts';
import { cell, temporaryFolder, waitUntilReady } from '../support/export.ts';

test.skip(process.platform === 'win32', 'It starts npm and the installed command without a shell.');
test.describe.configure({ timeout: 600_000 });

/** As in a user's shell: without what `npm test` adds about this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_(local_|global_)?prefix|package|lifecycle)/.test(name)),
);

async function succeed(program: string, args: string[], cwd: string): Promise<string> {
  const { status, stdout, stderr } = await startProgram(program, args, cwd, env).ended;
  expect(status, `${program} ${args.join(' ')}\n${stderr}`).toBe(0);
  return stdout;
}

/** The working tree, with nothing built. */
function copyOfProject(): string {
  const copy = temporaryFolder();
  const listing = execFileSync('git', ['ls-files', '-coz', '--exclude-standard'], {
    cwd: projectRoot,
    encoding: 'utf8',
  });
  for (const file of listing.split('\0')) {
    if (file && existsSync(join(projectRoot, file))) cpSync(join(projectRoot, file), join(copy, file));
  }
  return copy;
}

async function expectToWork(command: string, page: Page): Promise<void> {
  const folder = temporaryFolder({
    'n.csv': 'n\n20\n22\n',
    'main.fld': 'def rows: load_csv("n.csv")\nsum([row.n for row in rows])\n',
  });
  expect(await succeed(command, ['run', 'main.fld'], folder)).toBe('42\n');

  await succeed(command, ['export', 'main.fld', '-o', 'page.html'], folder);
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  await waitUntilReady(page);
  await cell(page, 'out').click();
  await expect(cell(page, 'rows[1].n')).toHaveAttribute('data-persistent', 'contributed');

  const state = { ...env, HEADWATER_HOME: temporaryFolder() };
  const studio = startProgram(command, ['studio', 'main.fld', '--port', '0', '--no-open'], folder, state);
  try {
    await expect.poll(() => studio.outcome.stdout).toMatch(/http:\S+\n/);
    await page.goto(/http:\S+/.exec(studio.outcome.stdout)?.[0] ?? '');
    await expect(cell(page, 'out')).toHaveText('42');
    await expect(page.locator('.monaco-editor').first()).toContainText('load_csv');
  } finally {
    studio.child.kill();
    await studio.ended;
  }
}

test('it installs from `npm pack`', async ({ page }) => {
  const copy = copyOfProject();
  symlinkSync(join(projectRoot, 'node_modules'), join(copy, 'node_modules'));
  const prefix = temporaryFolder();
  await succeed('npm', ['pack', '--pack-destination', prefix], copy);
  rmSync(copy, { recursive: true });
  await succeed('npm', ['install', '--global', '--offline', '--prefix', prefix, `./${readdirSync(prefix)[0]}`], prefix);
  const installed = join(prefix, 'lib/node_modules/headwater');
  expect(existsSync(join(installed, 'node_modules'))).toBe(false);
  expect(readFileSync(join(installed, 'samples/index.json'), 'utf8')).toContain('convolution');
  await expectToWork(join(prefix, 'bin/headwater'), page);
});

test('it installs from a local git address', async ({ page }) => {
  const copy = copyOfProject();
  const git = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const step of ['init -q', 'add -A', 'commit -qnm copy'])
    await succeed('git', [...git, ...step.split(' ')], copy);
  const prefix = temporaryFolder();
  await succeed(
    'npm',
    ['install', '--global', '--prefer-offline', '--prefix', prefix, `git+${pathToFileURL(copy)}`],
    prefix,
  );
  rmSync(copy, { recursive: true });
  await expectToWork(join(prefix, 'bin/headwater'), page);
});
