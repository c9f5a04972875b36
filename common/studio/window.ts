/** One of the page's commands, to appear in a native menu. */
export interface MenuCommand {
  id: string;
  title: string;
  menu: 'file' | 'edit' | 'view' | 'run' | 'help';
  /** Neighbours in different groups have a line between them. */
  group?: string;
  /** As Electron spells it, such as `CmdOrCtrl+Shift+S`. The page handles the keys itself, with `preventDefault`. */
  accelerator?: string;
  enabled?: boolean;
}

/** The browser shell accepts these and does nothing. */
export interface WindowRequests {
  /** The shell adds the clipboard, recent documents, zoom, window and quit items itself. */
  'window/menu': (request: { commands: MenuCommand[] }) => null;
  /** While `unsaved` holds, closing the window sends `close-requested` instead. */
  'window/state': (request: { unsaved: boolean }) => null;
  /** The answer to `close-requested`, once the author has been asked. */
  'window/close': (request: { close: boolean }) => null;
}

export interface WindowEvents {
  command: { id: string };
  'close-requested': null;
}
