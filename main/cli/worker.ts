// The entry point of a command's worker. Decoding and compiling the jobs' bundle would be half of a short run, so the
// build leaves its text and V8's compiled code in a cache. Another version of V8 ignores the code and compiles the text.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli-jobs.cjs');
const cacheFile = join(__dirname, 'cli-jobs.cache');

function readJobs(): { source: string; cachedData?: Uint8Array } {
  try {
    return deserialize(readFileSync(cacheFile));
  } catch {
    return { source: `(function (require, module, exports, __filename) {${readFileSync(filename, 'utf8')}\n})` };
  }
}

const { source, cachedData } = readJobs();
const script = new Script(source, { filename, cachedData });
script.runInThisContext()(require, { exports: {} }, {}, filename);

// The build sets this, to keep the code that one run makes V8 compile.
if (process.env.HEADWATER_WRITE_CACHE) {
  process.on('exit', () => writeFileSync(cacheFile, serialize({ source, cachedData: script.createCachedData() })));
}
