import { statSync } from 'node:fs';

const pollMilliseconds = 500;

function statusOf(file: string): { stamp: string; changed: number } {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return { stamp: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, changed: ctimeMs };
  } catch {
    return { stamp: 'missing', changed: 0 };
  }
}

/**
 * The files that a run read or looked for. They are few, and may be missing, outside the folder, behind a link or on
 * a network drive, where events are not to be had. So they are polled, and `check` hurries that when an event comes.
 */
export class Dependencies {
  private stamps = new Map<string, string>();
  private timer?: NodeJS.Timeout;
  private began = 0;
  private outdated?: () => void;

  /** A run is about to read them afresh. */
  begin(): void {
    this.stop();
    this.began = Date.now();
    for (const file of this.stamps.keys()) this.stamps.set(file, statusOf(file).stamp);
  }

  /** Calls `outdated` once, when one of `files` has changed since `begin`. */
  follow(files: readonly string[], outdated: () => void): void {
    const stampAtBeginning = (file: string) => {
      const { stamp, changed } = statusOf(file);
      return changed > this.began + 1 && changed <= Date.now() ? 'unknown' : stamp;
    };
    this.stamps = new Map(files.map((file) => [file, this.stamps.get(file) ?? stampAtBeginning(file)]));
    this.stop();
    this.outdated = outdated;
    this.timer = setInterval(() => this.check(), pollMilliseconds).unref();
  }

  check(): void {
    const { outdated } = this;
    if (!outdated || [...this.stamps].every(([file, stamp]) => statusOf(file).stamp === stamp)) return;
    this.stop();
    outdated();
  }

  stop(): void {
    clearInterval(this.timer);
    this.outdated = undefined;
  }
}
