// Electron's main process, and the icon of its window.
import { copyFileSync } from 'node:fs';
import { bundleForNode } from '../bundle.mjs';

export default async function build() {
  await bundleForNode({ entryPoints: ['main/desktop/main.ts'], outfile: 'dist/desktop.cjs' });
  copyFileSync('main/desktop/icon.png', 'dist/icon.png');
}
