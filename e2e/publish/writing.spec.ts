import { linkSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { commandFile, headwater, startHeadwater, startProgram, writeFiles } from '../support/command.ts';
import { temporaryFolder } from '../support/export.ts';

const files = { 'n.csv': 'n\n1\n2\n', 'main.fld': 'def rows: load_csv("n.csv")\nsum([row.n for row in rows])\n' };
const read = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');
const exportTo = (folder: string, to: string) => headwater(['export', 'main.fld', '-o', to], folder);

test('a document with an error is refused, and the earlier page stays', async () => {
  const folder = temporaryFolder({ 'main.fld': '1 / 0\n', 'page.html': 'earlier' });
  const { status, stderr } = await exportTo(folder, 'page.html');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^main\.fld:1:\d+: error: /);
  expect(read(folder, 'page.html')).toBe('earlier');
});

test('an earlier page is replaced in one step, never written into', async () => {
  const folder = temporaryFolder({ ...files, 'page.html': 'earlier' });
  linkSync(join(folder, 'page.html'), join(folder, 'same-file'));
  expect((await exportTo(folder, 'page.html')).status).toBe(0);
  expect(read(folder, 'page.html')).toMatch(/^<!doctype html>.*<\/html>\n$/s);
  expect(read(folder, 'same-file')).toBe('earlier');
  expect(readdirSync(folder).sort()).toEqual(['main.fld', 'n.csv', 'page.html', 'same-file']);
});

test('a write that is cut short leaves the earlier page, and no litter', async () => {
  test.skip(process.platform === 'win32', 'It limits the size of files with `ulimit`.');
  const folder = temporaryFolder({ ...files, 'page.html': 'earlier' });
  const args = [
    '-c',
    'ulimit -f 16; exec "$@"',
    'sh',
    process.execPath,
    commandFile,
    'export',
    'main.fld',
    '-o',
    'page.html',
  ];
  const { status, stderr } = await startProgram('sh', args, folder).ended;
  expect({ status, stderr }).toEqual({ status: 1, stderr: 'error: page.html could not be written: file too large.\n' });
  expect(read(folder, 'page.html')).toBe('earlier');
  expect(readdirSync(folder).sort()).toEqual(['main.fld', 'n.csv', 'page.html']);
});

test('a page never replaces a source or data file, and its folder is made if need be', async () => {
  const folder = temporaryFolder({ ...files, 'other.fld': '1', 'site/index.html': '' });
  for (const to of ['main.fld', './n.csv', 'other.fld', 'main.layout.json', 'site']) {
    expect((await exportTo(folder, to)).status, to).toBe(2);
  }
  expect([read(folder, 'main.fld'), read(folder, 'n.csv')]).toEqual([files['main.fld'], files['n.csv']]);
  expect((await exportTo(folder, 'new/folder/page.html')).status).toBe(0);
});

test('--watch follows the document, its modules, its data and its layout, and outlives an error', async () => {
  const heading = (words: string) =>
    `import part\n${files['main.fld'].split('\n')[0]}\nf"""# ${words} {rows[0].n + more}"""`;
  const folder = temporaryFolder({ ...files, 'main.fld': heading('First'), 'page.html': '' });
  const { child, outcome, ended } = startHeadwater(['export', 'main.fld', '-o', 'page.html', '--watch'], folder);
  const title = expect.configure({ timeout: 60_000 }).poll(() => /<title>(.*?)</.exec(read(folder, 'page.html'))?.[1]);
  try {
    await expect.poll(() => outcome.stderr).toMatch(/main\.fld:1:\d+: error: .*Watching/s);
    writeFiles(folder, { 'part.fld': 'def more: 10' });
    await title.toBe('First 11');
    writeFiles(folder, { 'n.csv': 'n\n5\n' });
    await title.toBe('First 15');
    writeFiles(folder, { draft: heading('Second') });
    renameSync(join(folder, 'draft'), join(folder, 'main.fld'));
    await title.toBe('Second 15');
    writeFiles(folder, { 'main.layout.json': '{ "version": 1, "arrangement": "notebook" }' });
    await expect.poll(() => read(folder, 'page.html').includes('data-arrangement="notebook"')).toBe(true);
  } finally {
    child.kill();
    await ended;
  }
});
