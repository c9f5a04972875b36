import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export interface Home {
  /** Settings, recent documents and recovery files. Both shells share it. */
  state: string;
  /** The folder that opens when none is named. Copies of samples go in it. */
  documents: string;
}

export function findHome(env = process.env, platform = process.platform, user = homedir()): Home {
  if (env.HEADWATER_HOME) {
    const state = resolve(env.HEADWATER_HOME);
    return { state, documents: join(state, 'documents') };
  }
  const documents = join(user, existsSync(join(user, 'Documents')) ? 'Documents' : '', 'Headwater');
  if (platform === 'darwin') return { state: join(user, 'Library', 'Application Support', 'Headwater'), documents };
  if (platform === 'win32')
    return { state: join(env.APPDATA || join(user, 'AppData', 'Roaming'), 'Headwater'), documents };
  return { state: join(env.XDG_CONFIG_HOME || join(user, '.config'), 'headwater'), documents };
}
