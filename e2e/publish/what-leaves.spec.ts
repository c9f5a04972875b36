import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Snapshot, valueJson } from '../../common/snapshot/index.ts';
import { unpackSnapshot } from '../../common/snapshot/unpack.ts';
import { headwater } from '../support/command.ts';
import { cell, expect, expectHighlights, exportDocument, temporaryFolder, test } from '../support/export.ts';
import { contentsOf } from './contents.ts';

const files = {
  'staff.csv': `surname,team,hours,salary
Quillfeather,Ops,30,91234.56
Thistlewood,Ops,12,87654.32
Marrowbone,Lab,7,76543.21
`,
};
const load = 'def staff: load_csv("staff.csv")\n';
const source = `${load}# A private remark.\ndef secret_weight: 1\nsum([p.hours * secret_weight for p in staff if p.team == "Ops"])\n`;

async function snapshotOf(file: string): Promise<Snapshot> {
  const [, packed = ''] = /id="headwater-snapshot">([^<]*)/.exec(readFileSync(file, 'utf8')) ?? [];
  return new Snapshot(await unpackSnapshot(new Uint8Array(Buffer.from(packed, 'base64'))));
}

async function expectNoSalaryOrSurname(file: string) {
  expect(contentsOf(file)).not.toMatch(/Quillfeather|Thistlewood|Marrowbone|91,?234/);
  // Numbers are not stored as text.
  const { value } = (await snapshotOf(file)).data.vertices;
  expect(value.filter((number) => number > 70_000 && number < 100_000)).toHaveLength(0);
}

test('columns that nothing used or consulted are listed, and left out', async ({ page, openExport }) => {
  const { file, report } = await openExport({ source, files });
  expect(report).toContain(
    '  source: main.fld\n  data: staff.csv, 3 rows\n    embedded: team, hours\n    left out: surname, salary\n',
  );
  await expectNoSalaryOrSurname(file);
  await cell(page, 'out').click();
  await expect(cell(page, 'staff[1].hours')).toHaveAttribute('data-persistent', 'contributed');
  await expect(cell(page, 'staff[1].team')).toHaveAttribute('data-persistent', 'consulted');
});

const indirect = {
  'a filtered list that is an input': `${load}@input\ndef ops: [p for p in staff if p.team == "Ops"]\nsum([p.hours for p in ops])`,
  'a file loaded inside an expression': 'sum([p.hours for p in load_csv("staff.csv")])',
  'rows that were sorted and grouped': `${load}[length(g.rows) for g in group_on(lambda p: p.team, sort_by(lambda p: p.hours, staff))]`,
  'a value that was computed and dropped': `${load}def pay: [p.salary + 1 for p in staff]\nlength(staff)`,
  'a documented value that nothing used': `${load}def pay: @doc(f"""Pay""") [p.salary for p in staff]\nlength(staff)`,
  'documented rows of which one column was used': `${load}def ops: @doc(f"""Ops""") [p for p in staff if p.team == "Ops"]\nsum([p.hours for p in ops])`,
  'a table that shows other columns': `${load}Table({ rows: staff, columns: ["team", "hours"] })`,
};
for (const [name, source] of Object.entries(indirect)) {
  test(`an unused column does not leave by way of ${name}`, async () => {
    await expectNoSalaryOrSurname((await exportDocument({ source, files })).file);
  });
}

test('the fields of JSON records are left out as columns are', async () => {
  const people = [{ surname: 'Quillfeather', hours: 3, pay: { salary: 91234.56 }, notes: ['Thistlewood'] }];
  const { file, report } = await exportDocument({
    source: 'def staff: load_json("staff.json")\nsum([p.hours for p in staff.people])',
    files: { 'staff.json': JSON.stringify({ people, author: 'Marrowbone' }) },
  });
  expect(report).toMatch(/left out: .*surname/);
  await expectNoSalaryOrSurname(file);
});

test('the author can keep columns', async () => {
  const firstRow = async (...flags: string[]) => {
    const snapshot = await snapshotOf((await exportDocument({ source, files, flags })).file);
    return JSON.parse(valueJson(snapshot, snapshot.inputs[0].place))[0];
  };
  expect(await firstRow('--keep', 'surname')).toEqual({ surname: 'Quillfeather', team: 'Ops', hours: 30 });
  expect(await firstRow('--keep', 'staff.csv:salary')).toEqual({ team: 'Ops', hours: 30, salary: 91234.56 });
  expect(Object.keys(await firstRow('--keep-all'))).toEqual(['surname', 'team', 'hours', 'salary']);
  await expect(firstRow('--keep', 'wage')).rejects.toThrow(
    /ended with 2.*staff\.csv has surname, team, hours, salary/s,
  );
});

test('a layout that needs a left-out column gets a warning, and does not bring the column back', async () => {
  const layout = { version: 1, tables: { staff: { sort: { column: 'salary' } } } };
  const { file, report } = await exportDocument({ source, files, layout });
  expect(report).toContain('warning: The layout uses the column "salary", which is left out.');
  await expectNoSalaryOrSurname(file);
});

test('readers get the source, unless --no-source', async ({ page, openExport }) => {
  await openExport({ source, files });
  await page.getByRole('button', { name: 'Source' }).click();
  await expect(page.getByRole('dialog')).toContainText('# A private remark.');

  const { file, report } = await openExport({ source, files, flags: ['--no-source'] });
  expect(report).toContain('source: left out');
  expect(contentsOf(file)).not.toMatch(/private remark|secret_weight|load_csv\("staff/);
  await expect(page.getByRole('button', { name: 'Source' })).toHaveCount(0);
  await cell(page, 'out').click();
  await expect(cell(page, 'staff[0].hours')).toHaveAttribute('data-persistent', 'contributed');
});

test('no absolute path is written, even when the author spells one out', async ({ page, openExport }) => {
  const elsewhere = temporaryFolder({ ...files, 'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>' });
  const spelled = elsewhere.replaceAll('\\', '/');
  const folder = temporaryFolder({
    'parts/hours.fld': `def folder: "${spelled}"\ndef staff: load_csv(folder ++ "/staff.csv")\n`,
    'main.fld': `import parts.hours
def again: load_csv("${spelled}/staff.csv")
[staff[0].hours + again[0].hours, f"""![dot](${spelled}/dot.svg) ![gone](${spelled}/gone.png) {folder}""", "/tmp"]`,
  });
  const file = join(folder, 'page.html');
  expect((await headwater(['export', join(folder, 'main.fld'), '-o', file], elsewhere)).status).toBe(0);
  const contents = contentsOf(file);
  for (const name of [basename(elsewhere), basename(folder), 'node_modules']) expect(contents).not.toContain(name);

  await openExport({ file, url: pathToFileURL(file).href, report: '' });
  await expect(cell(page, 'out[2]')).toContainText('/tmp');
  await cell(page, 'out[0]').click();
  await expectHighlights(page, { selected: ['out[0]'], contributed: ['staff[0].hours', 'again[0].hours'] });
});
