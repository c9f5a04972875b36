import type * as electron from 'electron';

/** Electron arrives as an argument, so that tests can pass a stand-in. Only main.ts loads the real one. */
export type Electron = Pick<
  typeof electron,
  'app' | 'BrowserWindow' | 'dialog' | 'Menu' | 'nativeTheme' | 'protocol' | 'screen' | 'session' | 'shell'
>;
