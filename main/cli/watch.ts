import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { JobOutcome } from './supervise.ts';

const interval = 150;

function stateOf(path: string): { signature: string; changed: number } {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return { signature: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, changed: ctimeMs };
  } catch {
    return { signature: 'absent', changed: 0 };
  }
}

const signaturesOf = (paths: Iterable<string>) => new Map(Array.from(paths, (path) => [path, stateOf(path).signature]));

/**
 * Repeats a job whenever a file that it read, or looked for, changes. A document has few files, so they are polled:
 * that holds across editors that save by renaming, folders that do not exist yet, and network drives.
 */
export async function watch(job: () => Promise<JobOutcome>): Promise<never> {
  let known = new Map<string, string>();
  for (;;) {
    const before = signaturesOf(known.keys());
    const started = Date.now();
    const { files } = await job();
    // A file first met in this run has no earlier state. If it changed during the run, what was read is in doubt.
    const firstSeen = (path: string) => {
      const { signature, changed } = stateOf(path);
      return changed >= started ? 'in doubt' : signature;
    };
    known = new Map(files.map((path) => [path, before.get(path) ?? firstSeen(path)]));
    process.stderr.write('Watching for changes. Press Ctrl+C to stop.\n');
    do await setTimeout(interval);
    while ([...known].every(([path, signature]) => stateOf(path).signature === signature));
    process.stderr.write('\n');
  }
}
