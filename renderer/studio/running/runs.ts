import { batch, effect, untracked } from '@preact/signals';
import { Snapshot } from '../../../common/snapshot/index.ts';
import type { Buffers, FinishedRun, Probe } from '../../../common/studio/index.ts';
import { host } from '../state/host.ts';
import { messageOf } from '../state/notices.ts';
import { clearProbes, probes } from '../state/probes.ts';
import { documentPath, findings, goodRun, layoutState, log, runStatus, stale, type Texts } from '../state/run.ts';
import { buffers, unsavedTexts } from '../state/tabs.ts';
import { forgetDrawingTime, pauseInTyping, timeDrawing } from './pacing.ts';

interface Job {
  path: string;
  unsaved: Buffers;
  texts: Texts;
  probes: readonly Probe[];
}

/** The job asked for last. */
let latest: Job | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** The newest output, until it is drawn. The host answers queries about it, so it is shown even if a later edit fails. */
let unshown: { job: Job; run: FinishedRun } | undefined;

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
  if (goodRun.peek()) timeDrawing();
  if (snapshot) goodRun.value = { id: run, path, snapshot: new Snapshot(snapshot), texts, probes };
}

function showNewest(): void {
  if (unshown && unshown.job.path === documentPath.peek()) showOutput(unshown.job, unshown.run);
  unshown = undefined;
}

function finish(job: Job, run: FinishedRun): void {
  batch(() => {
    showNewest();
    stale.value = !run.snapshot;
    findings.value = { diagnostics: run.diagnostics, texts: job.texts };
    layoutState.value = run.layout;
    log.value = run.log;
    runStatus.value = { state: 'finished', milliseconds: run.milliseconds };
  });
}

function giveUp(status: typeof runStatus.value): void {
  batch(() => {
    showNewest();
    stale.value = true;
    runStatus.value = status;
  });
}

async function start(job: Job): Promise<void> {
  const began = performance.now();
  try {
    const result = await host.request('run/start', { path: job.path, buffers: job.unsaved, probes: [...job.probes] });
    if (result.outcome !== 'finished') return;
    const isNewest = job === latest || result.run > (unshown?.run.run ?? goodRun.peek()?.id ?? 0);
    if (result.snapshot && isNewest) unshown = { job, run: result };
    if (unshown) await pauseInTyping(began);
    if (job === latest) finish(job, result);
    // A large reply can arrive after the refusal of the edit that followed it.
    else if (runStatus.peek().state !== 'running') showNewest();
  } catch (error) {
    if (job === latest) giveUp({ state: 'failed', message: messageOf(error) });
  }
}

/** Changes made in one task, such as a rename across files, give one run. */
function schedule(job: Job): void {
  latest = job;
  clearTimeout(timer);
  timer = setTimeout(start, 0, job);
  if (runStatus.peek().state !== 'running') runStatus.value = { state: 'running' };
}

export function runAgain(): void {
  const job = untracked(presentJob);
  if (job) schedule(job);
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
  unshown = undefined;
  forgetDrawingTime();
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
    if (job && (!latest || differs(job, latest))) schedule(job);
  });
  host.on('run-outdated', ({ path }) => path === documentPath.peek() && runAgain());
  host.on('run-progress', ({ path, ...progress }) => {
    if (path === documentPath.peek() && runStatus.peek().state === 'running') {
      runStatus.value = { state: 'running', progress };
    }
  });
}
