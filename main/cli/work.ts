// Does the job that the worker was given. A job's code is set up only when it is the one asked for.
import { readFileSync } from 'node:fs';
import { Reported } from './document.ts';
import { describeFailure, exitStatus } from './faults.ts';
import type { Assignment, Jobs } from './jobs.ts';
import { report, warn } from './output.ts';

const jobs: { [Name in keyof Jobs]: () => Promise<(job: Jobs[Name]) => void> } = {
  run: async () => (await import('./run.ts')).run,
  trace: async () => (await import('./trace.ts')).trace,
  graph: async () => (await import('./graph.ts')).graph,
  check: async () => (await import('./check.ts')).check,
  export: async () => (await import('./export.ts')).exportPage,
  new: async () => (await import('./new.ts')).newDocument,
};

async function work<Name extends keyof Jobs>({ name, job }: Assignment<Name>): Promise<number> {
  try {
    (await jobs[name]())(job);
    return exitStatus.done;
  } catch (error) {
    if (error instanceof Reported) return exitStatus.fault;
    const { text, status } = describeFailure(error);
    warn(text);
    return status;
  }
}

work(JSON.parse(readFileSync(0, 'utf8'))).then((status) => report({ kind: 'done', status }));
