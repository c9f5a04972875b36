import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { decodeSource } from '../../../common/source-text.ts';
import { type DraftText, StudioFailure } from '../../../common/studio/index.ts';
import { errorCode, explained } from '../files/failures.ts';
import { replaceFile } from '../files/write.ts';
import { Turns } from '../turns.ts';
import { parseStored, storedVersion } from './stored-file.ts';

const extension = '.draft';
const heartbeatMilliseconds = 20_000;

const header = v.object({
  pid: v.pipe(v.number(), v.integer(), v.minValue(1)),
  folder: v.string(),
  path: v.string(),
  untitled: v.boolean(),
  base: v.nullable(v.string()),
  time: v.number(),
});

export interface StoredDraft extends DraftText {
  id: string;
  /** Unknown if the file was damaged. */
  folder?: string;
  time: number;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/**
 * Unsaved text, one recovery file each: a line of JSON, then the text as it is, so that any editor can get it back.
 * Another studio's draft is in use while that process runs and keeps touching the file; a pid alone may be reused.
 */
export class DraftStore {
  private readonly folder: string;
  private readonly turns = new Turns();
  private readonly heartbeat = setInterval(() => this.touch(), heartbeatMilliseconds).unref();

  /** `inUse` gives the ids of the drafts of this host's open pages. */
  constructor(
    state: string,
    private readonly inUse: () => string[],
  ) {
    this.folder = join(state, 'recovery');
  }

  keep(id: string, folder: string, { path, untitled, base, text }: DraftText): Promise<void> {
    const line = JSON.stringify({
      version: storedVersion,
      pid: process.pid,
      folder,
      path,
      untitled,
      base,
      time: Date.now(),
    });
    const write = () => replaceFile(this.fileOf(id), `${line}\n${text}`, 0o600);
    return this.turns.take(() => explained(path, 'copied for recovery', write));
  }

  remove(id: string): Promise<void> {
    return this.turns.take(() => rm(this.fileOf(id), { force: true }));
  }

  /** The drafts that no open page is using, newest first. Those of a newer Headwater are left for it. */
  abandoned(): Promise<StoredDraft[]> {
    return this.turns.take(async () => {
      const names = await readdir(this.folder).catch(() => []);
      const ids = names.filter((name) => name.endsWith(extension)).map((name) => name.slice(0, -extension.length));
      const inUse = new Set(this.inUse());
      const drafts = await Promise.all(ids.map((id) => (inUse.has(id) ? [] : this.read(id).catch(() => []))));
      return drafts.flat().sort((a, b) => b.time - a.time);
    });
  }

  /** Settles once every draft that has been sent is written. */
  close(): Promise<void> {
    clearInterval(this.heartbeat);
    return this.turns.take(async () => undefined);
  }

  private async read(id: string): Promise<StoredDraft[]> {
    const { mtimeMs } = await stat(this.fileOf(id));
    const whole = decodeSource(await readFile(this.fileOf(id))).text;
    const [line] = whole.split('\n', 1);
    const stored = parseStored(line, header);
    if (stored.status === 'newer' || whole === '') return [];
    if (stored.status === 'damaged') {
      return [{ id, path: `recovered-${id.slice(0, 8)}.fld`, untitled: true, base: null, text: whole, time: mtimeMs }];
    }
    const { pid, ...draft } = stored.value;
    const isHeld = pid !== process.pid && Date.now() - mtimeMs < 3 * heartbeatMilliseconds && isRunning(pid);
    return isHeld ? [] : [{ ...draft, id, text: whole.slice(line.length + 1) }];
  }

  private touch(): void {
    const now = new Date();
    for (const id of this.inUse()) utimes(this.fileOf(id), now, now).catch(() => undefined);
  }

  private fileOf(id: string): string {
    if (/[\\/:]/.test(id)) throw new StudioFailure('refused', 'There is no such draft.');
    return join(this.folder, id + extension);
  }
}
