import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { DataCache } from './data-cache.ts';
import { runDocument } from './run-document.ts';

const root = mkdtempSync(join(tmpdir(), 'headwater-'));
afterAll(() => rmSync(root, { recursive: true }));

const run = (source, options) => runDocument('main.fld', { root, buffers: { 'main.fld': source }, ...options });

test('data is parsed again only when its file changes', () => {
  const cache = new DataCache();
  writeFileSync(join(root, 'rain.csv'), 'mm\n1\n');
  const parsed = (caption) => run(`(load_csv("rain.csv"), "${caption}")`, { cache }).parsed;
  expect([parsed('a'), parsed('b')]).toEqual([['rain.csv'], []]);
  writeFileSync(join(root, 'rain.csv'), 'mm\n12\n');
  expect(parsed('b')).toEqual(['rain.csv']);
});

test('a missing file is watched for, and a near name is offered', () => {
  writeFileSync(join(root, 'sales.csv'), 'n\n1\n');
  const { diagnostics, files } = run('load_csv("sale.csv")');
  expect(diagnostics).toMatchObject([{ message: 'There is no file "sale.csv".', hint: 'Did you mean "sales.csv"?' }]);
  expect(files).toEqual(['main.fld', 'sale.csv']);
});

test('a folder, or a file over a limit, is refused without being read', () => {
  mkdirSync(join(root, 'folder.csv'));
  writeFileSync(join(root, 'big.json'), `"${'a'.repeat(5000)}"`);
  writeFileSync(join(root, 'big.fld'), `def a: "${'a'.repeat(5000)}"`);
  const limits = { data: 0.001, source: 0.001 };
  expect(
    ['load_csv("folder.csv")', 'load_json("big.json")', 'import big\na'].map(
      (source) => run(source, { limits }).diagnostics[0].message,
    ),
  ).toEqual([
    'folder.csv is a folder, not a file.',
    'big.json is 0.1 MB, over the data limit of 0.001 MB.',
    'big.fld is larger than the source limit of 0.001 MB.',
  ]);
});
