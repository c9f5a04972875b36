import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { megabyte } from '../../../common/limits.ts';
import { StudioFailure } from '../../../common/studio/index.ts';
import { errorCode, messageOf } from '../files/failures.ts';
import type { JobInput, JobName, JobOutput } from './jobs.ts';
import { type JobMessage, type JobReply, Slot } from './protocol.ts';

/** The worker ended in the middle of a job. The next job starts another. */
export class WorkerCrash extends StudioFailure {
  constructor(cause: unknown) {
    const reason = errorCode(cause) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : messageOf(cause);
    super('failed', `Headwater's worker stopped and will be restarted: ${reason}.`);
  }
}

export interface Job<Output> {
  /** Undefined as soon as the job is cancelled. */
  result: Promise<Output | undefined>;
  vertices(): number;
  /** A job that has not given up within `patience` milliseconds is ended with its worker, and so with its caches. */
  cancel(patience: number): void;
}

interface Queued extends JobMessage {
  resolve(output: unknown): void;
  reject(failure: StudioFailure): void;
  deadline?: NodeJS.Timeout;
}

/** One worker, started when it is needed, and the jobs that wait for it. */
export class Thread {
  private worker?: Worker;
  private running?: Queued;
  private waiting: Queued[] = [];
  private idleTimer?: NodeJS.Timeout;
  private isClosed = false;

  /** With `idleMilliseconds`, the worker is ended after that long without a job, to give its memory back. */
  constructor(
    private readonly script: string,
    private readonly idleMilliseconds?: number,
  ) {}

  start<Name extends JobName>(name: Name, input: JobInput<Name>): Job<JobOutput<Name>> {
    const shared = new Int32Array(new SharedArrayBuffer(8));
    let job: Queued;
    const result = new Promise((resolve, reject) => {
      job = { name, input, shared, resolve, reject };
      this.waiting.push(job);
    });
    if (this.isClosed) this.stop();
    else this.advance();
    return {
      result: result as Promise<JobOutput<Name> | undefined>,
      vertices: () => Atomics.load(shared, Slot.Vertices),
      cancel: (patience) => this.cancel(job, patience),
    };
  }

  /** For a job that nothing cancels. */
  async call<Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    const output = await this.start(name, input).result;
    if (output === undefined) throw new StudioFailure('disconnected', 'The studio has closed.');
    return output;
  }

  /** Starts the worker ahead of its first job. */
  warm(): Worker {
    if (this.worker) return this.worker;
    // The run's own memory limit gives a located message, so the heap's must not come first.
    const resourceLimits = { maxOldGenerationSizeMb: Math.max(2048, Math.floor(totalmem() / megabyte / 2)) };
    const worker = new Worker(this.script, { resourceLimits });
    const crashed = (cause: unknown) => {
      if (this.worker !== worker) return;
      this.running?.reject(new WorkerCrash(cause));
      this.replaceWorker();
    };
    worker.on('message', (reply: JobReply) => this.worker === worker && this.settle(reply));
    worker.on('error', crashed).on('exit', (status) => crashed(`it exited with status ${status}`));
    this.worker = worker;
    return worker;
  }

  /** Cancels every job and ends the worker. A later job starts another. */
  stop(): void {
    for (const job of [this.running, ...this.waiting.splice(0)]) job?.resolve(undefined);
    this.replaceWorker();
  }

  /** As `stop`, and every later job is cancelled too. */
  close(): void {
    this.isClosed = true;
    this.stop();
  }

  private advance(): void {
    if (this.running) return;
    clearTimeout(this.idleTimer);
    this.running = this.waiting.shift();
    if (this.running) {
      const { name, input, shared } = this.running;
      this.warm().postMessage({ name, input, shared } satisfies JobMessage);
    } else if (this.worker && this.idleMilliseconds) {
      this.idleTimer = setTimeout(() => this.replaceWorker(), this.idleMilliseconds).unref();
    }
  }

  private settle(reply: JobReply): void {
    if ('failure' in reply) this.running?.reject(new StudioFailure(reply.failure.code, reply.failure.message));
    else this.running?.resolve(reply.output);
    this.next();
  }

  private cancel(job: Queued, patience: number): void {
    job.resolve(undefined);
    this.waiting = this.waiting.filter((other) => other !== job);
    if (this.running !== job) return;
    Atomics.store(job.shared, Slot.Cancelled, 1);
    clearTimeout(job.deadline);
    job.deadline = setTimeout(() => this.replaceWorker(), patience);
  }

  private replaceWorker(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.next();
  }

  private next(): void {
    clearTimeout(this.running?.deadline);
    this.running = undefined;
    this.advance();
  }
}
