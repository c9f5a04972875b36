import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Snapshot, valueText } from '../../common/snapshot/index.ts';
import { projectRoot } from '../../e2e/support/command.ts';
import { takeSnapshot } from '../runtime/index.ts';
import { runDocument } from './run-document.ts';
import { starterText } from './starter.ts';
import { temporaryFolder } from './testing/open-host.ts';

/** The printed output of the first document for a data file. */
function outputFor(path, content) {
  const text = starterText(path ? { path, bytes: Buffer.from(content) } : undefined);
  const { run, diagnostics } = runDocument('a.fld', {
    root: temporaryFolder(path && { [path]: content }),
    buffers: { 'a.fld': text },
  });
  expect(
    diagnostics.filter(({ severity }) => severity === 'error'),
    text,
  ).toEqual([]);
  const { data } = takeSnapshot(run);
  expect(data.inputs).toHaveLength(1);
  return valueText(new Snapshot(data), data.output).replace(/\s+/g, ' ');
}

test('without data, it has an input of its own', () => expect(outputFor()).toContain('505'));

test.each([
  ['a.csv', 'Region,Net sales\nN,1\nN,2\nS,\nS,7\n,3\n', /BarChart.*Mean Net sales by Region.*"N".*1\.5.*"S".*7/],
  ['a.csv', 'year,rain\n2020,1.5\n2021,2\n2022,3\n', /LineChart.*rain by year/],
  ['a.csv', 'day,rain\n2020-01-01,1.5\n2020-01-02,2\n2020-01-03,3\n', /LineChart.*rain by day/],
  ['a.csv', 'year,rain\n2020,1\n2020,3\n2021,5\n', /BarChart.*"2020".*2\.0/],
  ['a.tsv', 'id\tmass\theight\n1\t5\t6\n2\t7\t\n3\t8\t9\n', /ScatterPlot.*height by mass/],
  ['a.csv', 'mass\n5\n', /BarChart/],
  ['a.csv', 'pet\ncat\ndog\ncat\n', /Rows by pet.*"cat".*2/],
  ['a.csv', 'done,hours\ntrue,1\nfalse,2\n', /Mean hours by done/],
  ['a.csv', 'note\nfirst\nsecond\n', /"second"/],
  ['a.json', '[{"k": "a", "v": 1}, {"k": "b", "v": null}, {"k": "c", "v": 2}]', /Mean v by k/],
  ['a.json', '[{"k": "a", "v": 1}, {"k": "b"}]', /"b"/],
  ['a.json', '{"nested": [1, 2]}', /nested/],
  ['a.json', '[]', /\[\]/],
])('%s holding %j', (path, content, expected) => expect(outputFor(path, content)).toMatch(expected));

test('any names of files and columns give a document that runs', () => {
  const awkward = [
    'sum',
    'if',
    'row',
    'groups',
    'Élan',
    '年',
    '2024',
    '{x}',
    '"""',
    '*a*',
    'a\nb',
    "it's",
    '#',
    '\\(',
    '😀',
    '\u2028',
    '\x01',
  ];
  const word = fc.oneof(fc.constantFrom(...awkward), fc.string({ minLength: 1 }));
  const runs = ([label, measure], file) => {
    const rows = ['a', 'b'].map((key, at) => ({ [label]: key, [measure]: at }));
    expect(outputFor(`${file.replace(/[/\\]/g, '')}_.json`, JSON.stringify(rows))).toContain('MultiView');
  };
  fc.assert(fc.property(fc.uniqueArray(word, { minLength: 2, maxLength: 2 }), word, runs), { seed: 1, numRuns: 80 });
});

const samples = join(projectRoot, 'samples');
test.each(readdirSync(samples, { recursive: true }).filter((file) => /\/[^.]*\.(csv|json|xlsx)$/.test(file)))(
  '%s gets a chart',
  (file) => expect(outputFor(basename(file), readFileSync(join(samples, file)))).toMatch(/Chart|Plot/),
);
