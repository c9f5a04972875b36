/** What passes between the command, which owns the terminal, and the worker process that does its job. */
import type { Limits } from '../../common/limits.ts';
import type { GraphJob } from './graph-options.ts';

export interface DocumentJob {
  /** As it was typed. */
  file: string;
  limits: Limits;
  inputs?: string[];
}

export interface Jobs {
  run: DocumentJob & { json: boolean };
  trace: DocumentJob & { json: boolean; select: string[] };
  graph: GraphJob;
  check: DocumentJob;
  export: DocumentJob & { output: string; source: boolean; keep: string[]; keepAll: boolean; dist: string };
  new: { file?: string; data?: string; limits: Limits };
}

/** As JSON on the worker's standard input. */
export interface Assignment<Name extends keyof Jobs = keyof Jobs> {
  name: Name;
  job: Jobs[Name];
}

/** One line of JSON each, on the worker's standard output. */
export type Report =
  | { kind: 'write'; stream: 'stdout' | 'stderr'; text: string }
  | { kind: 'progress'; activity: string }
  /** Absolute paths that the job read or looked for. */
  | { kind: 'files'; files: string[] }
  | { kind: 'done'; status: number };
