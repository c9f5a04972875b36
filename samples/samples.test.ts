import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { layoutFileOf } from '../common/layout.ts';
import { parseLayout } from '../common/layout-file.ts';
import { unmatchedEntries } from '../common/layout-entries.ts';
import { highlight, pathOf, placeAt, Snapshot, tracer, valueJson } from '../common/snapshot/index.ts';
import { reader } from '../main/data/testing/read.ts';
import { wordsOf } from '../main/export/words.ts';
import { runDocument } from '../main/host/run-document.ts';
import { takeSnapshot } from '../main/runtime/index.ts';

const folder = import.meta.dirname;
const index = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
const rowsOf = (file) => reader('csv').rows(readFileSync(join(folder, file)));
const positions = (rows, matches) => [...rows.keys()].filter((at) => matches(rows[at]));

const opened = new Map();
const open = (name) => opened.get(name) ?? opened.set(name, runSample(name)).get(name);

/** A sample must give no error and no warning. */
function runSample(name) {
  const { run, diagnostics } = runDocument(`${name}.fld`, { root: join(folder, name) });
  expect(diagnostics).toEqual([]);
  const snapshot = new Snapshot(takeSnapshot(run).data);
  const json = (place) => JSON.parse(valueJson(snapshot, place));
  const words = (place) => wordsOf(snapshot, place).replace(/\s+/g, ' ').trim();
  const parts = snapshot.parts(placeAt(snapshot, 'out(0)'));
  return {
    snapshot,
    value: (path) => json(placeAt(snapshot, path)),
    prose: parts
      .filter((part) => snapshot.constructorName(part) === 'Paragraph')
      .map(words)
      .join(' '),
    trace(path) {
      const { contributed, consulted, intermediates } = tracer(snapshot)(placeAt(snapshot, path));
      const steps = intermediates.map((at) => snapshot.intermediate(at));
      return {
        cells: contributed.map((cell) => pathOf(snapshot, cell)),
        consulted: consulted.map((cell) => pathOf(snapshot, cell)),
        docs: steps.map(({ paragraph }) => words(paragraph)),
        values: steps.map(({ value }) => json(value)),
      };
    },
  };
}

test('the index lists every sample', () => {
  const names = readdirSync(folder).filter((name) => !name.includes('.'));
  expect(index.map(({ path }) => path).sort()).toEqual(names.map((name) => `${name}/${name}.fld`));
});

test.each(index)('$path opens with its title, and its layout matches it', ({ path, title }) => {
  const { snapshot, prose } = open(dirname(path));
  expect(prose.startsWith(`# ${title} `)).toBe(true);
  const file = join(folder, layoutFileOf(path));
  if (!existsSync(file)) return;
  const { layout, problem } = parseLayout(readFileSync(file, 'utf8'), basename(file));
  expect(problem).toBeUndefined();
  expect(unmatchedEntries(layout, snapshot)).toEqual([]);
});

test('convolution: a corner uses part of the kernel, and a zero weight hides its pixel', () => {
  const { value, trace } = open('convolution');
  const [image, kernel] = [value('image').rows, value('kernel').rows];
  const products = (r, c) => kernel.flatMap((row, i) => row.map((w, j) => w * (image[r + i - 1]?.[c + j - 1] ?? 0)));
  const expected = image.map((row, r) => row.map((_, c) => Math.trunc(products(r, c).reduce((a, b) => a + b) / 9) + 0));
  expect(value('out(0)[1]').rows).toEqual(expected);

  const { cells, docs } = trace('out(0)[1][0,0]');
  expect(cells).toEqual(['image[0,0]', 'image[0,1]', 'image[1,0]', 'kernel[1,1]', 'kernel[2,1]', 'kernel[2,2]']);
  expect(docs).toEqual(['Neighbours of row 0, column 0, times the kernel (counting from 0)']);
});

