import { join } from 'node:path';
import { type ResourceLimits, Worker } from 'node:worker_threads';
import { type Limits, raiseLimitHint } from '../../common/limits.ts';
import { describeFailure, exitStatus } from './faults.ts';
import type { Assignment, Jobs, Report } from './jobs.ts';
import { coloured, ProgressLine } from './terminal.ts';

export interface JobOutcome {
  status: number;
  /** Absolute paths that the job read or looked for. */
  files: string[];
}

/** Room enough that Headwater's own limits, which can name a place, are met before the engine's. */
const resourcesFor = ({ memory, nesting }: Limits): ResourceLimits => ({
  maxOldGenerationSizeMb: Math.ceil(Math.min(2 * memory + 256, 1 << 20)),
  maxYoungGenerationSizeMb: 96,
  stackSizeMb: Math.ceil(Math.min(8 + nesting / 64, 1024)),
});

function describeCrash(error: NodeJS.ErrnoException, { file, limits }: Jobs[keyof Jobs]): string {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return describeFailure(error).text;
  const message = `This needs more than the memory limit of ${limits.memory.toLocaleString('en')} MB.`;
  return `${file ? `${file}:1:1: ` : ''}error: ${message}\nhint: ${raiseLimitHint('memory')}`;
}

/**
 * Does a job in a worker. A worker's heap and stack can be sized to the limits, running out of either ends in a
 * message, and this thread stays free to show progress.
 */
export function supervise<Name extends keyof Jobs>(name: Name, job: Jobs[Name]): Promise<JobOutcome> {
  const backlog = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(join(__dirname, 'cli-worker.cjs'), {
    workerData: { name, job, backlog } satisfies Assignment,
    resourceLimits: resourcesFor(job.limits),
  });
  const line = new ProgressLine();
  const outcome: JobOutcome = { status: exitStatus.fault, files: [] };

  function written(): void {
    Atomics.sub(backlog, 0, 1);
    Atomics.notify(backlog, 0);
  }

  return new Promise((resolve) => {
    function finish(): void {
      line.stop();
      resolve(outcome);
    }
    worker.on('message', (report: Report) => {
      switch (report.kind) {
        case 'write':
          // A chunk of output can end within a line, or be on its way to a pager.
          if (report.stream === 'stdout') line.stop();
          else line.erase();
          process[report.stream].write(report.stream === 'stderr' ? coloured(report.text) : report.text, written);
          break;
        case 'progress':
          line.activity = report.activity;
          break;
        case 'files':
          outcome.files.push(...report.files);
          break;
        case 'done':
          outcome.status = report.status;
          finish();
      }
    });
    worker.on('error', (error: Error) => {
      line.stop();
      process.stderr.write(coloured(`${describeCrash(error, job)}\n`));
    });
    worker.on('exit', finish);
  });
}
