import { computed, signal } from '@preact/signals';
import type { Diagnostic } from '../../../common/diagnostic.ts';
import type { Snapshot } from '../../../common/snapshot/index.ts';
import type { LayoutState, Probe } from '../../../common/studio/index.ts';

/** The text of every open buffer when a run began. The run's spans index these, or the disk for any other file. */
export type Texts = ReadonlyMap<string, string>;

export interface GoodRun {
  /** The `run` of a query. */
  id: number;
  path: string;
  snapshot: Snapshot;
  texts: Texts;
  probes: readonly Probe[];
}

export type RunStatus =
  | { state: 'idle' }
  | { state: 'running'; progress?: { milliseconds: number; vertices: number } }
  | { state: 'finished'; milliseconds: number }
  | { state: 'stopped' }
  /** The host could not be asked. */
  | { state: 'failed'; message: string };

/** The document that is run and shown. It stays while the active tab is a module or a data file. */
export const documentPath = signal<string | undefined>(undefined);

/** The last run of `documentPath` that gave an output. */
export const goodRun = signal<GoodRun | undefined>(undefined);

export interface Findings {
  diagnostics: readonly Diagnostic[];
  texts: Texts;
}

/** What the last finished run found, in any file. */
export const findings = signal<Findings>({ diagnostics: [], texts: new Map() });

/** The faults of the active file if the document does not import it, so that no run reports them. */
export const strayFindings = signal<Findings>({ diagnostics: [], texts: new Map() });

/** Both together. */
export const problems = computed<Findings>(() => {
  const [run, stray] = [findings.value, strayFindings.value];
  if (stray.diagnostics.length === 0) return run;
  return { diagnostics: [...run.diagnostics, ...stray.diagnostics], texts: new Map([...run.texts, ...stray.texts]) };
});

/** What `debug_log` wrote in the last finished run. */
export const log = signal<readonly string[]>([]);

export const layoutState = signal<LayoutState>({ status: 'absent' });

export const runStatus = signal<RunStatus>({ state: 'idle' });

/** Whether a run after `goodRun` has ended without an output. */
export const stale = signal(false);

export const errorsIn = ({ diagnostics }: Findings): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error');
