import { spawn } from 'node:child_process';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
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
const engineFlags = ({ memory }: Limits): string[] => [
  `--max-old-space-size=${Math.ceil(Math.min(2 * memory + 256, 1 << 20))}`,
  // In kilobytes, of the 8 MB that systems give a main thread.
  '--stack-size=6000',
];

/** `noise` is what the engine printed. A system that is short of memory kills without a word. */
function describeCrash(signal: string | null, noise: string, { file, limits }: Jobs[keyof Jobs]): string {
  const place = file ? `${file}:1:1: ` : '';
  if (signal === 'SIGKILL') return `${place}error: The run was killed, perhaps because the computer ran out of memory.`;
  if (!/out of memory|invalid (array length|size)/i.test(noise)) {
    return describeFailure(new Error(`its worker ended early${signal ? ` (${signal})` : ''}.`, { cause: noise })).text;
  }
  const message = `This needs more than the memory limit of ${limits.memory.toLocaleString('en')} MB.`;
  return `${place}error: ${message}\nhint: ${raiseLimitHint('memory')}`;
}

async function* reportsIn(stream: Readable): AsyncIterable<Report> {
  let partial = '';
  for await (const chunk of stream.setEncoding('utf8')) {
    const lines = (chunk as string).split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}

/**
 * Does a job in a worker process, whose heap and stack can be sized, and whose running out of either can be put into
 * words. A thread would not do: when its heap fills inside `JSON.parse`, the whole process aborts.
 */
export async function supervise<Name extends keyof Jobs>(name: Name, job: Jobs[Name]): Promise<JobOutcome> {
  const args = [...engineFlags(job.limits), ...process.execArgv, join(__dirname, 'cli-worker.cjs')];
  // A job uses no network, and Node reads extra certificates at start-up.
  const worker = spawn(process.execPath, args, { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } });
  const ended = new Promise<string | null>((resolve) => {
    worker.on('close', (_, signal) => resolve(signal)).on('error', () => resolve(null));
  });
  let noise = '';
  worker.stderr.on('data', (chunk) => {
    noise += chunk;
  });
  worker.stdin.on('error', () => {}).end(JSON.stringify({ name, job } satisfies Assignment));

  const line = new ProgressLine();
  const files: string[] = [];
  for await (const report of reportsIn(worker.stdout)) {
    switch (report.kind) {
      case 'write': {
        // A chunk of output can end within a line, or be on its way to a pager.
        if (report.stream === 'stdout') line.stop();
        else line.erase();
        const text = report.stream === 'stderr' ? coloured(report.text) : report.text;
        await new Promise((written) => process[report.stream].write(text, written));
        break;
      }
      case 'progress':
        line.activity = report.activity;
        break;
      case 'files':
        files.push(...report.files);
        break;
      case 'done':
        line.stop();
        return { status: report.status, files };
    }
  }
  line.stop();
  process.stderr.write(coloured(`${describeCrash(await ended, noise, job)}\n`));
  return { status: exitStatus.fault, files };
}
