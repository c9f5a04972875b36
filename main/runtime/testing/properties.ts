import {
  Edge,
  highlight,
  type Place,
  pathOf,
  placeAt,
  Snapshot,
  tracer,
  valueText,
} from '../../../common/snapshot/index.ts';
import type { Program } from '../../language/core.ts';
import { pushEdges } from '../graph/edges.ts';
import { IntList } from '../graph/int-list.ts';
import { type Run, rawSeeds, release, type TakenSnapshot, takeSnapshot } from '../index.ts';
import { dataOf, type Random } from './generate.ts';
import { fromJson, PlainEvaluator } from './plain-evaluator.ts';
import { cellsByPath, Failure, show, sliceOf } from './plain-values.ts';
import { evaluateProgram } from './run-source.ts';

/** One program on one set of data. */
export interface Trial {
  program: Program;
  /** The same program with a `@doc` on some of its terms. */
  documented: Program;
  data: ReturnType<typeof dataOf>;
  random: Random;
  /** Damages the snapshot under test, to show that a property can fail. */
  tamper?(snapshot: Snapshot): void;
}

/** Gives a description of each way in which it does not hold. */
export type Property = (trial: Trial) => string[];

export const runOn = (program: Program, data: Trial['data']): Run | undefined =>
  evaluateProgram(program, { data: { 'data.json': data } }).run;

function observe(program: Program, { data, tamper }: Pick<Trial, 'data' | 'tamper'>, fullDetail?: number) {
  const run = runOn(program, data);
  if (!run) return undefined;
  const taken = takeSnapshot(run, { fullDetail });
  const snapshot = new Snapshot(taken.data);
  tamper?.(snapshot);
  return {
    run,
    taken,
    snapshot,
    trace: tracer(snapshot),
    paths: (places: Place[]) => places.map((place) => pathOf(snapshot, place)),
  };
}

const differs = (what: string, got: unknown, expected: unknown): string[] =>
  JSON.stringify(got) === JSON.stringify(expected)
    ? []
    : [`${what}: got ${JSON.stringify(got)}, expected ${JSON.stringify(expected)}`];

const inputCells = (snapshot: Snapshot) => snapshot.cellsWithin(snapshot.inputs[0].place);
const selections = (snapshot: Snapshot) => [
  ...new Set([snapshot.output, ...snapshot.cellsWithin(snapshot.output).slice(0, 6)]),
];

/** `fresh`, but for the cells that `kept` lists, which are as in `old`. */
function mixed(old: unknown, fresh: unknown, kept: Set<string>, path: string): unknown {
  if (typeof old !== 'object' || old === null) return kept.has(path) ? old : fresh;
  const parts = Object.entries(old).map(([key, part]) => [
    key,
    mixed(part, Object(fresh)[key], kept, Array.isArray(old) ? `${path}[${key}]` : `${path}.${key}`),
  ]);
  return Array.isArray(old) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
}

export const keepsThePromise: Property = (trial) => {
  const seen = observe(trial.program, trial);
  if (!seen) return [];
  return selections(seen.snapshot).flatMap((place) => {
    const { contributed, consulted } = seen.trace(place);
    const kept = new Set(seen.paths([...contributed, ...consulted]));
    const [path] = seen.paths([place]);
    return [1, 2, 3].flatMap(() => {
      const data = mixed(trial.data, dataOf(trial.random), kept, 'data') as Trial['data'];
      const other = observe(trial.program, { data });
      if (!other) return [];
      const there = placeAt(other.snapshot, path);
      const value = there === undefined ? 'nothing' : valueText(other.snapshot, there);
      // Later runs then get memory that has been written, as they do in the studio.
      release(other.run);
      const what = `${path}, keeping ${[...kept]} in ${JSON.stringify(data)}`;
      return differs(what, value, valueText(seen.snapshot, place));
    });
  });
};

