import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { Place, Session } from '../../common/studio/index.ts';
import { Evaluation } from './evaluation.ts';
import { EventStream } from './event-stream.ts';
import { destinationOf, Folder } from './files/folder.ts';
import { FolderWatch } from './files/folder-watch.ts';
import { Grants, type Permission } from './grants.ts';
import type { Host } from './host.ts';
import type { Opening } from './opening.ts';
import type { JobContext } from './worker/protocol.ts';
import { Thread } from './worker/thread.ts';

const platforms: Partial<Record<string, Session['platform']>> = { darwin: 'mac', win32: 'windows' };

/** All that the host holds for one window or tab. It outlives its stream of events, which may come back. */
export class Page {
  folder: Folder;
  file: string | null;
  readonly grants = new Grants();
  readonly events = new EventStream(() => this.rest());
  readonly evaluation: Evaluation;
  /** Answers the editor's questions, so that they never wait for a run. */
  readonly editorThread: Thread;
  /** The id of the recovery file of each unsaved buffer. */
  readonly draftIds = new Map<string, string>();
  /** Aborts the open picker. */
  picking?: AbortController;
  private readonly runThread: Thread;
  private folderWatch?: FolderWatch;

  constructor(
    readonly host: Host,
    { root, file }: Opening,
  ) {
    this.folder = new Folder(root);
    this.file = file;
    this.runThread = new Thread(host.installation.worker);
    this.evaluation = new Evaluation(this.runThread, this.events);
    this.editorThread = new Thread(host.installation.worker);
  }

  get session(): Session {
    const { root } = this.folder;
    return {
      shell: this.host.shell.kind,
      platform: platforms[process.platform] ?? 'linux',
      version: this.host.installation.version,
      folder: { path: root, name: basename(root) || root },
      file: this.file,
    };
  }

  get watch(): FolderWatch {
    this.host.requireOpen();
    this.folderWatch ??= new FolderWatch(this.folder.root, (changes) => {
      this.events.emit('files-changed', { changes });
      this.evaluation.checkFiles();
    });
    return this.folderWatch;
  }

  async context(): Promise<JobContext> {
    const { root } = this.folder;
    return { root, limits: (await this.host.settings.read()).settings.limits };
  }

  open({ root, file }: Opening): void {
    this.file = file;
    if (root === this.folder.root) return;
    this.stopWatching();
    this.evaluation.forget();
    this.draftIds.clear();
    this.folder = new Folder(root);
  }

  /** A place that the page may now open. */
  offer(path: string, kind: Place['kind']): Place {
    this.grants.allow('open', path);
    return this.folder.place(path, kind);
  }

  /** The absolute path to read: in the folder, or a place picked for `permission`. */
  readable(path: string, permission: Permission): string {
    return this.grants.allows(permission, path) ? path : this.folder.locate(path);
  }

  /** The absolute path to write: really in the folder, or a place picked for `permission`. */
  async writable(path: string, permission: Permission): Promise<string> {
    // A place is granted by its real path, so a link that has since been moved there is not what was granted.
    const isGranted = this.grants.allows(permission, path) && (await destinationOf(path)) === path;
    return isGranted ? path : this.folder.writable(path);
  }

  draftIdOf(path: string): string {
    const id = this.draftIds.get(path) ?? randomUUID();
    this.draftIds.set(path, id);
    return id;
  }

  /** Gives up its workers and its watch. Each starts again if it is needed. */
  rest(): void {
    this.events.close();
    this.picking?.abort();
    this.evaluation.rest();
    this.editorThread.stop();
    this.stopWatching();
  }

  close(): void {
    this.rest();
    this.runThread.close();
    this.editorThread.close();
  }

  private stopWatching(): void {
    void this.folderWatch?.close();
    this.folderWatch = undefined;
  }
}
