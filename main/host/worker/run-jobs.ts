import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { layoutFileOf } from '../../../common/layout.ts';
import {
  type FinishedRun,
  type Probe,
  type RunQueries,
  type RunQuery,
  StudioFailure,
} from '../../../common/studio/index.ts';
import { typesetSnapshot } from '../../export/prose/index.ts';
import { RunFault, release, takeSnapshot } from '../../runtime/index.ts';
import { type HeldRun, runQueries } from '../run-queries.ts';
import { type Framed, framed, type Interrupted } from './protocol.ts';
import { type DocumentJob, studioRun } from './studio-run.ts';

const mostLogLines = 300;
const longestLogLine = 2000;

/** The last run that gave a snapshot. Its raw graph never leaves this worker. */
let held: HeldRun | undefined;

/** Gives the run that was held before. */
function hold(next: HeldRun): HeldRun | undefined {
  const before = held;
  held = next;
  return before;
}

function readImage(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** `files` are the absolute paths on disk that the result depends on. Undefined if it was cancelled. */
export function run(
  job: DocumentJob & { id: number; probes?: Probe[] },
  interrupted: Interrupted,
): (Framed<FinishedRun> & { files: string[] }) | undefined {
  const began = performance.now();
  const { root, path, id, probes } = job;
  const log: string[] = [];
  let logged = 0;
  const keepLine = (line: string) => ++logged <= mostLogLines && log.push(line.slice(0, longestLogLine));
  const result = studioRun(job, { probes, interrupted, log: keepLine });
  if (logged > mostLogLines) log.push(`… and ${(logged - mostLogLines).toLocaleString('en')} more`);
  const { diagnostics, sources } = result;
  const files = [path, layoutFileOf(path), ...result.files];
  let next: HeldRun | undefined;
  try {
    if (result.run && !interrupted()) next = { id, job, sources, run: result.run, taken: takeSnapshot(result.run) };
  } catch (error) {
    if (!(error instanceof RunFault)) throw error;
    diagnostics.unshift(error.diagnostic);
  }
  if (interrupted()) {
    if (result.run) release(result.run);
    return undefined;
  }
  if (next) {
    typesetSnapshot(next.taken.data, (source, image) => {
      const file = resolve(root, dirname(path), dirname(source), image);
      files.push(file);
      return readImage(file);
    });
  }
  const reply = framed<FinishedRun>({
    outcome: 'finished',
    run: id,
    snapshot: next?.taken.data ?? null,
    diagnostics,
    layout: result.layoutState,
    parsed: result.parsed,
    log,
    milliseconds: Math.round(performance.now() - began),
  });
  // The page never sees a cancelled run, and goes on asking about the one before.
  const superseded = next && !interrupted() ? hold(next) : next;
  if (superseded) release(superseded.run);
  return { ...reply, files: [...new Set(files.map((file) => resolve(root, file)))] };
}

export function query({ name, request }: { name: keyof RunQueries; request: RunQuery }, interrupted: Interrupted) {
  if (held?.id !== request.run) throw new StudioFailure('stale', 'The document has been run again since.');
  const answer = runQueries[name] as (request: RunQuery, held: HeldRun, interrupted: Interrupted) => unknown;
  return framed(answer(request, held, interrupted));
}
