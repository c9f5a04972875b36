import { join } from 'node:path';
import type { BrowserWindow } from 'electron';
import type { Host } from '../host/index.ts';
import type { Electron } from './electron.ts';
import { contextMenuTemplate } from './menu.ts';
import { fitted, type Placement, smallest } from './placement.ts';
import { studioUrl, webPreferences } from './security.ts';

/** The reader's paper, so that no other colour flashes before the page is drawn. */
const background = { light: '#fdfcfa', dark: '#15181b' };

/** The studio's window. It will not close over unsaved text without the page's leave. */
export class StudioWindow {
  readonly native: BrowserWindow;
  readonly loaded: Promise<void>;
  private unsaved = false;

  constructor(
    private readonly electron: Electron,
    private readonly host: Host,
    { bounds, maximized }: Placement,
    closed: (placement: Placement) => void,
  ) {
    const { BrowserWindow, Menu, nativeTheme, screen } = electron;
    const { workArea } = bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay();
    const native = new BrowserWindow({
      ...fitted(bounds, workArea),
      minWidth: smallest.width,
      minHeight: smallest.height,
      title: 'Headwater',
      icon: join(host.installation.dist, 'icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? background.dark : background.light,
      webPreferences,
    });
    this.native = native;
    if (maximized) native.maximize();

    let placement: Placement = { bounds, maximized };
    native.on('close', (event) => {
      placement = { bounds: native.getNormalBounds(), maximized: native.isMaximized() };
      if (this.unsaved && host.emit('close-requested', null)) event.preventDefault();
    });
    native.on('closed', () => closed(placement));
    native.on('unresponsive', () => void this.offerRestart());
    native.webContents.on(
      'render-process-gone',
      (_, { reason }) => reason === 'clean-exit' || void this.recover(reason),
    );
    native.webContents.on('context-menu', (_, target) => {
      const items = contextMenuTemplate(target);
      if (items.length > 0) Menu.buildFromTemplate(items).popup({ window: native });
    });
    this.loaded = this.load();
  }

  setUnsaved(unsaved: boolean): void {
    this.unsaved = unsaved;
    this.native.setDocumentEdited(unsaved);
  }

  closeWithoutAsking(): void {
    this.unsaved = false;
    this.native.close();
  }

  raise(): void {
    if (this.native.isMinimized()) this.native.restore();
    this.native.focus();
  }

  /** Closing the window or a crash while it loads rejects, and each of those is dealt with where it is reported. */
  private load(): Promise<void> {
    return this.native.loadURL(studioUrl).catch(() => undefined);
  }

  private async ask(message: string, buttons: [safe: string, other: string]): Promise<boolean> {
    const detail = 'Unsaved text has been kept, and will be offered back.';
    const options = { type: 'warning' as const, message, detail, buttons, defaultId: 0, cancelId: 0 };
    const { response } = await this.electron.dialog.showMessageBox(this.native, options);
    return response === 0;
  }

  private async offerRestart(): Promise<void> {
    const waits = await this.ask('The window is not responding.', ['Wait', 'Restart It']);
    if (!waits && !this.native.isDestroyed()) this.native.webContents.forcefullyCrashRenderer();
  }

  /** It asks first, so that a page which fails each time cannot go round for ever. */
  private async recover(reason: string): Promise<void> {
    this.unsaved = false;
    this.host.restPages();
    const reopens = await this.ask(`The window has stopped (${reason}).`, ['Reopen', 'Close']);
    if (this.native.isDestroyed()) return;
    if (reopens) await this.load();
    else this.native.close();
  }
}
