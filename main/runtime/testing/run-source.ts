import type { DataValue } from '../../../common/data.ts';
import { defaultLimits, type Limits } from '../../../common/limits.ts';
import { pathOf, placeAt, Snapshot, tracer, valueText } from '../../../common/snapshot/index.ts';
import type { Program } from '../../language/core.ts';
import { compile } from '../../language/index.ts';
import {
  type Evaluation,
  type EvaluationOptions,
  evaluate,
  library,
  type Run,
  type SnapshotOptions,
  takeSnapshot,
} from '../index.ts';

export interface Setting extends Partial<Omit<EvaluationOptions, 'limits'>> {
  /** The value of each data file, by path. */
  data?: Record<string, DataValue>;
  /** The source of each module, by path. */
  modules?: Record<string, string>;
  limits?: Partial<Limits>;
}

export function compileSource(source: string, modules: Record<string, string> = {}): Program {
  const { program, diagnostics } = compile('main.fld', {
    readSource: (file) => (file === 'main.fld' ? source : modules[file]),
    library,
  });
  if (!program) throw new Error(`${diagnostics[0].message}\n${source}`);
  return program;
}

export function evaluateProgram(
  program: Program,
  { data = {}, limits, effects, ...options }: Setting = {},
): Evaluation {
  const loadData = (_format: string, path: string) => (path in data ? { value: data[path], notes: [] } : undefined);
  return evaluate(program, { ...options, effects: { loadData, ...effects }, limits: { ...defaultLimits, ...limits } });
}

export const evaluateSource = (source: string, setting: Setting = {}): Evaluation =>
  evaluateProgram(compileSource(source, setting.modules), setting);

export function runOf(source: string, setting?: Setting): Run {
  const { run, diagnostics } = evaluateSource(source, setting);
  if (!run) throw new Error(diagnostics[0].message);
  return run;
}

export const snapshotOf = (source: string, setting: Setting & SnapshotOptions = {}): Snapshot =>
  new Snapshot(takeSnapshot(runOf(source, setting), setting).data);

/** The output as `headwater run` prints it. */
export function outputOf(source: string, setting?: Setting): string {
  const snapshot = snapshotOf(source, setting);
  return valueText(snapshot, snapshot.output);
}

/** The error that a run ends with, and the source that it marks. */
export function faultOf(source: string, setting?: Setting) {
  const fault = evaluateSource(source, setting).diagnostics.find(({ severity }) => severity === 'error');
  if (!fault) throw new Error('It ran without a fault.');
  return { ...fault, marked: source.slice(fault.span.start, fault.span.end) };
}

export function placeNamed(snapshot: Snapshot, path: string): number {
  const place = placeAt(snapshot, path);
  if (place === undefined) throw new Error(`There is nothing at ${path}.`);
  return place;
}

/** A trace, in paths. */
export function traceOf(snapshot: Snapshot, path = 'out') {
  const { contributed, consulted, affects, intermediates } = tracer(snapshot)(placeNamed(snapshot, path));
  const paths = (places: number[]) => places.map((place) => pathOf(snapshot, place));
  const ids = intermediates.map((index) => snapshot.intermediate(index).id);
  return { contributed: paths(contributed), consulted: paths(consulted), affects: paths(affects), intermediates: ids };
}
