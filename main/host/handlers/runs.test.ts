import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Snapshot, valueText } from '../../../common/snapshot/index.ts';
import { eventually, openHost } from '../testing/open-host.ts';

/** The search makes each turn slow, so that it runs on without filling memory. */
const endless = `def spin(text): if find_str("ab", text) > 0: 0 else: spin(text)\nspin("${'a'.repeat(2000)}")`;
const total = 'def rows: load_csv("data.csv")\nsum([row.x for row in rows])';
const data = 'x,secret\n1,swordfish\n2,hunter\n';

function outputOf({ snapshot, diagnostics }) {
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return valueText(new Snapshot(snapshot), snapshot.output);
}

const runner =
  ({ request }, path = 'a.fld') =>
  (text) =>
    request('run/start', { path, buffers: text ? { [path]: text } : {} });

test('an edit cancels the run in progress, and neither reads the data again', async () => {
  const studio = await openHost({ 'a.fld': total, 'data.csv': data });
  const run = runner(studio);
  const first = await run();
  expect([outputOf(first), first.parsed]).toEqual(['3', ['data.csv']]);

  const long = run(endless);
  await eventually(() => expect(studio.heard['run-progress'].at(-1)?.vertices).toBeGreaterThan(1000));
  const skipped = run(endless);
  const edited = await run(`${total} + 1`);
  expect([await long, await skipped]).toEqual([{ outcome: 'superseded' }, { outcome: 'superseded' }]);
  expect([outputOf(edited), edited.parsed]).toEqual(['4', []]);

  studio.write({ 'data.csv': 'x\n5\n' });
  const changed = await run();
  expect([outputOf(changed), changed.parsed]).toEqual(['5', ['data.csv']]);
});

test('a long run holds up neither previews, exports nor the editor, and can be stopped', async () => {
  const studio = await openHost({ 'a.fld': total, 'data.csv': data });
  const { request } = studio;
  await request('settings/change', { limits: { time: 600 } });
  const good = await runner(studio)();
  studio.heard['run-progress'].length = 0;
  let hasEnded = false;
  const long = runner(studio)(endless).finally(() => (hasEnded = true));
  await eventually(() => expect(studio.heard['run-progress'].at(-1)?.vertices).toBeGreaterThan(0));
  const answers = await Promise.all([
    request('data/preview', { path: 'data.csv' }),
    request('export/plan', { path: 'a.fld', buffers: {} }),
    request('data/line', { path: 'data.csv', document: 'a.fld' }),
    request('run/sources', { run: good.run, places: [] }).catch(({ code }) => code),
  ]);
  expect([hasEnded, ...answers]).toMatchObject([
    false,
    { rowCount: 2 },
    { suggested: 'a.html' },
    { name: 'data' },
    'stale',
  ]);
  await request('run/stop');
  expect(await long).toEqual({ outcome: 'stopped' });
  expect(outputOf(await runner(studio)())).toBe('3');
});

test('queries are about the last run that gave a snapshot, and the text that it ran', async () => {
  const text = 'import parts\ndef unused: 5 * 5\nsum([double(n) for n in [1, 2]])';
  const module = 'def double(n): n * 2';
  const studio = await openHost({ 'sub/a.fld': text, 'sub/parts.fld': module });
  const run = runner(studio, 'sub/a.fld');
  const old = await run();
  const good = await run();
  expect(await run('1 +')).toMatchObject({ snapshot: null, diagnostics: [{ span: { file: 'sub/a.fld' } }] });
  studio.write({ 'sub/parts.fld': 'def double(n): n * 3' });

  const spans = await studio.request('run/sources', { run: good.run, places: [good.snapshot.output] });
  const marked = spans.map(({ file, start, end }) =>
    ({ 'sub/a.fld': text, 'sub/parts.fld': module })[file].slice(start, end),
  );
  expect(marked.join('|')).toContain('n * 2');
  expect(marked.join('|')).not.toContain('5');
  const span = { file: 'sub/parts.fld', start: 15, end: 20 };
  expect(await studio.request('run/values', { run: good.run, span })).toEqual({ span, count: 2, values: ['2', '4'] });
  await expect(studio.request('run/values', { run: old.run, span })).rejects.toMatchObject({ code: 'stale' });
});

test('a run is outdated by a change to anything that it read or looked for', async () => {
  const studio = await openHost({ 'a.fld': 'import parts\nfactor * load_json("../elsewhere/n.json")' });
  const run = runner(studio);
  const outside = join(studio.elsewhere, 'n.json');
  const after = async (change) => {
    studio.heard['run-outdated'].length = 0;
    change();
    await eventually(() => expect(studio.heard['run-outdated']).toEqual([{ path: 'a.fld' }]));
    return run();
  };
  expect((await run()).snapshot).toBeNull();
  expect((await after(() => studio.write({ 'parts.fld': 'def factor: 2' }))).snapshot).toBeNull();
  expect(outputOf(await after(() => writeFileSync(outside, '3')))).toBe('6');
  writeFileSync(`${outside}.new`, '4');
  expect(outputOf(await after(() => renameSync(`${outside}.new`, outside)))).toBe('8');
  const named = await after(() => studio.write({ 'a.layout.json': '{"version": 1, "inputs": ["factor", "gone"]}' }));
  expect(named.snapshot.inputs.map(({ name }) => name)).toEqual(['factor']);
  expect(named.diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining('`gone`') }]);
  const damaged = await after(() => studio.write({ 'a.layout.json': '{' }));
  expect([outputOf(damaged), damaged.layout.status]).toEqual(['8', 'unusable']);
});

