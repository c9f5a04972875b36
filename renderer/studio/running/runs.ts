import { batch, effect, untracked } from '@preact/signals';
import { Snapshot } from '../../../common/snapshot/index.ts';
import type { Buffers, FinishedRun, Probe } from '../../../common/studio/index.ts';
import { host } from '../state/host.ts';
import { messageOf } from '../state/notices.ts';
import { clearProbes, probes } from '../state/probes.ts';
import { documentPath, findings, goodRun, layoutState, log, runStatus, stale, type Texts } from '../state/run.ts';
import { buffers, unsavedTexts } from '../state/tabs.ts';

interface Job {
  path: string;
  unsaved: Buffers;
  texts: Texts;
  probes: readonly Probe[];
}

/** The job asked for last, which may still be waiting for a pause in the typing. */
let latest: Job | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let lastCost = 0;

/** An output that arrived after a later edit. The host answers queries about it, so it is shown if that edit fails. */
let overtaken: { job: Job; run: FinishedRun } | undefined;

/** A quick document runs on every keystroke. A slow one waits for a pause, so that drawing it never stalls typing. */
const pause = (): number => Math.min(400, Math.max(10, lastCost / 2));

function presentJob(): Job | undefined {
  const path = documentPath.value;
  const texts = new Map(buffers.value.map((buffer) => [buffer.path, buffer.text.value]));
  return path === undefined ? undefined : { path, texts, unsaved: unsavedTexts(), probes: probes.value };
}

/** Saving, and opening or closing a saved file, change a job but not what it computes. */
function differs(a: Job, b: Job): boolean {
  const changed = (from: Job, to: Job) =>
    [...from.texts].some(([path, text]) =>
      to.texts.has(path) ? to.texts.get(path) !== text : Object.hasOwn(from.unsaved, path),
    );
  return a.path !== b.path || a.probes !== b.probes || changed(a, b) || changed(b, a);
}

function showOutput({ path, texts, probes }: Job, { run, snapshot }: FinishedRun): void {
  if (snapshot) goodRun.value = { id: run, path, snapshot: new Snapshot(snapshot), texts, probes };
}

function showOvertaken(): void {
  if (overtaken && overtaken.job.path === documentPath.peek()) showOutput(overtaken.job, overtaken.run);
  overtaken = undefined;
}

function finish(job: Job, run: FinishedRun): void {
  batch(() => {
    if (run.snapshot) overtaken = { job, run };
    showOvertaken();
    stale.value = !run.snapshot;
    findings.value = { diagnostics: run.diagnostics, texts: job.texts };
    layoutState.value = run.layout;
    log.value = run.log ?? [];
    runStatus.value = { state: 'finished', milliseconds: run.milliseconds };
  });
}

function giveUp(status: typeof runStatus.value): void {
  batch(() => {
    showOvertaken();
    stale.value = true;
    runStatus.value = status;
  });
}

async function start(job: Job): Promise<void> {
  const began = performance.now();
  try {
    const result = await host.request('run/start', { path: job.path, buffers: job.unsaved, probes: [...job.probes] });
    if (result.outcome !== 'finished') return;
    if (job === latest) finish(job, result);
    else if (result.snapshot) overtaken = { job, run: result };
    if (result.snapshot && result.parsed.length === 0) lastCost = performance.now() - began;
  } catch (error) {
    if (job === latest) giveUp({ state: 'failed', message: messageOf(error) });
  }
}

function schedule(job: Job, delay: number): void {
  latest = job;
  clearTimeout(timer);
  timer = setTimeout(start, delay, job);
  if (runStatus.peek().state !== 'running') runStatus.value = { state: 'running' };
}

export function runAgain(): void {
  const job = untracked(presentJob);
  if (job) schedule(job, 0);
}

export async function stopRun(): Promise<void> {
  clearTimeout(timer);
  latest &&= { ...latest };
  giveUp({ state: 'stopped' });
  await host.request('run/stop');
}

function forgetDocument(): void {
  if (runStatus.peek().state === 'running' && documentPath.peek() === undefined) {
    host.request('run/stop').catch(() => undefined);
  }
  clearTimeout(timer);
  latest = undefined;
  overtaken = undefined;
  lastCost = 0;
  batch(() => {
    clearProbes();
    goodRun.value = undefined;
    stale.value = false;
    findings.value = { diagnostics: [], texts: new Map() };
    layoutState.value = { status: 'absent' };
    log.value = [];
    runStatus.value = { state: 'idle' };
  });
}

/** Runs the document whenever its text, or a file that it reads, changes. */
export function runOnChanges(): void {
  effect(() => {
    if (documentPath.value !== latest?.path) untracked(forgetDocument);
    const job = presentJob();
    if (job && (!latest || differs(job, latest))) schedule(job, latest ? pause() : 0);
  });
  host.on('run-outdated', ({ path }) => path === documentPath.peek() && runAgain());
  host.on('run-progress', ({ path, ...progress }) => {
    if (path === documentPath.peek() && runStatus.peek().state === 'running') {
      runStatus.value = { state: 'running', progress };
    }
  });
}
