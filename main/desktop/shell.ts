import type { MenuCommand, Place } from '../../common/studio/index.ts';
import { type Host, messageOf, type PickPrompt, type Shell, type StoredFile } from '../host/index.ts';
import { pickNatively } from './dialogs.ts';
import type { Electron } from './electron.ts';
import { menuTemplate } from './menu.ts';
import { type Placement, placementFile } from './placement.ts';
import { StudioWindow } from './window.ts';

/** Answers the host with Electron's window, menus and dialogs. */
export class DesktopShell implements Shell {
  readonly kind = 'desktop';
  readonly host: Host;
  private readonly placement: StoredFile<Placement>;
  private current?: StudioWindow;
  private commands: MenuCommand[] = [];
  private recent: Place[] = [];
  private isQuitting = false;

  readonly window: Required<Shell>['window'] = {
    setCommands: (commands) => {
      this.commands = commands;
      this.showMenu();
    },
    setRecent: (places) => {
      const [latest] = places;
      if (latest?.kind === 'file' && latest.path !== this.recent[0]?.path)
        this.electron.app.addRecentDocument(latest.path);
      this.recent = places;
      this.showMenu();
    },
    setUnsaved: (unsaved) => this.current?.setUnsaved(unsaved),
    setTheme: (theme) => {
      this.electron.nativeTheme.themeSource = theme;
    },
    answerClose: (close) => {
      if (close) this.current?.closeWithoutAsking();
      else this.isQuitting = false;
    },
  };

  constructor(
    private readonly electron: Electron,
    private readonly platform: NodeJS.Platform,
    createHost: (shell: Shell) => Host,
  ) {
    this.host = createHost(this);
    this.placement = placementFile(this.host.home.state);
  }

  async prepare(): Promise<void> {
    this.window.setTheme((await this.host.settings.read()).settings.theme);
    await this.host.showRecent();
  }

  async pick(prompt: PickPrompt): Promise<string | null> {
    return this.current ? pickNatively(this.electron, this.current.native, prompt) : null;
  }

  /** Brings up the window, on `path` if one is given. */
  async show(path?: string): Promise<void> {
    await this.current?.loaded;
    const report = (error: unknown) => this.electron.dialog.showErrorBox('Headwater', messageOf(error));
    if (path) await this.host.requestOpen(path).catch(report);
    const { value } = await this.placement.read();
    if (this.current) this.current.raise();
    else this.current = new StudioWindow(this.electron, this.host, value, (placement) => this.closed(placement));
  }

  /** A window that stops to ask about unsaved text cancels the quit, which then has to be taken up again. */
  noteQuit(): void {
    this.isQuitting = true;
  }

  /** Settles once all that is stored has been written. */
  async close(): Promise<void> {
    await Promise.all([this.host.close(), this.placement.read()]);
  }

  private closed(placement: Placement): void {
    this.current = undefined;
    this.host.restPages();
    this.placement.update(() => placement).catch(() => undefined);
    if (this.isQuitting) this.electron.app.quit();
    else this.window.setCommands([]);
  }

  private showMenu(): void {
    const { Menu } = this.electron;
    const template = menuTemplate({
      mac: this.platform === 'darwin',
      commands: this.commands,
      recent: this.recent,
      run: (id) => this.host.emit('command', { id }),
      show: (path) => void this.show(path),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
}
