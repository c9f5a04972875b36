import type { WebContents, WebPreferences } from 'electron';
import type { StudioHandler } from '../host/index.ts';
import type { Electron } from './electron.ts';

const scheme = 'headwater';
export const studioUrl = `${scheme}://studio/`;

/** There is no preload script and no IPC: the page reaches the host by `fetch` alone, as it does in a browser. */
export const webPreferences: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  nodeIntegrationInWorker: false,
  nodeIntegrationInSubFrames: false,
  webSecurity: true,
  allowRunningInsecureContent: false,
  webviewTag: false,
  navigateOnDragDrop: false,
  spellcheck: false,
};

/** Without `corsEnabled`, no other origin can load anything from the scheme. */
export function registerScheme({ protocol }: Electron): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme, privileges }]);
}

/** Mounts the host, and closes the session to everything else. */
export function serveScheme({ protocol, session: { defaultSession } }: Electron, handler: StudioHandler): void {
  protocol.handle(scheme, (request) =>
    request.url.startsWith(studioUrl) ? handler(request) : new Response(null, { status: 403 }),
  );
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.setDevicePermissionHandler(() => false);
  // It would fetch dictionaries from the network.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] },
    (_, answer) => answer({ cancel: true }),
  );
}

/** A page goes nowhere and opens nothing. A link to the web, or to send mail, is handed to the system. */
export function guardContents({ shell }: Electron, contents: WebContents): void {
  const openOutside = (address: string) => {
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url && ['http:', 'https:', 'mailto:'].includes(url.protocol))
      shell.openExternal(url.href).catch(() => undefined);
  };
  contents.on('will-frame-navigate', (event) => {
    event.preventDefault();
    if (event.isMainFrame) openOutside(event.url);
  });
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-redirect', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(({ url }) => {
    openOutside(url);
    return { action: 'deny' };
  });
}
