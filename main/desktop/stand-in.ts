import { EventEmitter } from 'node:events';
import type * as Real from 'electron';
import type { Electron } from './electron.ts';

// Electron for tests. It is not under testing/, so that the type check holds each member to Electron's declarations.

/** An emitter with these members of a real object. Reaching for any other is an error, as the test would prove nothing. */
function part<Type extends object>(name: string, members: Partial<Type>): Type & EventEmitter {
  return new Proxy(Object.assign(new EventEmitter(), members), {
    get(target, key) {
      if (key in target || typeof key === 'symbol' || key === 'then') return Reflect.get(target, key);
      throw new Error(`The stand-in has no ${name}.${key}.`);
    },
  }) as Type & EventEmitter;
}

/** Emits an event that can be prevented, and says whether it was. */
export function isPrevented(emitter: EventEmitter, name: string, details = {}, ...rest: unknown[]): boolean {
  let prevented = false;
  emitter.emit(name, { ...details, preventDefault: () => (prevented = true) }, ...rest);
  return prevented;
}

/** What the app has done to Electron, and the answers that its dialogs will get. */
export class StandIn {
  readonly calls: [name: string, ...args: unknown[]][] = [];
  readonly windows: { options: Real.BrowserWindowConstructorOptions; native: Real.BrowserWindow }[] = [];
  hasLock = true;
  workArea: Real.Rectangle = { x: 0, y: 0, width: 1920, height: 1080 };
  picked: string | null = null;
  button = 0;
  menu: Real.MenuItemConstructorOptions[] = [];
  serve?: (request: Request) => Response | Promise<Response>;
  private isReady = false;

  argumentsOf = (name: string): unknown[][] =>
    this.calls.filter(([called]) => called === name).map(([, ...args]) => args);

  /** Records a call, and holds it to the side of `ready` that Electron's documentation requires. */
  private noted(name: string, when?: 'before ready' | 'after ready') {
    return (...args: unknown[]): void => {
      if (when && this.isReady !== (when === 'after ready')) throw new Error(`${name} must be called ${when}.`);
      this.calls.push([name, ...args]);
    };
  }

  private answering<Answer>(name: string, answer: () => Answer, when: 'before ready' | 'after ready' = 'after ready') {
    return (...args: unknown[]): Answer => {
      this.noted(name, when)(...args);
      return answer();
    };
  }

  private get openWindows(): Real.BrowserWindow[] {
    return this.windows.map(({ native }) => native).filter((native) => !native.isDestroyed());
  }

  private createWindow(options: Real.BrowserWindowConstructorOptions): Real.BrowserWindow {
    const { x = 0, y = 0, width = 800, height = 600 } = options;
    const state = { bounds: { x, y, width, height }, maximized: false, minimized: false, destroyed: false };
    const webContents = part<Real.WebContents>('webContents', {
      setWindowOpenHandler: this.noted('setWindowOpenHandler'),
      forcefullyCrashRenderer: () => void webContents.emit('render-process-gone', {}, { reason: 'killed' }),
    });
    const native: Real.BrowserWindow = part<Real.BrowserWindow>('window', {
      webContents,
      loadURL: this.answering('loadURL', async () => undefined),
      setDocumentEdited: this.noted('setDocumentEdited'),
      focus: this.noted('focus'),
      setBounds: (bounds) => void Object.assign(state.bounds, bounds),
      getNormalBounds: () => state.bounds,
      maximize: () => void Object.assign(state, { maximized: true }),
      minimize: () => void Object.assign(state, { minimized: true }),
      restore: () => void Object.assign(state, { minimized: false }),
      isMaximized: () => state.maximized,
      isMinimized: () => state.minimized,
      isDestroyed: () => state.destroyed,
      close: () => {
        if (isPrevented(native, 'close')) return;
        state.destroyed = true;
        native.emit('closed');
        if (this.openWindows.length === 0) this.electron.app.emit('window-all-closed');
      },
    });
    this.windows.push({ options, native });
    this.electron.app.emit('web-contents-created', {}, webContents);
    return native;
  }

  private readonly display = this.answering('display', () =>
    part<Real.Display>('display', { workArea: this.workArea }),
  );

  readonly electron: Electron = {
    app: part<Real.App>('app', {
      setPath: this.noted('setPath', 'before ready'),
      enableSandbox: this.noted('enableSandbox', 'before ready'),
      requestSingleInstanceLock: this.answering('requestSingleInstanceLock', () => this.hasLock, 'before ready'),
      addRecentDocument: this.noted('addRecentDocument'),
      exit: this.noted('exit'),
      whenReady: async () => {
        await new Promise(setImmediate);
        this.isReady = true;
      },
      quit: () => {
        this.electron.app.emit('before-quit');
        for (const native of this.openWindows) native.close();
        if (this.openWindows.length === 0 && !isPrevented(this.electron.app, 'will-quit')) this.electron.app.exit(0);
      },
    }),
    BrowserWindow: new Proxy(Object, {
      construct: (_, [options]) => this.createWindow(options),
    }) as unknown as typeof Real.BrowserWindow,
    Menu: part<typeof Real.Menu>('Menu', {
      buildFromTemplate: (template) => {
        const shown = () => {
          this.menu = template as Real.MenuItemConstructorOptions[];
        };
        return part<Real.Menu>('menu', { popup: () => this.noted('popup')(template) }).on('menu-will-show', shown);
      },
      setApplicationMenu: (menu) => void menu?.emit('menu-will-show'),
    }),
    dialog: part<Real.Dialog>('dialog', {
      showErrorBox: this.noted('showErrorBox'),
      showMessageBox: this.answering('showMessageBox', async () => ({ response: this.button, checkboxChecked: false })),
      showOpenDialog: this.answering('showOpenDialog', async () => ({
        canceled: !this.picked,
        filePaths: this.picked ? [this.picked] : [],
      })),
      showSaveDialog: this.answering('showSaveDialog', async () => ({
        canceled: !this.picked,
        filePath: this.picked ?? '',
      })),
    }),
    nativeTheme: part<Real.NativeTheme>('nativeTheme', { themeSource: 'system', shouldUseDarkColors: false }),
    protocol: part<Real.Protocol>('protocol', {
      registerSchemesAsPrivileged: this.noted('registerSchemesAsPrivileged', 'before ready'),
      handle: (scheme, handler) => {
        this.noted('handle', 'after ready')(scheme);
        this.serve = handler;
      },
    }),
    screen: part<Real.Screen>('screen', { getPrimaryDisplay: this.display, getDisplayMatching: this.display }),
    session: part<Electron['session']>('session', {
      defaultSession: part<Real.Session>('defaultSession', {
        setPermissionRequestHandler: this.noted('setPermissionRequestHandler', 'after ready'),
        setPermissionCheckHandler: this.noted('setPermissionCheckHandler', 'after ready'),
        setDevicePermissionHandler: this.noted('setDevicePermissionHandler', 'after ready'),
        setSpellCheckerEnabled: this.noted('setSpellCheckerEnabled', 'after ready'),
        webRequest: part<Real.WebRequest>('webRequest', { onBeforeRequest: this.noted('onBeforeRequest') }),
      }),
    }),
    shell: part<Real.Shell>('shell', { openExternal: this.answering('openExternal', async () => undefined) }),
  };
}
