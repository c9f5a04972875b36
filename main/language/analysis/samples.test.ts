import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { library } from '../../runtime/index.ts';
import { check } from '../index.ts';
import { ask } from './testing/ask.ts';

const sources = readdirSync('samples', { recursive: true }).filter((path) => path.endsWith('.fld'));

test.each(sources)('each action and each top-level rename leaves %s without a fault', (path) => {
  const read = (file) => readFileSync(join('samples', dirname(path), file), 'utf8');
  const siblings = sources.filter((other) => dirname(other) === dirname(path)).map((other) => basename(other));
  const files = Object.fromEntries(siblings.map((file) => [file, read(file)]));
  const file = basename(path);
  const askAt = (at, kind, rest) =>
    ask({ ...files, [file]: `${files[file].slice(0, at)}‸${files[file].slice(at)}` }, kind, rest);

  const { result: lenses, edited } = askAt(0, 'lenses');
  const definitions = askAt(0, 'outline').result.filter(({ name, kind }) => kind !== 'output' && /^\w+$/.test(name));
  const renames = definitions.map(({ nameSpan }) => askAt(nameSpan.start, 'rename', { name: 'fresh_name' }).result);
  expect(renames.filter(({ edits }) => !edits?.length)).toEqual([]);
  for (const { edits = [] } of [...lenses, ...renames]) {
    for (const each of siblings) {
      const readSource = (name) => files[name] && edited(edits, name);
      expect(check(each, { readSource, library }).diagnostics).toEqual([]);
    }
  }
});
