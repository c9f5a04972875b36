import { lstat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import type { FileChange } from '../../../common/studio/index.ts';
import { Turns } from '../turns.ts';
import { pathWithin } from './folder.ts';
import { readTextFile } from './text-file.ts';
import { isHidden, kindOfFile, mostEntries } from './tree.ts';

/** Longer than the 50 ms in which chokidar drops a file's further changes, and than the gap in a save by renaming. */
const settleMilliseconds = 70;
const longestWaitMilliseconds = 500;

/** Reports what changes in a folder. Events only say where to look: each report is read from the disk. */
export class FolderWatch {
  readonly ready: Promise<void>;
  private readonly watcher: FSWatcher;
  /** Relative paths. Once it is full, only what `include` names is added. */
  private readonly watched = new Set<string>(['.']);
  /** For each path to look at, whether it existed before. */
  private pending = new Map<string, boolean>();
  private pendingSince = 0;
  private timer?: NodeJS.Timeout;
  private readonly turns = new Turns();

  constructor(
    private readonly root: string,
    private readonly report: (changes: FileChange[]) => void,
  ) {
    const ignored = (path: string) => !this.admits(pathWithin(root, path));
    this.watcher = watch(root, { ignored, ignoreInitial: true, ignorePermissionErrors: true, followSymlinks: false });
    this.watcher.on('all', (event, path) => this.note(path, event !== 'add' && event !== 'addDir'));
    this.ready = new Promise((resolve) => {
      // A folder that cannot be watched can still be worked in: a save checks for conflicts by itself.
      this.watcher.on('ready', () => resolve()).on('error', () => resolve());
    });
  }

  /** Watches a file that the page has opened, even if it is hidden or the folder is too large. */
  include(file: string): void {
    if (this.watched.has(pathWithin(this.root, file) ?? '.')) return;
    for (let path = file; pathWithin(this.root, path) !== '.'; path = dirname(path)) {
      this.watched.add(pathWithin(this.root, path) ?? '.');
    }
    this.watcher.add(dirname(file));
  }

  close(): Promise<void> {
    clearTimeout(this.timer);
    return this.watcher.close();
  }

  private admits(path: string | null): boolean {
    if (path === null || this.watched.has(path)) return true;
    if (this.watched.size > mostEntries || path.split('/').some(isHidden)) return false;
    this.watched.add(path);
    return true;
  }

  private note(absolute: string, existed: boolean): void {
    const path = pathWithin(this.root, absolute);
    if (path === null) return;
    const known = this.pending.has(path);
    if (!known) this.pending.set(path, existed);
    // A file that is written without pause, such as a log, must not hold back the rest for ever.
    if (this.pending.size === 1 && !known) this.pendingSince = Date.now();
    if (Date.now() - this.pendingSince < longestWaitMilliseconds) clearTimeout(this.timer);
    this.timer = setTimeout(() => this.turns.take(() => this.flush()), settleMilliseconds);
  }

  private async flush(): Promise<void> {
    const pending = this.pending;
    this.pending = new Map();
    const changes: FileChange[] = [];
    for (const [path, existed] of pending) {
      const file = join(this.root, path);
      if (await lstat(file).catch(() => undefined)) {
        const isText = ['source', 'layout'].includes(kindOfFile(path));
        const read = isText ? await readTextFile(file).catch(() => undefined) : undefined;
        changes.push({ path, change: existed ? 'changed' : 'added', version: read?.content.version });
      } else if (existed) changes.push({ path, change: 'removed' });
    }
    if (changes.length > 0) this.report(changes);
  }
}
