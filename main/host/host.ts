import { join } from 'node:path';
import { type EventName, type Events, type Place, StudioFailure } from '../../common/studio/index.ts';
import { Folder } from './files/folder.ts';
import { TextFiles } from './files/text-file.ts';
import type { Installation } from './installation.ts';
import { type Opening, openingOf } from './opening.ts';
import { Page } from './page.ts';
import type { Shell } from './shell.ts';
import { DraftStore } from './store/drafts.ts';
import type { Home } from './store/home.ts';
import { RecentStore } from './store/recent.ts';
import { SettingsStore } from './store/settings.ts';
import { Thread } from './worker/thread.ts';

export interface HostOptions {
  installation: Installation;
  home: Home;
  shell: Shell;
  opening: Opening;
}

const idleMilliseconds = 30_000;

/** The studio's back end: what its pages share. `studioHandler` puts it behind a `Request → Response` function. */
export class Host {
  readonly installation: Installation;
  readonly home: Home;
  readonly shell: Shell;
  readonly settings: SettingsStore;
  readonly recent: RecentStore;
  readonly drafts: DraftStore;
  readonly texts = new TextFiles();
  /** For previews and exports, which an edit must neither cancel nor wait for. */
  readonly taskThread: Thread;
  /** Where a new or reloaded page starts: the place last opened. */
  private opening: Opening;
  private readonly pages = new Map<string, Page>();
  private isClosed = false;

  constructor({ installation, home, shell, opening }: HostOptions) {
    this.installation = installation;
    this.home = home;
    this.shell = shell;
    this.opening = opening;
    this.settings = new SettingsStore(home.state);
    this.recent = new RecentStore(home.state);
    this.drafts = new DraftStore(home.state, () => this.listening.flatMap((page) => [...page.draftIds.values()]));
    this.taskThread = new Thread(installation.worker, idleMilliseconds);
  }

  private get listening(): Page[] {
    return [...this.pages.values()].filter((page) => page.events.isOpen);
  }

  page(id: string): Page {
    const known = this.pages.get(id);
    if (known) return known;
    this.requireOpen();
    // A window shows one page at a time, and Electron need not say when a reload drops a response.
    if (this.shell.window) this.restPages();
    const page = new Page(this, this.opening);
    this.pages.set(id, page);
    page.evaluation.warm();
    return page;
  }

  /** Returns whether any page heard. */
  emit<Name extends EventName>(name: Name, detail: Events[Name]): boolean {
    for (const page of this.listening) page.events.emit(name, detail);
    return this.listening.length > 0;
  }

  /** Opens what the system or a menu asks for. A page that is already up may have to ask about unsaved work first. */
  async requestOpen(path: string): Promise<void> {
    const opening = await this.openingOf(path);
    const target = join(opening.root, opening.file ?? '');
    if (this.listening.length === 0) return this.remember(opening);
    for (const page of this.listening) {
      page.events.emit('open-requested', { place: page.offer(target, opening.file ? 'file' : 'folder') });
    }
  }

  /** A file opens in `folder` if that holds it, or else in the folder that it was last opened in. */
  async openingOf(path: string, folder?: string): Promise<Opening> {
    const last = (await this.recent.list()).find((entry) => entry.path === path)?.folder;
    return openingOf(path, [folder ?? [], last ?? []].flat());
  }

  async remember(opening: Opening): Promise<void> {
    this.opening = opening;
    await this.recent.add({ path: join(opening.root, opening.file ?? ''), folder: opening.root });
    await this.showRecent();
  }

  async showRecent(): Promise<void> {
    if (!this.shell.window) return;
    const folder = new Folder(this.opening.root);
    this.shell.window.setRecent((await this.recent.list()).map(({ path, kind }): Place => folder.place(path, kind)));
  }

  /** For when the window has gone, while the app may stay. */
  restPages(): void {
    for (const page of this.pages.values()) page.rest();
  }

  requireOpen(): void {
    if (this.isClosed) throw new StudioFailure('disconnected', 'The studio has closed.');
  }

  /** Requests may still be under way. None may start a worker or a watch, which would keep the process alive. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const page of this.pages.values()) page.close();
    this.taskThread.close();
    await this.drafts.close();
  }
}
