import type { Diagnostic, Span } from '../../common/diagnostic.ts';
import type { Limits } from '../../common/limits.ts';
import type { Program } from '../language/core.ts';
import { compileProgram } from './compiler/program.ts';
import { Unit } from './compiler/unit.ts';
import type { Effects } from './effects.ts';
import { Fault, Stopped } from './fault.ts';
import { findTerm } from './find-term.ts';
import { Graph } from './graph/graph.ts';
import type { Vertex } from './graph/vertex.ts';
import { chooseInputs } from './inputs.ts';
import { locateFault } from './locate-fault.ts';
import { Machine } from './machine/machine.ts';
import { Recording } from './machine/recording.ts';

/** One value of an expression, to be made an intermediate although it has no `@doc`. */
export interface Probe {
  span: Span;
  /** Which of its values, counting from 0. */
  occurrence: number;
}

export interface EvaluationOptions {
  effects: Effects;
  limits: Limits;
  /** Replaces the inputs that the program marks. */
  inputs?: readonly string[];
  probes?: readonly Probe[];
  /** Records the values of the smallest expression that encloses this. */
  watch?: Span;
}

/** A finished evaluation, with its raw graph. */
export interface Run {
  program: Program;
  graph: Graph;
  recording: Recording;
  inputs: { name: string; value: Vertex }[];
  output: Vertex;
  vertexCount: number;
}

export interface Evaluation {
  /** Absent after a fault, or when it was stopped. */
  run?: Run;
  diagnostics: Diagnostic[];
  stopped: boolean;
  /** Names in `inputs` that nothing defines. The run goes on without them. */
  unknownInputs: string[];
  /** The first few values, as text. It is there after a fault too. */
  watched?: { span: Span; count: number; values: string[] };
}

/** The source at a span, on one line and shortened. */
export function sourceText(program: Program, { file, start, end }: Span, limit = 80): string {
  const text = (program.sources.get(file) ?? '').slice(start, Math.min(end, start + 4 * limit)).replace(/\s+/g, ' ');
  return text.length > limit || end > start + 4 * limit ? `${text.slice(0, limit - 1)}…` : text;
}

function addProbes(unit: Unit, program: Program, probes: readonly Probe[]): void {
  for (const { span, occurrence } of probes) {
    const term = findTerm(program, span);
    const source = sourceText(program, term?.span ?? span, 40);
    const doc = unit.recording.addDoc('probe', source);
    if (term) unit.probes.set(term, [...(unit.probes.get(term) ?? []), { doc, occurrence, source }]);
  }
}

export function evaluate(program: Program, options: EvaluationOptions): Evaluation {
  const graph = new Graph(options.effects, options.limits);
  graph.tables.document = program.modules[program.modules.length - 1].file;
  const recording = new Recording(graph);
  const machine = new Machine(graph);
  const unit = new Unit(graph, recording);
  const { inputs, unknown } = chooseInputs(program, options.inputs);
  unit.watched = options.watch && findTerm(program, options.watch);
  addProbes(unit, program, options.probes ?? []);

  const evaluation: Evaluation = { diagnostics: graph.tables.warnings, stopped: false, unknownInputs: unknown };
  try {
    const main = compileProgram(unit, program);
    const globals = new Int32Array(unit.globals.size);
    const output = unit.run(machine, main, globals);
    const values = inputs.map(({ name, binding }) => ({ name, value: globals[unit.globals.get(binding) ?? 0] }));
    evaluation.run = { program, graph, recording, inputs: values, output, vertexCount: graph.count - 1 };
  } catch (error) {
    if (error instanceof Stopped) evaluation.stopped = true;
    else if (error instanceof Fault || error instanceof RangeError) {
      evaluation.diagnostics.push(locateFault(graph, error, machine.calls, program.output.span));
    } else throw error;
  }
  graph.finish();
  if (unit.watched) evaluation.watched = { span: unit.watched.span, ...recording.watched };
  if (!evaluation.run) graph.arena.release();
  return evaluation;
}

/** Hands a run's memory on to later runs. Nothing may read the run or its snapshots afterwards. */
export const release = (run: Run): void => run.graph.arena.release();
