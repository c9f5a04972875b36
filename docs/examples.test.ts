import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { defaultLimits } from '../common/limits.ts';
import { Snapshot, valueText } from '../common/snapshot/index.ts';
import { runDocument } from '../main/host/run-document.ts';
import { parseModule } from '../main/language/index.ts';
import { takeSnapshot } from '../main/runtime/index.ts';
import { traceOf } from '../main/runtime/testing/run-source.ts';

// A `fluid` block is run if it ends with comments that make claims, and must parse otherwise:
//   # => VALUE
//   # error: TEXT
//   # PATH: contributed A, B; consulted C; intermediates D
// A block with `file=NAME` after its language is a file for the examples below it.

const folder = mkdtempSync(join(tmpdir(), 'headwater-docs-'));
afterAll(() => rmSync(folder, { recursive: true }));

const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []))];
const traceClaim = /^# (out\S*): ((?:contributed|consulted|intermediates|nothing).*)$/gm;

function traceText(snapshot, path) {
  const trace = traceOf(snapshot, path);
  const parts = ['contributed', 'consulted', 'intermediates'].filter((key) => trace[key].length > 0);
  return parts.map((key) => `${key} ${trace[key].join(', ')}`).join('; ') || 'nothing';
}

function check(root, source) {
  const [, value] = /^# => (.*)$/m.exec(source) ?? [];
  const [, error] = /^# error: (.*)$/m.exec(source) ?? [];
  const traces = [...source.matchAll(traceClaim)];
  if (!value && !error && traces.length === 0)
    return expect(parseModule('main.fld', source, defaultLimits).diagnostics).toEqual([]);
  const { run, diagnostics } = runDocument('main.fld', { root, buffers: { 'main.fld': source } });
  const errors = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ message, hint }) => `${message} ${hint ?? ''}`);
  if (error) return expect(errors.join('\n')).toContain(error);
  expect(errors).toEqual([]);
  const snapshot = new Snapshot(takeSnapshot(run).data);
  if (value) expect(valueText(snapshot, snapshot.output)).toBe(value);
  for (const [, path, claim] of traces) expect(`${path}: ${traceText(snapshot, path)}`).toBe(`${path}: ${claim}`);
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');
  const root = join(folder, page);

  test('has examples that hold', () => {
    mkdirSync(root, { recursive: true });
    for (const [, language, file, body] of text.matchAll(/^```(\w*)(?: file=(\S+))?\n(.*?)^```$/gms)) {
      if (file) {
        mkdirSync(dirname(join(root, file)), { recursive: true });
        writeFileSync(join(root, file), body);
      } else if (language === 'fluid') check(root, body);
    }
  });

  test('has links that lead somewhere', () => {
    const prose = text.replace(/^```.*?^```$/gms, '').replace(/`[^`\n]*`/g, '');
    const targets = [...prose.matchAll(/\]\((?!https?:|mailto:|#)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    );
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  });
});
