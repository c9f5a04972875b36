// npm runs this before it packs the project, and so when it installs it from a git address.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// npm hands its own settings down. Those of `npm install --global` would send the build's tools to the wrong place.
const inherited = /^npm_config_(global|location|prefix|global_prefix|local_prefix|dry_run)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
const run = (script) => execFileSync(process.execPath, [script], { env, stdio: ['ignore', 2, 2] });

if (!existsSync('node_modules/esbuild')) run('scripts/setup.mjs');
run('scripts/build.mjs');
