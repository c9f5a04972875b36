import { readFileSync, statSync } from 'node:fs';
import { decodeSource } from '../../../common/source-text.ts';

const pollMilliseconds = 500;

function statusOf(file: string): { stamp: string; changed: number } {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return { stamp: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, changed: ctimeMs };
  } catch {
    return { stamp: 'missing', changed: 0 };
  }
}

function holds(file: string, text: string | undefined): boolean {
  try {
    return text !== undefined && decodeSource(readFileSync(file)).text === text;
  } catch {
    return false;
  }
}

/**
 * The files that a run read or looked for. They are few, and may be missing, outside the folder, behind a link or on
 * a network drive, where events are not to be had. So they are polled, and `check` hurries that when an event comes.
 */
export class Dependencies {
  private stamps = new Map<string, string>();
  private unsaved: ReadonlyMap<string, string> = new Map();
  private timer?: NodeJS.Timeout;
  private began = 0;
  private outdated?: () => void;

  /** A run is about to read them afresh. */
  begin(): void {
    this.stop();
    this.began = Date.now();
    for (const file of this.stamps.keys()) this.stamps.set(file, statusOf(file).stamp);
  }

  /** Calls `outdated` once, when one of `files` has changed since `begin`. Saving the `unsaved` text is no change. */
  follow(files: readonly string[], unsaved: ReadonlyMap<string, string>, outdated: () => void): void {
    const stampAtBeginning = (file: string) => {
      const { stamp, changed } = statusOf(file);
      return changed > this.began + 1 && changed <= Date.now() ? 'unknown' : stamp;
    };
    this.stamps = new Map(files.map((file) => [file, this.stamps.get(file) ?? stampAtBeginning(file)]));
    this.stop();
    this.unsaved = unsaved;
    this.outdated = outdated;
    this.timer = setInterval(() => this.check(), pollMilliseconds).unref();
  }

  check(): void {
    const { outdated } = this;
    if (!outdated || [...this.stamps.keys()].every((file) => this.isCurrent(file))) return;
    this.stop();
    outdated();
  }

  stop(): void {
    clearInterval(this.timer);
    this.outdated = undefined;
  }

  private isCurrent(file: string): boolean {
    const { stamp } = statusOf(file);
    if (stamp !== this.stamps.get(file) && !holds(file, this.unsaved.get(file))) return false;
    this.stamps.set(file, stamp);
    return true;
  }
}
