// The three workloads beside the same computations in CPython, run in turn so that both meet the same noise.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { bundled, here, median, output, rounded, workload } from './measuring.mjs';

const repeats = 9;

const compared = [
  ['report', 100_000],
  ['convolution', 128],
  ['sort', 100_000],
];

/** What the baseline prints, from the document's output. */
const answers = {
  report: (value) => value.args[0].stackedBars.map((bar) => bar.segments.map((segment) => segment.z)),
  convolution: (value) => value.rows,
  sort: (value) => value,
};

const canonical = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === 'number' ? Number(part.toPrecision(10)) : part));

async function measure(program, name, size) {
  const folder = workload(name, size);
  const worker = spawn(process.execPath, [program, folder, name], { stdio: ['pipe', 'pipe', 'inherit'] });
  const replies = createInterface({ input: worker.stdout })[Symbol.asyncIterator]();
  const [ours, theirs] = [[], []];
  for (let repeat = 0; repeat < repeats; repeat++) {
    theirs.push(JSON.parse(output(process.env.PYTHON ?? 'python3', [here('workloads/baseline.py'), name, folder])));
    worker.stdin.write('\n');
    ours.push(JSON.parse((await replies.next()).value));
    if (canonical(answers[name](ours[repeat].value)) !== canonical(theirs[repeat].result))
      throw new Error(`The answers to ${name} differ.`);
  }
  worker.stdin.end();
  const [ms, baseline] = [ours, theirs].map((runs) => median(runs.map((run) => run.ms)));
  const { vertices, kept, peakMegabytes } = ours.at(-1);
  return {
    workload: `${name} ${size.toLocaleString('en')}`,
    'median ms': rounded(ms),
    'CPython ms': rounded(baseline),
    ratio: rounded(ms / baseline, 2),
    'first run ms': rounded(ours[0].ms),
    'vertices, millions': rounded(vertices / 1e6, 1),
    'in snapshot': kept,
    'peak MB': rounded(peakMegabytes),
  };
}

export default async function workloads() {
  const program = await bundled('studio-run');
  const rows = [];
  for (const [name, size] of compared) rows.push(await measure(program, name, size));
  const mean = rows.reduce((product, row) => product * row.ratio, 1) ** (1 / rows.length);
  const million = await measure(program, 'report', 1_000_000);
  console.table([...rows, million]);
  console.log(`The answers agree. Geometric mean of the first three ratios: ${mean.toFixed(2)}×`);
  const [typical, first] = ['median ms', 'first run ms'].map((column) => rounded(million[column] / rows[0][column], 1));
  console.log(`report at ten times the size takes ${typical}× the time, and ${first}× on its first run.`);
}
