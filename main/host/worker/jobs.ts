import { loadLine, preview, starter } from './data-jobs.ts';
import { ask } from './editor-jobs.ts';
import { planExport, writeExport } from './export-jobs.ts';
import { query, run } from './run-jobs.ts';

/** All that a worker can do. Each job is a synchronous `(input, interrupted) => output` on plain data. */
export const jobs = { run, query, planExport, writeExport, preview, starter, loadLine, ask };

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;
