// What the studio's back end loads in either shell: its worker, and the styles of the browser's file picker.
import { bundleForBrowser, bundleForNode } from '../bundle.mjs';

const pickerStyles = '@import "./renderer/reader/theme.css"; @import "./main/host/browser/picker.css";';

export default async function build() {
  await Promise.all([
    bundleForNode({ entryPoints: ['main/host/worker/main.ts'], outfile: 'dist/worker.cjs' }),
    bundleForBrowser({
      stdin: { contents: pickerStyles, loader: 'css', resolveDir: process.cwd() },
      outfile: 'dist/picker.css',
    }),
  ]);
}
