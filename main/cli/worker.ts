// The entry point of a command's worker. Compiling the jobs' bundle would be a third of a short run, so the build
// leaves V8's compiled code in a cache. Another version of V8 ignores the cache and compiles the text.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli-jobs.cjs');
const cacheFile = join(__dirname, 'cli-jobs.cache');

// The build makes it ASCII, which needs no decoding.
const source = `(function (require, module, exports, __filename) {${readFileSync(filename, 'latin1')}\n})`;
const script = new Script(source, {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});
script.runInThisContext()(require, { exports: {} }, {}, filename);

// The build sets this, to keep the code that one run makes V8 compile.
if (process.env.HEADWATER_WRITE_CACHE) process.on('exit', () => writeFileSync(cacheFile, script.createCachedData()));
