import { resolve } from 'node:path';
import {
  type RequestOf,
  type ResponseOf,
  type RunQueries,
  type RunResult,
  StudioFailure,
} from '../../common/studio/index.ts';
import type { EventStream } from './event-stream.ts';
import { Dependencies } from './files/dependencies.ts';
import { readLayout } from './files/layout-state.ts';
import type { Framed, JobContext } from './worker/protocol.ts';
import { type Job, type Thread, WorkerCrash } from './worker/thread.ts';

const progressMilliseconds = 250;

/**
 * How long a cancelled job may take to notice. Parsing data cannot be interrupted, and is worth waiting for after an
 * edit, since the next run needs the result. An author who presses Stop wants the machine back.
 */
const patience = { superseded: 30_000, stopped: 2000 };

/** A browser allows few requests at once, so queries must not pile up behind a long run and keep Stop out. */
const queryWaitMilliseconds = 1500;

type RunRequest = RequestOf<'run/start'> & JobContext;
type Ending = 'superseded' | 'stopped';

/** One page's runs. Only the latest is ever worked on. */
export class Evaluation {
  private latest = 0;
  private current?: { job: Job<unknown>; ending: Ending };
  private yielding?: Job<unknown>;
  private readonly dependencies = new Dependencies();

  constructor(
    private readonly thread: Thread,
    private readonly events: EventStream,
  ) {}

  warm(): void {
    this.thread.warm();
  }

  async start(request: RunRequest): Promise<RunResult | Framed<RunResult>> {
    const { path, serial: id = this.latest + 1 } = request;
    if (id < this.latest) return { outcome: 'superseded' };
    this.latest = id;
    this.end('superseded');
    this.dependencies.begin();
    const began = performance.now();
    const elapsed = () => Math.round(performance.now() - began);
    const job = this.thread.start('run', { ...request, id });
    const current = { job, ending: 'stopped' as Ending };
    this.current = current;
    const report = () => this.events.emit('run-progress', { path, milliseconds: elapsed(), vertices: job.vertices() });
    const ticker = setInterval(report, progressMilliseconds);
    try {
      const output = await job.result;
      if (!output) return { outcome: current.ending };
      const unsaved = Object.entries(request.buffers).map(
        ([file, text]) => [resolve(request.root, file), text] as const,
      );
      this.dependencies.follow(output.files, new Map(unsaved), () => this.events.emit('run-outdated', { path }));
      return output;
    } catch (error) {
      if (!(error instanceof StudioFailure)) throw error;
      const span = { file: path, start: 0, end: 0 };
      const hint = error instanceof WorkerCrash ? 'Your text is safe. Edit it, or run it again.' : undefined;
      const diagnostics = [{ severity: 'error' as const, span, message: error.message, hint }];
      const layout = readLayout(request.root, path).state;
      return {
        outcome: 'finished',
        run: id,
        snapshot: null,
        diagnostics,
        layout,
        parsed: [],
        log: [],
        milliseconds: elapsed(),
      };
    } finally {
      clearInterval(ticker);
      if (this.current === current) this.current = undefined;
    }
  }

  stop(): void {
    this.end('stopped');
  }

  /** A query that `yields` may be long, so it gives way to the next such query and to any run. */
  async query<Name extends keyof RunQueries>(
    name: Name,
    request: RequestOf<Name>,
    { yields = false } = {},
  ): Promise<Framed<ResponseOf<Name>>> {
    if (this.current) await settledWithin(this.current.job.result, queryWaitMilliseconds);
    this.yielding?.cancel(patience.superseded);
    const job = this.thread.start('query', { name, request });
    this.yielding = yields ? job : undefined;
    const output = await job.result;
    if (!output) throw new StudioFailure('stale', 'A later request took the place of this one.');
    return output as Framed<ResponseOf<Name>>;
  }

  checkFiles(): void {
    this.dependencies.check();
  }

  /** For when the page moves to another folder. */
  forget(): void {
    this.end('superseded');
    this.dependencies.stop();
  }

  rest(): void {
    this.dependencies.stop();
    this.thread.stop();
  }

  private end(ending: Ending): void {
    this.yielding?.cancel(patience[ending]);
    if (!this.current) return;
    this.current.ending = ending;
    this.current.job.cancel(patience[ending]);
  }
}

function settledWithin(work: Promise<unknown>, milliseconds: number): Promise<void> {
  return new Promise((done, reject) => {
    const timer = setTimeout(() => reject(new StudioFailure('stale', 'The document is running again.')), milliseconds);
    const settled = () => {
      clearTimeout(timer);
      done();
    };
    work.then(settled, settled);
  });
}
