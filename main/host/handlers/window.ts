import type { Handlers } from './types.ts';

export const windowHandlers: Handlers<`${'window' | 'settings'}/${string}`> = {
  'window/menu': ({ commands }, { host }) => host.shell.window?.setCommands(commands),
  'window/state': ({ unsaved }, { host }) => host.shell.window?.setUnsaved(unsaved),
  'window/close': ({ close }, { host }) => host.shell.window?.answerClose(close),
  'settings/get': (_, { host }) => host.settings.read(),
  async 'settings/change'(change, { host }) {
    const settings = await host.settings.change(change);
    if (change.theme) host.shell.window?.setTheme(settings.theme);
    return settings;
  },
};
