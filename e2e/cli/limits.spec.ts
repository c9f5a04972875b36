import { spawnSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { commandFile, headwater, startProgram } from '../support/command.ts';
import { temporaryFolder } from '../support/export.ts';

const nested = (depth: number) => `length(${'['.repeat(depth)}${']'.repeat(depth)})\n`;

const folder = temporaryFolder({
  'comment.fld': `# ${'x'.repeat(20_000)}\n1\n`,
  'nested.fld': nested(20),
  'very-nested.fld': nested(3000),
  'bottomless.fld': nested(50_000),
  'rows.csv': `n\n${'1\n'.repeat(10_000)}`,
  'loads.fld': 'length(load_csv("rows.csv"))\n',
  'recurses.fld': 'def count(n): 0 if n == 0 else 1 + count(n - 1)\ncount(5000)\n',
  'grows.fld': 'sum([n * n for n in [1 .. 200000]]) > 0\n',
  'slow.fld': 'def fib(n): n if n < 2 else fib(n - 1) + fib(n - 2)\nfib(90)\n',
  'objects.json': `[${'{},'.repeat(7_000_000)}{}]`,
  'objects.fld': 'length(load_json("objects.json"))\n',
});
const run = (...args: string[]) => headwater(['run', ...args], folder);

function expectRefusal({ status, stderr }: { status: number | null; stderr: string }, limit: string) {
  expect(stderr).toMatch(/^[\w-]+\.fld:\d+:\d+: error: /);
  expect(stderr).toContain(`--max-${limit}`);
  expect(stderr).not.toMatch(/FATAL|RangeError|\n\s+at /);
  expect(status).toBe(1);
}

for (const [limit, low, file] of [
  ['source', '0.01', 'comment.fld'],
  ['nesting', '10', 'nested.fld'],
  ['data', '0.01', 'loads.fld'],
  ['depth', '1_000', 'recurses.fld'],
  ['memory', '1', 'grows.fld'],
]) {
  test(`--max-${limit} refuses a document that the default allows`, async () => {
    expect((await run(file)).status).toBe(0);
    expectRefusal(await run(file, `--max-${limit}`, low), limit);
  });
}

test('--max-time ends a long run', async () => {
  expectRefusal(await run('slow.fld', '--max-time', '0.05'), 'time');
});

test('a raised nesting limit is honoured as far as the stack allows, and then refused', async () => {
  expect(await run('very-nested.fld', '--max-nesting', '4000')).toEqual({ status: 0, stdout: '1\n', stderr: '' });
  const { status, stderr } = await run('bottomless.fld', '--max-nesting', '1000000');
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/^bottomless\.fld:1:\d+: error: /) });
});

test("running out of the engine's own heap ends in a message", async () => {
  expectRefusal(await run('objects.fld', '--max-memory', '1'), 'memory');
});

test('long work shows progress on a terminal, and erases it', async () => {
  const hasScript = spawnSync('script', ['--version']).status === 0;
  test.skip(!hasScript, "util-linux's `script`, which provides the terminal, is not installed.");
  const command = `"${process.execPath}" "${commandFile}" run slow.fld --max-time 1.5 --max-memory 8000`;
  const env = { ...process.env, TERM: 'xterm', NO_COLOR: '1', FORCE_COLOR: undefined };
  const { stdout } = await startProgram('script', ['-qec', command, '/dev/null'], folder, env).ended;
  const drawn = stdout.split('\r\x1b[K');
  expect(drawn.at(-2)).toMatch(/\d s {2}Running slow\.fld: [\d,]+ vertices$/);
  expect(drawn.at(-1)).toMatch(/^slow\.fld:\d+:\d+: error: /);
});
