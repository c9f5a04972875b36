import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Failure } from './faults.ts';
import { downloadElectron, electronBinary, electronPackage } from './studio-electron.ts';

/** All that a launch takes from its surroundings. */
export interface Surroundings {
  env: NodeJS.ProcessEnv;
  platform: string;
  /** Milliseconds that the download may take to begin, and within which an exit counts as a failure to start. */
  patience: number;
  say(line: string): void;
}

const real: Surroundings = { env: process.env, platform: process.platform, patience: 8000, say: console.error };

export const hasDisplay = ({ env, platform } = real): boolean =>
  platform === 'darwin' || platform === 'win32' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);

async function runElectron(
  binary: string,
  args: string[],
  { env, patience }: Surroundings,
): Promise<string | undefined> {
  // Editors built on Electron set this in their terminals, and it would start a plain Node.
  const { ELECTRON_RUN_AS_NODE: _runAsNode, ...inherited } = env;
  const began = Date.now();
  const child = spawn(binary, args, { env: inherited, stdio: ['ignore', 'inherit', 'pipe'] });
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    errors = (errors + text).slice(-4000);
  });
  const passOn = () => child.kill();
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, passOn);
  try {
    const [status, signal] = await once(child, 'close');
    if (status === 0 || child.killed) return undefined;
    const lines = errors.trim().split(/\r?\n/);
    const said = (lines.find((line) => line.includes('FATAL')) ?? lines.at(-1))?.replace(/^\[.*?\]\s*/, '');
    const cause = said?.slice(0, 200) || `it ended with ${signal ?? `status ${status}`}`;
    if (Date.now() - began < patience) return `Electron could not start (${cause})`;
    throw new Failure(
      `The studio's window closed unexpectedly: ${cause}`,
      'Unsaved text is offered back at the next start.',
    );
  } catch (error) {
    if (error instanceof Failure) throw error;
    return `Electron could not start (${(error as Error).message})`;
  } finally {
    for (const signal of signals) process.off(signal, passOn);
  }
}

/** Runs the desktop app in the folder `app` until it quits. If it cannot, this gives the reason. */
export async function runDesktop(app: string, path?: string, surroundings = real): Promise<string | undefined> {
  const { env } = surroundings;
  if (!hasDisplay(surroundings)) return 'there is no display';
  const folder = electronPackage(app);
  if (!folder) return 'Electron is not installed';
  if (!electronBinary(folder, env)) {
    if (env.ELECTRON_SKIP_BINARY_DOWNLOAD)
      return "Electron's binary is missing, and ELECTRON_SKIP_BINARY_DOWNLOAD is set";
    const cause = await downloadElectron(folder, surroundings);
    if (cause) return `Electron could not be downloaded (${cause})`;
  }
  const binary = electronBinary(folder, env);
  return binary ? runElectron(binary, path ? [app, path] : [app], surroundings) : "Electron's binary is missing";
}
