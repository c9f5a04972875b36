// How a job, which runs in a worker process, reaches the terminal.
import { writeFileSync } from 'node:fs';
import { printable } from '../../common/format-diagnostic.ts';
import type { Report } from './jobs.ts';

const chunkLength = 1 << 16;

/** Blocks while a slow reader catches up, so that output never piles up in memory. */
export function report(message: Report): void {
  try {
    writeFileSync(1, `${JSON.stringify(message)}\n`);
  } catch {
    // The command has been ended, and nobody is waiting for this job.
    process.exit();
  }
}

const write = (stream: 'stdout' | 'stderr', text: string) => report({ kind: 'write', stream, text });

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
