// How a job, which runs in a worker, reaches the terminal.
import { parentPort, workerData } from 'node:worker_threads';
import { printable } from '../../common/format-diagnostic.ts';
import type { Assignment, Report } from './jobs.ts';

const chunkLength = 1 << 16;
const longestBacklog = 16;

export const report = (message: Report): void => parentPort?.postMessage(message);

/** Blocks while a slow reader catches up, so that output never piles up in memory. */
function write(stream: 'stdout' | 'stderr', text: string): void {
  const { backlog } = workerData as Assignment;
  Atomics.add(backlog, 0, 1);
  report({ kind: 'write', stream, text });
  for (let count = Atomics.load(backlog, 0); count > longestBacklog; count = Atomics.load(backlog, 0)) {
    Atomics.wait(backlog, 0, count);
  }
}

/** Writes to standard output exactly, in large chunks. */
export function printPieces(pieces: Iterable<string>): void {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < chunkLength) continue;
    write('stdout', chunk);
    chunk = '';
  }
  if (chunk) write('stdout', chunk);
}

/** Writes lines for people to read to standard output. */
export function printLines(lines: Iterable<string>): void {
  printPieces(
    (function* () {
      for (const line of lines) yield `${printable(line)}\n`;
    })(),
  );
}

/** Writes a line to standard error. */
export const warn = (text: string): void => write('stderr', `${printable(text)}\n`);

/** Says what the job is doing, in case it lasts long enough for a terminal to show it. */
export const progress = (activity: string): void => report({ kind: 'progress', activity: printable(activity) });
