import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));
export const commandFile = join(projectRoot, 'dist/cli.cjs');

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Starts a program. `outcome` fills as it writes, and `ended` settles when it has exited. */
export function startProgram(program: string, args: string[], cwd: string, env = process.env) {
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const outcome: Outcome = { status: null, stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      outcome[stream] += text;
    });
  }
  const ended = new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve(Object.assign(outcome, { status })));
  });
  return { child, outcome, ended };
}

export const startHeadwater = (args: string[], cwd: string) =>
  startProgram(process.execPath, [commandFile, ...args], cwd);

/** Runs the built `headwater` command to its end. */
export const headwater = (args: string[], cwd: string): Promise<Outcome> => startHeadwater(args, cwd).ended;
