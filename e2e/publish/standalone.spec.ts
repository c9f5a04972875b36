import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { workloads } from '../../bench/workloads/generate.mjs';
import { commandFile, startProgram } from '../support/command.ts';
import {
  cell,
  type Exported,
  expect,
  exportDocument,
  temporaryFolder,
  test,
  waitUntilReady,
} from '../support/export.ts';

const files = { 'rain.csv': 'town,mm\nAyr,96\nEly,47\n' };
const source = `def rain: load_csv("rain.csv")
MultiView([
  f"""
    Before the heading.

    # Rain in *{length(rain)}* towns

    In all, {sum([row.mm for row in rain]):,.1f} mm fell.
  """,
  BarChart({ stackedBars: [{ x: row.town, segments: [{ y: "Doubled", z: 2 * row.mm }] } for row in rain] }),
])`;
const total = '[data-path]:text("143.0")';

let exported: Exported;
test.beforeAll(async () => {
  exported = await exportDocument({ source, files });
});

test('the title is the first heading, or else the name of the document', async () => {
  expect(readFileSync(exported.file, 'utf8')).toContain('<title>Rain in 2 towns</title>');
  expect(readFileSync((await exportDocument({ source: '1' })).file, 'utf8')).toContain('<title>main</title>');
});

test('the same document gives the same bytes, in another folder, time zone and locale', async () => {
  const folder = temporaryFolder({ 'deep/main.fld': source, 'deep/rain.csv': files['rain.csv'] });
  const env = { ...process.env, TZ: 'Pacific/Auckland', LC_ALL: 'de_DE.UTF-8' };
  await startProgram(process.execPath, [commandFile, 'export', 'deep/main.fld', '-o', 'other.html'], folder, env).ended;
  expect(readFileSync(join(folder, 'other.html')).equals(readFileSync(exported.file))).toBe(true);
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('prose and tables show, and a chart is its data table', async ({ page }) => {
    await page.goto(exported.url);
    await expect(page.getByRole('heading', { name: 'Rain in 2 towns' })).toBeVisible();
    await expect(page.getByText('In all, 143.0 mm fell.')).toBeVisible();
    await expect(page.locator('noscript p')).toBeVisible();
    await expect(page.getByRole('row', { name: /Ayr.*192/ })).toBeVisible();
    await expect(cell(page, 'rain[1].mm')).toHaveText('47');
    await expect(cell(page, 'rain[1].mm')).toBeVisible();
  });
});

test('the policy forbids requests and scripts that are not its own', async ({ page }) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  try {
    await page.goto(exported.url);
    await waitUntilReady(page);
    const refused = await page.evaluate(
      (address) =>
        new Promise((resolve) => {
          const directives: string[] = [];
          addEventListener('securitypolicyviolation', (event) => {
            if (directives.push(event.effectiveDirective) === 5) resolve(directives.sort());
          });
          fetch(address).catch(() => {});
          const add = (tag: string, properties: object) =>
            document.body.append(Object.assign(document.createElement(tag), properties));
          add('img', { src: address });
          add('iframe', { src: address });
          add('link', { rel: 'stylesheet', href: address });
          add('script', { textContent: 'document.title = "ran"' });
        }),
      `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    );
    expect(refused).toEqual(['connect-src', 'frame-src', 'img-src', 'script-src-elem', 'style-src-elem']);
    expect(requests).toBe(0);
  } finally {
    server.close();
  }
});

test('it works in a sandboxed iframe', async ({ page, pageFaults: _ }) => {
  const outer = join(dirname(exported.file), 'outer.html');
  const sandbox = 'allow-scripts allow-downloads allow-popups';
  writeFileSync(outer, `<iframe src="page.html" sandbox="${sandbox}" style="width: 900px; height: 640px"></iframe>`);
  await page.goto(pathToFileURL(outer).href);
  const frame = page.frameLocator('iframe').locator('html[data-ready]');
  await frame.locator(total).click();
  await expect(cell(frame, 'rain[0].mm')).toHaveAttribute('data-persistent', 'contributed');
  await expect(frame.locator('svg [data-path]')).toHaveCount(2);
});

test('a damaged file says so, and can still be read', async ({ page }) => {
  const damaged = join(dirname(exported.file), 'damaged.html');
  writeFileSync(damaged, readFileSync(exported.file, 'utf8').replace(/(id="headwater-snapshot">.{40}).{40}/, '$1'));
  await page.goto(pathToFileURL(damaged).href);
  await expect(page.getByRole('alert')).toContainText('This file is damaged');
  await expect(page.getByText('In all, 143.0 mm fell.')).toBeVisible();
});

test('100,000 rows add less than their JSON file, and can be traced', async ({ page, openExport }) => {
  const report = (rows: number) => {
    const { data, source } = workloads.report(rows);
    return { source: `def data: load_json("data.json")\n${source}`, files: { 'data.json': JSON.stringify(data) } };
  };
  const large = report(100_000);
  const added = statSync((await openExport(large)).file).size - statSync((await exportDocument(report(1))).file).size;
  expect(added).toBeLessThan(large.files['data.json'].length);

  const rows: { region: string; year: number }[] = JSON.parse(large.files['data.json']);
  const first = rows.findIndex(({ region, year }) => region === 'N' && year === 2020);
  await page.locator('svg [data-path="out(0).stackedBars[0].segments[0].z"]').click({ force: true });
  await expect(cell(page, `data[${first}].units`)).toHaveAttribute('data-persistent', 'contributed');
});
