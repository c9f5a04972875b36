import type { Diagnostic, Span } from '../diagnostic.ts';
import type { Layout } from '../layout.ts';
import type { SnapshotData } from '../snapshot/index.ts';
import type { GraphQueries } from './graph.ts';

/** Unsaved text by path, read in place of the disk. An untitled document is a path that only this holds. */
export type Buffers = Record<string, string>;

export interface DocumentRequest {
  path: string;
  buffers: Buffers;
}

/** An expression to show as an intermediate although it has no `@doc`: one of its values, counted from 0. */
export interface Probe {
  span: Span;
  occurrence: number;
}

export type LayoutState =
  | { status: 'absent' }
  | { status: 'read'; layout: Layout }
  /** Damaged, or from a newer version. It is never overwritten. */
  | { status: 'unusable'; message: string };

export interface FinishedRun {
  outcome: 'finished';
  /** Names this run in the queries on it. */
  run: number;
  /** Typeset. Null if there is an error, which a file without an output is. */
  snapshot: SnapshotData | null;
  diagnostics: Diagnostic[];
  layout: LayoutState;
  /** The data files that this run had to read and parse, the others being unchanged since an earlier run. */
  parsed: string[];
  /** What `debug_log` wrote, cut short if there is much. */
  log: string[];
  milliseconds: number;
}

/** `superseded` by a later `run/start`, or `stopped` by `run/stop`. A crash is a finished run with an error. */
export type RunResult = FinishedRun | { outcome: 'superseded' | 'stopped' };

export interface ExportOptions {
  source: boolean;
  /** Unused columns to embed all the same. */
  keep: { file: string; column: string }[];
}

/** What an export would embed. The files that it lists are relative to the document's folder. */
export interface ExportPlan {
  title: string;
  data: { file: string; rows: number; columns: { name: string; used: boolean }[] }[];
  /** The source files, embedded unless `source` is false. */
  sources: string[];
  /** The images that its paragraphs embed. */
  images: string[];
  /** Where to offer to write it. */
  suggested: string;
}

export interface RunRequests {
  /** Ends this page's run in progress, if there is one. The client adds `serial`, so that the latest always wins. */
  'run/start': (request: DocumentRequest & { probes?: Probe[]; serial?: number }) => RunResult;
  'run/stop': (request: null) => null;
  'layout/read': (request: { document: string }) => LayoutState;
  /** Fails with `refused` if the present file is unusable. */
  'layout/write': (request: { document: string; layout: Layout }) => { path: string };
  /** Both fail with `refused` if the document has an error. */
  'export/plan': (request: DocumentRequest) => ExportPlan;
  /** `to` is a path in the folder, or the path of a `Place` picked to `export`. */
  'export/write': (request: DocumentRequest & ExportOptions & { to: string }) => { label: string; bytes: number };
}

/** A question about the last run that gave a snapshot. Asked of any other run, it fails with `stale`. */
export interface RunQuery {
  run: number;
}

export interface ExpressionValues {
  /** The smallest expression that encloses the span asked about. */
  span: Span;
  count: number;
  /** The first few, by occurrence. */
  values: string[];
}

/** Answered by the evaluation worker. Extend this with an interface, and add its handlers in main/host/run-queries.ts. */
export interface RunQueries extends GraphQueries {
  /** The source that contributed to some of the snapshot's places. */
  'run/sources': (request: RunQuery & { places: number[] }) => Span[];
  /** The values that the expression at `span` took. */
  'run/values': (request: RunQuery & { span: Span }) => ExpressionValues | null;
}

export interface RunEvents {
  /** A few times a second, once a run has lasted long enough to notice. */
  'run-progress': { path: string; milliseconds: number; vertices: number };
  /** A file that the last run read, or looked for, has changed on disk: run `path` again. */
  'run-outdated': { path: string };
}