export const agreesBothWays: Property = (trial) => {
  const backward = observe(trial.documented, trial);
  const forward = observe(trial.documented, { data: trial.data })?.snapshot;
  if (!backward || !forward) return [];
  const lit = inputCells(forward).map((cell) => [cell, highlight(forward, [cell])] as const);
  return forward.cellsWithin(forward.output).flatMap((place) => {
    const { contributed, consulted } = backward.trace(place);
    const giving = (role: string) => lit.flatMap(([cell, { roleOf }]) => (roleOf(place) === role ? [cell] : []));
    return differs(
      pathOf(forward, place),
      [contributed, consulted].map(backward.paths),
      [giving('affected'), giving('consulted')].map(backward.paths),
    );
  });
};

export const ignoresDocs: Property = (trial) => {
  const [documented, plain] = [observe(trial.documented, trial), observe(trial.program, { data: trial.data })];
  if (!documented || !plain) return differs('whether it fails', !documented, !plain);
  return selections(plain.snapshot).flatMap((place) => {
    const [got, expected] = [documented, plain].map(({ snapshot, trace, paths }) => [
      valueText(snapshot, place),
      paths(trace(place).contributed),
      paths(trace(place).consulted),
    ]);
    return differs(pathOf(plain.snapshot, place), got, expected);
  });
};

/** The contributed slice of a place, and all that it depends on, straight from the raw graph. */
function rawSlices({ graph }: Run, taken: TakenSnapshot, place: Place): Set<number>[] {
  const { contributed, consulted } = rawSeeds(taken, [place]);
  const slices = [new Set(contributed), new Set([...contributed, ...consulted])];
  for (const [index, slice] of slices.entries()) {
    for (const vertex of slice) {
      const edges = new IntList();
      pushEdges(graph, vertex, edges);
      for (const edge of edges.view())
        if (edge >= 4 && (index === 1 || (edge & 3) !== Edge.Consulted)) slice.add(edge >>> 2);
    }
  }
  return slices;
}

/** Small runs are contracted less, so this also forces the contraction that large ones get. */
export const contractsFaithfully: Property = (trial) =>
  [undefined, 20, 0].flatMap((fullDetail) => {
    const seen = observe(trial.documented, trial, fullDetail);
    if (!seen) return [];
    const { run, taken, snapshot } = seen;
    const { value, end } = run.recording;
    const insideIntermediates = [...taken.data.intermediates.value.slice(0, 3)].flatMap((root) =>
      snapshot.cellsWithin(root).slice(-1),
    );
    return [...selections(snapshot), ...insideIntermediates].flatMap((place) => {
      const [firm, all] = rawSlices(run, taken, place);
      const cells = inputCells(snapshot).filter((cell) => all.has(taken.raw.vertex[cell]));
      const expected = [
        cells.filter((cell) => firm.has(taken.raw.vertex[cell])),
        cells.filter((cell) => !firm.has(taken.raw.vertex[cell])),
        [...taken.raw.intermediate].filter((index) =>
          [...firm].some((vertex) => vertex >= value.items[index] && vertex < end.items[index]),
        ),
      ];
      const { contributed, consulted } = seen.trace(place);
      const { intermediates } = highlight(snapshot, [place], { mode: 'upstream' });
      return differs(
        `${pathOf(snapshot, place)} at detail ${fullDetail}`,
        [contributed, consulted, intermediates],
        expected,
      );
    });
  });

export const agreesWithPlainEvaluator: Property = (trial) => {
  const seen = observe(trial.program, trial);
  const data = fromJson(trial.data);
  let output: typeof data | undefined;
  try {
    output = new PlainEvaluator(data).run(trial.program);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  if (!seen || !output) return differs('whether it fails', !seen, !output);
  const wrongValue = differs('the value', valueText(seen.snapshot, seen.snapshot.output), show(output));
  if (wrongValue.length > 0) return wrongValue;
  return cellsByPath(output, 'out').flatMap(([path, cell]) => {
    const slice = sliceOf(cell);
    const expected = cellsByPath(data, 'data').flatMap(([input, value]) => (slice.has(value) ? [input] : []));
    return differs(path, seen.paths(seen.trace(placeAt(seen.snapshot, path) ?? 0).contributed).sort(), expected.sort());
  });
};