test('adaptation: each segment lights exactly the actions that it counts, and names their risks', () => {
  const { value, trace, prose } = open('adaptation');
  const actions = rowsOf('adaptation/actions.csv');
  const risks = new Map(rowsOf('adaptation/risks.csv').map((risk) => [risk['Risk ID'], risk]));
  expect(prose).toContain('The data is invented');
  for (const [bar, { x, segments }] of value('out(0)[1](0).stackedBars').entries()) {
    for (const [segment, { y, z }] of segments.entries()) {
      const counted = positions(
        actions,
        (action) =>
          risks.get(action['Risk ID']).Chapter === x &&
          action['Evaluation score'] === y &&
          action['Action Owner'].includes('Environment'),
      );
      const { cells, docs } = trace(`out(0)[1](0).stackedBars[${bar}].segments[${segment}].z`);
      const lit = cells.flatMap((cell) => /^actions\[(\d+)/.exec(cell)?.[1] ?? []).map(Number);
      const named = new Set(counted.map((at) => risks.get(actions[at]['Risk ID'])['Risk descriptor']));
      expect(z).toBe(counted.length);
      expect([...new Set(lit)]).toEqual(counted);
      expect(docs).toEqual([expect.stringContaining(`: ${[...named].join('; ') || 'none'}.`)]);
    }
  }
});

test('electricity: the paragraph follows from the file', () => {
  const { prose, trace } = open('electricity');
  expect(prose).toContain('renewables rose from 4% to 39%. The share from fossil fuels fell from 87% to 52%.');
  expect(prose).toContain('rose from 40,651 to 56,476 gigawatt-hours');
  expect(prose).toContain('highest in 2010, at 42,750 gigawatt-hours, and by 2017 it was 31% below that');
  expect(trace('out(0)[1](0).stackedBars[16].segments[2].z').cells).toEqual(['generation[50].net_generation']);
});

describe('warming', () => {
  test('the wording follows from the files', () => {
    const { prose } = open('warming');
    expect(prose).toContain('was 2023, at 1.17 °C above');
    expect(prose).toContain('None of the ten warmest came before 2014');
    expect(prose).toContain('the years around 2018 were 1.13 °C warmer than those around 1885');
    expect(prose).toContain('Each of the last 6 complete decades');
    expect(prose).toContain('very strong, at 0.96');
  });

  test('a smoothed point comes from its eleven years', () => {
    const { cells, docs } = open('warming').trace('out(0)[1](0).plots[1](0).points[0].y');
    expect(cells).toEqual(Array.from({ length: 11 }, (_, at) => `temperatures[${at}].temp`));
    expect(docs).toEqual(['The mean of the 11 years from 1880 to 1890']);
  });

  test('a decade has a histogram, and is linked to its years in the other charts', () => {
    const { snapshot, trace } = open('warming');
    const bar = 'out(0)[3](0).stackedBars[13].segments[0].z';
    expect(trace(bar).docs).toEqual([expect.stringMatching(/2010s range from 0.61 to 1.01 °C\. BarChart/)]);
    const { roleOf } = highlight(snapshot, [placeAt(snapshot, bar)], { mode: 'related-outputs' });
    const linked = (list) => positions(snapshot.parts(placeAt(snapshot, list)), (point) => roleOf(point) === 'linked');
    expect(linked('out(0)[1](0).plots[0](0).points')).toEqual(Array.from({ length: 10 }, (_, at) => 130 + at));
    expect(linked('out(0)[5](0).points')).toHaveLength(10);
  });
});

test('regression: each slope is a half, by four steps in order', () => {
  const { value, trace } = open('regression');
  for (const { slope, intercept } of value('out(0)[1](0).rows')) {
    expect(slope).toBeCloseTo(0.5, 2);
    expect(intercept).toBeCloseTo(3, 2);
  }
  const { docs, cells } = trace('out(0)[1](0).rows[1].slope');
  expect(docs.map((doc) => /Step (\d).* set (\w+)/.exec(doc).slice(1).join())).toEqual([
    '1,II',
    '2,II',
    '3,II',
    '4,II',
  ]);
  expect(cells).toHaveLength(22);
});

test('tour: distances contribute to the mean, and kinds are consulted', () => {
  const { value, trace } = open('tour');
  const mean = value('out(0)[0](0)').findIndex((item) => item > 0.9 && item < 0.91);
  const { cells, consulted } = trace(`out(0)[0](0)[${mean}]`);
  expect(cells).toEqual(Array.from({ length: 4 }, (_, at) => `planets[${at}].distance`));
  expect(consulted).toEqual(Array.from({ length: 8 }, (_, at) => `planets[${at}].kind`));
});

test('tour: a prediction comes from one distance, through the module', () => {
  const { prose, trace } = open('tour');
  expect(prose).toContain('Mercury, Venus, Earth and Mars.');
  expect(trace('out(0)[1][3].predicted')).toMatchObject({ cells: ['planets[3].distance'], values: [1.524 ** 1.5] });
});
