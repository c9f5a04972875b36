import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { headwater, projectRoot, startHeadwater } from '../support/command.ts';
import { temporaryFolder } from '../support/export.ts';

const folder = temporaryFolder({
  'sales.csv': 'region,units\nNorth,3\nSouth,4\nNorth,5\n',
  'sales.fld': `def sales: load_csv("sales.csv")
def rate: 2
def north: @doc(f"""Units sold in the {"North"}""") sum([row.units for row in sales if row.region == "North"])
{ north: north * rate, label: "a\\"b" }
`,
  'rates.fld': 'def low: 1\ndef high: 2\nlow + high\n',
  'rates.layout.json': '{ "version": 1, "inputs": ["low"] }',
  'damaged.fld': '1\n',
  'damaged.layout.json': '{ "version": 1,',
  'parts/typo.fld': 'def total: 1\ntotl + 1\n',
  'module.fld': 'def one: 1\n',
  'divides.fld': 'def zero: 0\n1 / zero\n',
  'logs.fld': 'debug_log(1 + 1) * 3\n',
  'long.fld': '[1 .. 200000]\n',
});
const run = (...args: string[]) => headwater(args, folder);
const traces = async (...args: string[]) => JSON.parse((await run('trace', '--json', ...args)).stdout).traces;

test('run prints the output, and nothing else on standard output', async () => {
  expect(await run('run', 'sales.fld')).toEqual({ status: 0, stdout: '{ north: 16, label: "a\\"b" }\n', stderr: '' });
  expect(JSON.parse((await run('run', 'sales.fld', '--json')).stdout)).toEqual({ value: { north: 16, label: 'a"b' } });
  expect(await run('run', 'logs.fld')).toEqual({ status: 0, stdout: '6\n', stderr: expect.stringContaining('2') });
});

test('trace says where a value comes from and where it goes', async () => {
  expect((await run('trace', 'sales.fld', '--select', 'out.north')).stdout).toBe(`out.north = 16
  contributed:
    sales[0].units = 3
    sales[2].units = 5
  consulted:
    sales[0].region = "North"
    sales[1].region = "South"
    sales[2].region = "North"
  intermediates:
    @north#0 = 8
      Units sold in the North
`);
  const found = await traces('sales.fld', '--select', 'sales[0].units', '--select', 'sales[1].units');
  expect(found['sales[0].units'].affects).toEqual(['out.north']);
  expect(found['sales[1].units'].affects).toEqual([]);
  expect(Object.keys(await traces('sales.fld'))).toEqual(['out.north', 'out.label']);
});

test('the layout replaces the inputs, and --input replaces those of the layout', async () => {
  expect((await traces('sales.fld', '--input', 'rate'))['out.north'].contributed).toEqual(['rate']);
  expect((await traces('rates.fld')).out.contributed).toEqual(['low']);
  expect((await traces('rates.fld', '--input', 'high')).out.contributed).toEqual(['high']);
  const { status, stderr } = await run('trace', 'damaged.fld');
  expect(status).toBe(0);
  expect(stderr).toMatch(/^damaged\.layout\.json:1:\d+: warning: The layout file is damaged/);
});

test('check reports faults from the current folder, and runs nothing', async () => {
  const { status, stdout, stderr } = await run('check', 'parts/typo.fld');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^parts.typo\.fld:2:1: error: .*totl.*\n2 \| totl \+ 1\n {2}\| \^{4}\nhint: .*total/);
  for (const file of ['divides.fld', 'module.fld']) {
    expect(await run('check', file)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(await run('run', file)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('error: ') });
  }
});

const wrongCalls: [args: string, message: string][] = [
  ['', 'Usage: headwater'],
  ['rnu sales.fld', 'Did you mean run?'],
  ['run', "missing required argument 'FILE'"],
  ['run sales.fld rates.fld', 'too many arguments'],
  ['run sales.fld --jsno', 'Did you mean --json?'],
  ['run sales', 'Did you mean sales.fld?'],
  ['run parts', 'parts is a folder'],
  ['run sales.csv', 'headwater new --data sales.csv'],
  ['run sales.fld --input nothing', '`nothing` is named as an input'],
  ['run sales.fld --max-time soon', 'a number above 0'],
  ['run sales.fld --max-depth 1.5', 'a whole number above 0'],
  ['trace sales.fld --select out.south', 'out has the keys north, label.'],
  ['trace sales.fld --select sales[3]', 'items [0] to [2]'],
  ['trace sales.fld --select rate', 'the output or an input: out, sales.'],
  ['export sales.fld', '--output'],
  ['studio --port 70000', 'from 0 to 65535'],
];

test('a wrong call exits with 2 and says what to change', async () => {
  for (const [args, message] of wrongCalls) {
    const outcome = await run(...args.split(' ').filter(Boolean));
    expect.soft(outcome, args).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  }
});

test('--version is that of the package, and the manual has every option that --help has', async () => {
  const { version } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  expect(await run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  const manual = readFileSync(join(projectRoot, 'docs/cli.md'), 'utf8');
  const commands = (await run('--help')).stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm) ?? [];
  expect(commands).toEqual(expect.arrayContaining(['studio', 'new', 'run', 'trace', 'check', 'export']));
  for (const command of commands) {
    const { status, stdout } = await run(command, '--help');
    expect(status).toBe(0);
    expect(manual).toContain(`headwater ${command}`);
    for (const option of stdout.match(/--[a-z-]+/g) ?? []) expect(manual).toContain(option);
  }
});

test('a reader that closes the pipe early ends the command quietly', async () => {
  const { child, ended } = startHeadwater(['run', 'long.fld'], folder);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test('long output arrives whole', async () => {
  const { value } = JSON.parse((await run('run', 'long.fld', '--json')).stdout);
  expect([value.length, value.at(-1)]).toEqual([200000, 200000]);
});

test('new starts a document that runs, from data or from nothing, and never replaces one', async () => {
  const empty = temporaryFolder({ 'data/my rain.csv': 'town,mm\nAyr,96\nEly,47\n', 'bad.csv': 'a,b\n"1,2\n' });
  const call = (...args: string[]) => headwater(args, empty);
  expect((await call('new', 'report')).stdout).toContain('headwater studio report.fld');
  expect(await call('run', 'report.fld')).toMatchObject({ status: 0, stderr: '' });
  expect(await call('new', 'report.fld')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already exists'),
  });

  await call('new', 'pages/rain', '--data', 'data/my rain.csv');
  expect((await call('run', 'pages/rain.fld')).stdout).toContain('"Ayr"');
  expect((await call('new', 'data/my rain.csv')).stdout).toContain('headwater studio "data/my rain.fld"');

  expect(await call('new', '--data', 'bad.csv')).toMatchObject({ status: 1, stderr: expect.stringContaining('quote') });
  expect((await call('run', 'bad.fld')).stderr).toContain('There is no file');
});