test('saving the text that was run does not outdate the run, but a later change to that file does', async () => {
  const { request, heard, write } = await openHost({ 'a.fld': 'import parts\nn' });
  await request('files/tree');
  await request('run/start', { path: 'a.fld', buffers: { 'parts.fld': 'def n: 1' } });
  await request('files/save', { path: 'parts.fld', text: 'def n: 1', base: null });
  await eventually(() => expect(heard['files-changed']).not.toEqual([]));
  await request('session/get');
  expect(heard['run-outdated']).toEqual([]);
  write({ 'parts.fld': 'def n: 2' });
  await eventually(() => expect(heard['run-outdated']).toHaveLength(1));
});

test('a run gives the start of its log', async () => {
  const { log } = await runner(await openHost())('map(debug_log, [1 .. 1000])');
  expect([log.length, log[0], log.at(-1)]).toEqual([301, '1', '… and 700 more']);
});

test('a request that a later one has overtaken is not run', async () => {
  const { host } = await openHost();
  const page = host.page('out of order');
  const start = async (serial) =>
    page.evaluation.start({ path: 'a.fld', buffers: { 'a.fld': '1' }, serial, ...(await page.context()) });
  expect(await Promise.all([start(2), start(1)])).toMatchObject([
    { frame: expect.anything() },
    { outcome: 'superseded' },
  ]);
});

test("the author's limits apply", async () => {
  const studio = await openHost();
  await studio.request('settings/change', { limits: { time: 0.2 } });
  expect((await runner(studio)(endless)).diagnostics[0].message).toMatch(/time limit/);
});

test('an export holds unsaved text and only the columns that were used or kept', async () => {
  const { request, pick, elsewhere, read } = await openHost({ 'sub/a.fld': '1 +', 'sub/data.csv': data });
  const document = { path: 'sub/a.fld', buffers: { 'sub/a.fld': total } };
  expect(await request('export/plan', document)).toMatchObject({
    data: [
      {
        file: 'data.csv',
        rows: 2,
        columns: [
          { name: 'x', used: true },
          { name: 'secret', used: false },
        ],
      },
    ],
    sources: ['a.fld'],
    suggested: 'sub/a.html',
  });
  const { path: to } = await pick('export', join(elsewhere, 'page.html'));
  const { bytes } = await request('export/write', { ...document, source: true, keep: [], to });
  expect(readFileSync(to)).toHaveLength(bytes);
  expect(readFileSync(to, 'utf8')).not.toContain('swordfish');
  await request('export/write', {
    ...document,
    source: true,
    keep: [{ file: 'data.csv', column: 'secret' }],
    to: 'a.html',
  });
  expect(read('a.html')).toContain('swordfish');

  const refused = (words) => ({ code: 'refused', message: expect.stringContaining(words) });
  const options = { source: true, keep: [] };
  await expect(request('export/write', { ...document, ...options, buffers: {}, to })).rejects.toMatchObject(
    refused('line 1'),
  );
  await expect(request('export/write', { ...document, ...options, to: 'sub/data.csv' })).rejects.toMatchObject(
    refused('own files'),
  );
});

test('a dropped data file is copied once, under a free name, with a line that loads it', async () => {
  const studio = await openHost({ 'sub/2024 Sales.csv': 'x\n9\n' });
  const drop = (name, taken = []) =>
    studio.request('data/import', { name, bytes: new TextEncoder().encode(data), document: 'sub/a.fld', taken });
  const line = 'def data_2024_sales_2: load_csv("2024 Sales-2.csv")';
  expect(await drop('2024 Sales.csv')).toEqual({ path: 'sub/2024 Sales-2.csv', name: 'data_2024_sales_2', line });
  expect((await drop('../../2024 Sales.csv')).line).toBe(line);
  expect((await drop('sum.csv', ['sum_data'])).name).toBe('sum_data_2');
  await expect(drop('notes.docx')).rejects.toMatchObject({ code: 'refused' });
  expect(outputOf(await runner(studio, 'sub/a.fld')(`${line}\nlength(data_2024_sales_2)`))).toBe('2');
});

test('a first document is written beside its data, and never over another', async () => {
  const studio = await openHost();
  writeFileSync(join(studio.elsewhere, 'sales.csv'), data);
  writeFileSync(join(studio.elsewhere, 'sales.fld'), 'mine');
  const picked = await studio.pick('open-data', join(studio.elsewhere, 'sales.csv'));
  const { path } = await studio.request('data/start', { path: picked.path });
  const { file } = await studio.request('session/open', { path });
  expect(file).toBe('sales-2.fld');
  expect(outputOf(await runner(studio, file)())).toContain('BarChart');
});
