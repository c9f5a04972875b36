import { describe, expect, test } from 'vitest';
import { Edge } from '../../common/snapshot/index.ts';
import { library } from './index.ts';
import { preamble } from './testing/forms.ts';
import { dataOf, everyForm, programOf, Random } from './testing/generate.ts';
import {
  agreesBothWays,
  agreesWithPlainEvaluator,
  contractsFaithfully,
  ignoresDocs,
  keepsThePromise,
  runOn,
} from './testing/properties.ts';
import { compileSource } from './testing/run-source.ts';

const properties = {
  'a value stays when cells outside its highlight change': keepsThePromise,
  'forward and backward slices agree': agreesBothWays,
  'a @doc never changes the highlighted inputs': ignoresDocs,
  'a snapshot answers as the raw graph does': contractsFaithfully,
  'the evaluator agrees with the plain one': agreesWithPlainEvaluator,
};

const seed = Number(process.env.SEED ?? 1);
const depths = [0, 1, 2];

const trialOf = ({ plain, documented }, random) => ({
  program: compileSource(plain),
  documented: compileSource(documented),
  data: dataOf(random),
  random,
});

const trials = everyForm.flatMap((form, index) =>
  depths.map((depth) => {
    const random = new Random(seed * 1_000_000 + index * 10 + depth);
    // Most programs should run, so a few are tried. The last is used whether it does or not.
    for (let attempt = 0; ; attempt++) {
      const generated = programOf(random, form, depth);
      const trial = trialOf(generated, random);
      const runs = runOn(trial.program, trial.data) !== undefined;
      if (runs || attempt === (depth === 2 ? 0 : 12))
        return { ...trial, form, runs, source: generated.documented.slice(preamble.length) };
    }
  }),
);

test('the generated programs use every library function, and each form runs', () => {
  const words = new Set(everyForm.join(' ').match(/\w+/g));
  expect(library.map(({ name }) => name).filter((name) => !words.has(name) && !name.startsWith('load_'))).toEqual([]);
  expect(everyForm.filter((form) => !trials.some((trial) => trial.form === form && trial.runs))).toEqual([]);
});

describe.each(Object.entries(properties))('%s', (_, property) => {
  test('in generated programs', () => {
    const failures = trials.flatMap((trial) =>
      property(trial)
        .slice(0, 1)
        .map((failure) => `${trial.source}${JSON.stringify(trial.data)}\n${failure}`),
    );
    expect(
      failures
        .sort((a, b) => a.length - b.length)
        .slice(0, 4)
        .join('\n\n'),
    ).toBe('');
  });

  test.each(Object.entries(Edge))('and not once the %s edges are removed', (name, kind) => {
    const term = '[data.a + data.b, 1 if data.t else 2, [data.b, data.c + 9][data.i]]';
    const generated = { plain: preamble + term, documented: `${preamble}@doc(f"""all""") ${term}` };
    const tamper = ({ data: { vertices } }) => {
      vertices.edges = vertices.edges.map((edge) => ((edge & 3) === kind ? kind : edge));
    };
    const some = Array.from({ length: 6 }, (_, index) => trialOf(generated, new Random(index)));
    expect(some.flatMap(property)).toEqual([]);
    const noticed = some.some((trial) => property({ ...trial, tamper }).length > 0);
    // The plain evaluator has no consulted edges to miss.
    expect(noticed).toBe(!(property === agreesWithPlainEvaluator && name === 'Consulted'));
  });
});
