#!/usr/bin/env node
// Runs conformance cases through the built `headwater` command.
// From the project's root: node conformance/check.mjs [CASES.json ...]
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export function commandPath() {
  const bin = existsSync('package.json') && JSON.parse(readFileSync('package.json', 'utf8')).bin?.headwater;
  if (bin && existsSync(bin)) return resolve(bin);
  console.log('no built `headwater` command under "bin" in package.json');
  process.exit(1);
}

export function headwater(args, cwd) {
  const options = { cwd, timeout: 50_000, maxBuffer: 1 << 28 };
  return new Promise((done) =>
    execFile(process.execPath, [commandPath(), ...args], options, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );
}

/** Writes a case into a new temporary folder, its program as main.fld. */
export function writeCase({ source, files }) {
  const folder = mkdtempSync(join(tmpdir(), 'case-'));
  for (const [name, file] of Object.entries({ ...files, 'main.fld': `${source.join('\n')}\n` })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), file.text ?? file, file.encoding ?? 'utf8');
  }
  return folder;
}

export const inputFlags = ({ inputs = [] }) => inputs.flatMap((name) => ['--input', name]);

/** JSON text that ignores key order and rounding beyond ten significant digits. */
export const canonical = (value) =>
  JSON.stringify(value, (_, part) => {
    if (typeof part === 'number') return Number(part.toPrecision(10));
    if (!part || typeof part !== 'object' || Array.isArray(part)) return part;
    return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
  });

const asSet = (items = []) => items.map(canonical).sort().join(' ');
const differs = (what, got, expected) => (got === expected ? [] : [`${what}: got ${got}, expected ${expected}`]);

function errorFaults({ line, mentions }, { status, stderr }) {
  const [, reportedLine] = stderr.match(/^[^\n]+?:(\d+):\d+: error: /m) ?? [];
  if (status !== 1 || !reportedLine) return [`expected exit 1 and FILE:LINE:COLUMN: error, got ${status}: ${stderr}`];
  // The quoted source must not satisfy `mentions`, so its numbered lines are dropped.
  const message = stderr
    .replace(/^\s*\d*\s*\|.*$/gm, '')
    .replace(/^[^\n]+?:\d+:\d+: error: /gm, '')
    .toLowerCase();
  return [
    ...(line === null ? [] : differs('line', Number(reportedLine), line)),
    ...mentions.filter((text) => !message.includes(text)).map((text) => `message lacks "${text}": ${stderr}`),
  ];
}

function traceFaults(testCase, traces) {
  const everyPath = (key) => {
    if (!testCase[key]) return [];
    const paths = new Set([...Object.keys(testCase[key]), ...Object.keys(traces)]);
    return [...paths].flatMap((path) =>
      differs(`${key} ${path}`, asSet(traces[path]?.[key]), asSet(testCase[key][path])),
    );
  };
  const highlights = Object.entries(testCase.highlights ?? {}).flatMap(([path, expected]) => {
    const { contributed = [], consulted = [] } = traces[path] ?? {};
    return differs(`contributed and consulted ${path}`, asSet([...contributed, ...consulted]), asSet(expected));
  });
  return [...everyPath('contributed'), ...everyPath('intermediates'), ...highlights];
}

async function faults(testCase) {
  const folder = writeCase(testCase);
  const traced = testCase.contributed || testCase.highlights;
  const result = await headwater([traced ? 'trace' : 'run', 'main.fld', '--json', ...inputFlags(testCase)], folder);
  rmSync(folder, { recursive: true });
  if (testCase.error) return errorFaults(testCase.error, result);
  if (result.status !== 0) return [`exit ${result.status}: ${result.stderr}`];
  const { value, traces = {} } = JSON.parse(result.stdout);
  return [...differs('value', canonical(value), canonical(testCase.value)), ...traceFaults(testCase, traces)];
}

async function main(paths) {
  const casesFolder = join(dirname(fileURLToPath(import.meta.url)), 'cases');
  const files = paths.length ? paths : readdirSync(casesFolder).map((name) => join(casesFolder, name));
  const queue = files.flatMap((file) => JSON.parse(readFileSync(file, 'utf8')).map((one) => [basename(file), one]));
  const total = queue.length;
  let failed = 0;
  async function work() {
    while (queue.length) {
      const [file, testCase] = queue.shift();
      const found = await faults(testCase).catch((error) => [String(error)]);
      if (!found.length) continue;
      failed += 1;
      console.log(
        `${file}: ${testCase.name}\n${found
          .slice(0, 3)
          .map((text) => `  ${text.slice(0, 400)}`)
          .join('\n')}`,
      );
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`${total - failed} passed, ${failed} failed`);
  process.exit(failed ? 1 : 0);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await main(process.argv.slice(2));
