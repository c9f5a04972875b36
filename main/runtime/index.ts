export type { DataColumn, DataFile } from './contraction/columns.ts';
export { type SnapshotOptions, type TakenSnapshot, takeSnapshot } from './contraction/take-snapshot.ts';
export { contributingSpans, rawSeeds } from './contributing-spans.ts';
export type { Effects, Progress } from './effects.ts';
export {
  type Evaluation,
  type EvaluationOptions,
  evaluate,
  type Probe,
  type Run,
  release,
  sourceText,
} from './evaluate.ts';
export { RunFault } from './fault.ts';
export { library } from './library/index.ts';
