import type { RequestOf, ResponseOf, RunQueries } from '../../common/studio/index.ts';
import { contributingSpans, type Run, release, type TakenSnapshot } from '../runtime/index.ts';
import { graphQueries } from './graph-queries.ts';
import type { Interrupted } from './worker/protocol.ts';
import { type DocumentJob, studioRun } from './worker/studio-run.ts';

/** The run that the page is showing. A query may keep what it works out in a `WeakMap` keyed by this. */
export interface HeldRun {
  id: number;
  job: DocumentJob;
  sources: ReadonlyMap<string, string>;
  run: Run;
  taken: TakenSnapshot;
}

type Answers = {
  [Name in keyof RunQueries]: (request: RequestOf<Name>, held: HeldRun, interrupted: Interrupted) => ResponseOf<Name>;
};

/** These run in the evaluation worker. A new one needs its type in `RunQueries`, and a line in handlers/queries.ts. */
export const runQueries: Answers = {
  ...graphQueries,

  'run/sources': ({ places }, { run, taken }) => contributingSpans(run, taken, places),

  // Recording every expression's values would slow every run, so the same text is run again, watching this one.
  'run/values': ({ span }, { job, sources }, interrupted) => {
    const buffers = { ...job.buffers, ...Object.fromEntries(sources) };
    const { run, watched } = studioRun({ ...job, buffers }, { watch: span, interrupted });
    if (run) release(run);
    return watched ?? null;
  },
};
