import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { headwater, projectRoot } from '../support/command.ts';

const folder = join(projectRoot, 'samples/convolution');
const graph = (...args: string[]) => headwater(['graph', 'convolution.fld', ...args], folder);
const cell = ['--select', 'out(0)[1][2,2]'];

test('headwater graph prints the same picture as DOT and as JSON', async () => {
  const [dot, json] = await Promise.all([graph(...cell), graph(...cell, '--json')]);
  const { version, nodes, edges, groups } = JSON.parse(json.stdout);
  expect([dot.status, json.status, version]).toEqual([0, 0, 1]);
  expect(groups.map(({ title }) => title)).toEqual(['image', 'kernel', 'weighted #12', 'Output']);
  expect(nodes.at(-1)).toMatchObject({ label: '9', operation: 'quot', source: { file: 'convolution.fld' } });
  expect(dot.stdout.match(/"\w+" -> "\w+"/g)).toEqual(edges.map(({ from, to }) => `"${from}" -> "${to}"`));
  expect(dot.stdout + json.stdout).not.toContain(projectRoot);
});

test('--raw prints every vertex, and --edges follows only some kinds of edge', async () => {
  const raw = async (...args: string[]) =>
    JSON.parse((await graph(...cell, '--raw', '--format', 'json', ...args)).stdout);
  const [all, operands] = await Promise.all([raw(), raw('--edges', 'operand')]);
  expect(all.counts).toMatchObject({ drawn: all.nodes.length, bundled: 0, folded: 0 });
  expect(all.nodes.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['literal', 'closure', 'choice']));
  const ids = new Set(all.nodes.map(({ id }) => id));
  expect(all.edges.filter(({ from, to }) => !ids.has(from) || !ids.has(to))).toEqual([]);
  expect(new Set(all.edges.map(({ kind }) => kind)).size).toBe(3);
  expect(new Set(operands.edges.map(({ kind }) => kind))).toEqual(new Set(['operand']));
});

test('a wrong call says what to change', async () => {
  for (const [args, message] of [
    [['--select', 'nothing'], 'There is nothing at the path nothing.'],
    [['--edges', 'operands'], 'operand, control, consulted'],
    [['--nodes', '0'], 'from 1 to 2000'],
    [['--format', 'png'], 'dot, json'],
  ]) {
    expect(await graph(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  }
});
