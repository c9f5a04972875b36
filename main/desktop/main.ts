import * as electron from 'electron';
import { startDesktop } from './desktop.ts';

void startDesktop(electron, {
  dist: __dirname,
  // Under a plain Electron, as `headwater studio` runs it, the app's own folder is the first argument.
  args: process.argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .slice(process.defaultApp ? 1 : 0),
  env: process.env,
  platform: process.platform,
});
