// npm runs this before it packs the project, and so when it installs it from a git address.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

// npm hands its own settings down. Those of `npm install --global` would send the build's tools to the wrong place.
const inherited = /^npm_config_(global|location|prefix|global_prefix|local_prefix|dry_run)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
const run = (script) => execFileSync(process.execPath, [script], { env, stdio: ['ignore', 2, 2] });

/**
 * The same settings trip npm itself. For `npm install --global git+…` it links its temporary clone in as the package,
 * unpacks through that link, and deletes the clone, which leaves nothing. A folder in the link's place mends that.
 */
function replaceLinkToTemporaryClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(process.cwd()).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'headwater');
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!existsSync('node_modules/esbuild')) run('scripts/setup.mjs');
run('scripts/build.mjs');
replaceLinkToTemporaryClone();
