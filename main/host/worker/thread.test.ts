import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { dist, eventually, openHost, temporaryFolder } from '../testing/open-host.ts';
import { Thread } from './thread.ts';

const unruly = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ name, shared }) => {
    Atomics.store(shared, 1, 1);
    if (name === 'deaf') for (;;);
    if (name === 'polite') while (!Atomics.load(shared, 0));
    if (name === 'throw') throw new Error('it broke');
    parentPort.postMessage({ output: threadId });
  });`;

function startThread(idleMilliseconds) {
  const thread = new Thread(join(temporaryFolder({ 'worker.cjs': unruly }), 'worker.cjs'), idleMilliseconds);
  onTestFinished(() => thread.stop());
  return thread;
}

test.each([
  ['polite', 600_000, true],
  ['deaf', 10, false],
])('a cancelled %s job, given %i ms, keeps its worker: %s', async (name, patience, isKept) => {
  const thread = startThread();
  const before = await thread.call('name');
  const job = thread.start(name);
  const next = thread.call('name');
  await eventually(() => expect(job.vertices()).toBe(1));
  job.cancel(patience);
  expect(await job.result).toBeUndefined();
  expect((await next) === before).toBe(isKept);
});

test('a crash fails its own job, and those waiting go to a new worker', async () => {
  const thread = startThread();
  const [before, crashed, after] = await Promise.allSettled(['name', 'throw', 'name'].map((name) => thread.call(name)));
  expect(crashed.reason.message).toContain('it broke');
  expect(after.value).toBeGreaterThan(before.value);
});

test('an idle worker is let go', async () => {
  const thread = startThread(1);
  const before = await thread.call('name');
  await new Promise((resolve) => thread.warm().on('exit', resolve));
  expect(await thread.call('name')).toBeGreaterThan(before);
});

test('a run that kills the worker ends with an error, and the next run works', async () => {
  const fragile = `
    require('node:worker_threads').parentPort.on('message', ({ input }) => input.path === 'fatal.fld' && process.exit(9));
    require(${JSON.stringify(join(dist, 'worker.cjs'))});`;
  const worker = join(temporaryFolder({ 'worker.cjs': fragile }), 'worker.cjs');
  const { request } = await openHost({ 'a.fld': '1' }, { worker });
  expect(await request('run/start', { path: 'fatal.fld', buffers: {} })).toMatchObject({
    outcome: 'finished',
    snapshot: null,
    diagnostics: [{ severity: 'error', message: expect.stringContaining('will be restarted') }],
  });
  expect((await request('run/start', { path: 'a.fld', buffers: {} })).snapshot).not.toBeNull();
});

test('requests under way when the host closes start no worker and no watch', async () => {
  const { request, host } = await openHost({ 'a.fld': '1' });
  const settings = await host.settings.read();
  const held = [];
  host.settings.read = () => new Promise((release) => held.push(release));
  const document = { path: 'a.fld', buffers: {} };
  const replies = [
    request('run/start', document),
    request('editor/ask', { ...document, question: { kind: 'outline' } }),
    request('export/plan', document),
  ];
  await eventually(() => expect(held).toHaveLength(3));
  await host.close();
  for (const release of held) release(settings);
  const refused = { reason: { code: 'disconnected' } };
  expect(await Promise.allSettled([...replies, request('files/tree')])).toMatchObject([
    { value: { outcome: 'stopped' } },
    refused,
    refused,
    refused,
  ]);
});
