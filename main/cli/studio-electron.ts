import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Surroundings } from './studio-window.ts';

/** The folder of the `electron` package. Loading the package would start a download that nothing can time out. */
export function electronPackage(app: string): string | undefined {
  try {
    return dirname(createRequire(join(app, 'package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

export function electronBinary(folder: string, env = process.env): string | undefined {
  const pathFile = join(folder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8').trim() : undefined;
  const override = env.ELECTRON_OVERRIDE_DIST_PATH;
  // The installer writes path.txt last, so a binary without it is from an unpacking that was cut short.
  const binary = override ? join(override, name ?? 'electron') : name && join(folder, 'dist', name);
  return binary && existsSync(binary) ? binary : undefined;
}

/** Undefined if a file went away while it was being counted. */
function bytesIn(folder: string): number | undefined {
  try {
    const statuses = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, String(name))));
    return statuses.reduce((total, status) => total + (status.isFile() ? status.size : 0), 0);
  } catch {
    return undefined;
  }
}

/**
 * Runs Electron's own installer, and gives the cause if it fails. The installer reports no progress and may wait on a
 * dead network for minutes, so it gets a temporary folder of its own, whose growth shows that bytes are arriving.
 */
export async function downloadElectron(
  folder: string,
  { env, patience, say }: Surroundings,
): Promise<string | undefined> {
  const scratch = mkdtempSync(join(tmpdir(), 'headwater-electron-'));
  const child = spawn(process.execPath, [join(folder, 'install.js')], {
    env: { ...env, TMPDIR: scratch, TMP: scratch, TEMP: scratch, NODE_NO_WARNINGS: '1' },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    errors += text;
  });

  let bytes = 0;
  let deadline = Date.now() + patience;
  let hasBegun = false;
  const check = () => {
    const now = bytesIn(scratch) ?? bytes;
    if (now !== bytes) {
      if (!hasBegun) say('Fetching Electron, for this first start only. To do without it, use --browser.');
      hasBegun = true;
      bytes = now;
      // Checking and unpacking the archive follow the last byte, and show no growth.
      deadline = Date.now() + 12 * patience;
    }
    if (Date.now() > deadline) child.kill('SIGKILL');
  };
  const timer = setInterval(check, patience / 40);
  try {
    const [status] = await once(child, 'close');
    if (status === 0) return undefined;
    if (child.killed) return hasBegun ? 'the download stalled' : 'its server did not answer';
    return /^\w*Error\b.*?: (.*)/m.exec(errors)?.[1].trim().slice(0, 200) ?? 'its installer failed';
  } finally {
    clearInterval(timer);
    rmSync(scratch, { recursive: true, force: true });
  }
}
