// Generates the lexer and parser from grammar/, unless they are already up to date.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const grammars = ['FluidLexer.g4', 'FluidParser.g4'];
const out = resolve('main/language/generated');
const stamp = resolve(out, '.grammar-hash');

export function generateParser() {
  const hash = createHash('sha256');
  for (const name of grammars) hash.update(readFileSync(`grammar/${name}`));
  const wanted = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  rmSync(out, { recursive: true, force: true });
  const tool = resolve(
    'node_modules/antlr-ng',
    JSON.parse(readFileSync('node_modules/antlr-ng/package.json')).bin['antlr-ng'],
  );
  const options = ['-Dlanguage=TypeScript', '-v', 'false', '-l', 'false', '-o', out];
  execFileSync(process.execPath, [tool, ...options, '--', ...grammars], { cwd: 'grammar', stdio: ['ignore', 2, 2] });
  writeFileSync(stamp, wanted);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) generateParser();
