// Times each job at a size and at ten times that size. Prints one line of JSON for each.
import { defaultLimits } from '../../common/limits.ts';
import { readData } from '../../main/data/index.ts';
import { workbook } from '../../main/data/testing/workbook.ts';
import { loadAssets, pageHtml, prepareExport } from '../../main/export/index.ts';
import { library, release, takeSnapshot } from '../../main/runtime/index.ts';
import { compileSource, evaluateProgram, runOf } from '../../main/runtime/testing/run-source.ts';
import { workloads } from '../workloads/documents.mjs';

const [dist] = process.argv.slice(2);

/** By a parameter's name. Those in the first group have `n` parts, and are made outside the function under test. */
const sized = {
  xs: 'scattered',
  ys: 'scattered',
  ordered: 'range(0, n)',
  xss: '[[x, x] for x in scattered]',
  pairs: '[(str(x), x) for x in scattered]',
  rows: '[{ k: x, prob: x + 1, msg: "" } for x in scattered]',
  strings: 'map(str, scattered)',
  text: 'join(repeat(n, "Some words, "))',
  d: 'dict([(str(x), x) for x in scattered])',
  e: 'dict([(str(-1 - x), x) for x in scattered])',
  m: 'wide',
  image: 'wide',
  n: 'n // 2',
  to: 'n',
  '(xs, ys)': '(scattered, scattered)',
  '(i1, j1)': '(n // 10, 10)',
};
const fixed = {
  ...{
    f: 'lambda x: x',
    test: 'lambda x: x < 0',
    key: 'lambda x: x // 2',
    same: '(==)',
    separator: '","',
    needle: '"z"',
  },
  ...{
    x: '-1',
    i: '1',
    j: '1',
    p: '50',
    q: '100',
    from: '0',
    start: '0',
    value: '0',
    bins: '10',
    percentiles: '[0, 50, 100]',
  },
  ...{ '(i, j)': '(0, 0)', '(i0, j0)': '(0, 0)', kernel: '[| 1 for (i, j) in (3, 3) |]', edge: 'wrap' },
};
const inFold = (step, start) => `foldl(lambda so_far, x: ${step}, ${start}, scattered)`;
const calls = {
  ...Object.fromEntries(['foldl', 'foldr', 'scanl', 'scanl1'].map((name) => [name, `${name}((+), 0, scattered)`])),
  ...Object.fromEntries(['foldl1', 'foldr1'].map((name) => [name, `${name}((+), scattered)`])),
  any: 'any([x < 0 for x in scattered])',
  all: 'all([x >= 0 for x in scattered])',
  span: 'span(lambda x: x >= 0, scattered)',
  str: 'str(scattered)',
  nth: '[nth(x, scattered) for x in scattered]',
  filter_map: 'filter_map(Some, scattered)',
  concat_map: 'concat_map(lambda x: [x, x], scattered)',
  zip_with: 'zip_with((+), scattered, scattered)',
  find_with_key: `find_with_key("k", -1, ${sized.rows})`,
  likelihood_map: `likelihood_map(${sized.rows} ++ [{ prob: 0, msg: "" }], 0)`,
  lookup: `lookup("last", ${sized.pairs} ++ [("last", 0)])`,
  get: `def d: ${sized.d}\n[get(str(x), d) for x in scattered]`,
  insert: inFold('insert(so_far, str(x), x)', '{}'),
  matrixUpdate: inFold('matrixUpdate(so_far, (x % 10, x // 10), x)', 'wide'),
  dict_intersectionWith: `dict_intersectionWith((+), ${sized.d}, ${sized.d})`,
  foldl_with_index: `foldl_with_index(lambda k, a, v: a + v, 0, ${sized.d})`,
  mat_mul: 'mat_mul([| 1 for (i, j) in (2, 10) |], wide)',
};

function libraryJob(call) {
  return (size) => {
    const program = compileSource(`import lib.matrix
import lib.stats
def n: ${size}
def scattered: [i * 7919 % n for i in range(0, n)]
def wide: [| j for (i, j) in (10, n // 10) |]
${call}`);
    return () => {
      const { run, diagnostics } = evaluateProgram(program);
      if (!run) throw new Error(`${call}: ${diagnostics[0].message}`);
      takeSnapshot(run);
      release(run);
    };
  };
}

/** A function with no sized parameter does a fixed amount of work. */
const libraryJobs = library.flatMap(({ name, parameters = [] }) => {
  if (!calls[name] && !parameters.some((parameter) => parameter in sized)) return [];
  return [
    [
      name,
      10_000,
      libraryJob(
        calls[name] ?? `${name}(${parameters.map((parameter) => sized[parameter] ?? fixed[parameter]).join(', ')})`,
      ),
    ],
  ];
});

const reportRows = (size) => workloads.report(size).data;
const asTable = (size) => [Object.keys(reportRows(1)[0]), ...reportRows(size).map(Object.values)];
const reportRun = (size) =>
  runOf(`def data: load_json("data")\n${workloads.report(1).source}`, { data: { data: reportRows(size) } });

const reading = (format, bytesOf) => (size) => {
  const bytes = bytesOf(size);
  return () => readData(format, `data.${format}`, bytes, {}, defaultLimits);
};

let edits = 0;

const otherJobs = {
  'parser, a pasted table': [
    1_000,
    (size) => {
      const literal = JSON.stringify(reportRows(size)).replaceAll('},', '},\n  ');
      // Unchanged text would come from the cache.
      return () => compileSource(`# ${edits++}\n${literal}`);
    },
  ],
  'CSV reader': [20_000, reading('csv', (size) => Buffer.from(asTable(size).join('\n')))],
  'JSON reader': [20_000, reading('json', (size) => Buffer.from(JSON.stringify(reportRows(size))))],
  'workbook reader': [10_000, reading('xlsx', (size) => workbook([{ rows: asTable(size) }]))],
  snapshot: [
    20_000,
    (size) => {
      const run = reportRun(size);
      return () => takeSnapshot(run);
    },
  ],
  export: [
    10_000,
    (size) => {
      const document = { root: '.', file: 'main.fld', run: reportRun(size), sources: new Map(), files: [] };
      return () => pageHtml(prepareExport(document, { source: true, keep: () => false }), loadAssets(dist));
    },
  ],
};

function bestOf(count, job) {
  const times = Array.from({ length: count }, () => {
    const began = performance.now();
    job();
    return performance.now() - began;
  });
  return Math.min(...times);
}

for (const [name, size, prepare] of [...libraryJobs, ...Object.entries(otherJobs).map(([key, job]) => [key, ...job])]) {
  const [small, large] = [size, 10 * size].map((each) => bestOf(4, prepare(each)));
  console.log(JSON.stringify({ name, size, small, large, inLibrary: !(name in otherJobs) }));
}
