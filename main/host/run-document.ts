import { defaultLimits, type Limits } from '../../common/limits.ts';
import type { Buffers } from '../../common/studio/index.ts';
import { type Compiled, check, compile } from '../language/index.ts';
import { type Effects, type Evaluation, type EvaluationOptions, evaluate, library } from '../runtime/index.ts';
import type { DataCache } from './data-cache.ts';
import { DocumentFiles, UnreadableSource } from './document-files.ts';

export interface CheckOptions {
  /** The folder that all paths are relative to. */
  root: string;
  buffers?: Buffers;
  limits?: Partial<Limits>;
}

export interface RunOptions
  extends CheckOptions,
    Pick<EvaluationOptions, 'inputs' | 'probes' | 'watch'>,
    Pick<Effects, 'interrupted' | 'log'> {
  cache?: DataCache;
}

export interface DocumentRun extends Evaluation {
  sources: Map<string, string>;
  /** Every file that was read or looked for: the run is out of date once one of them changes. */
  files: string[];
  /** The data files that were not in the cache. */
  parsed: string[];
}

function compileWith(how: typeof compile, file: string, files: DocumentFiles, limits: Limits): Compiled {
  try {
    return how(file, { readSource: files.readSource, listFolder: files.listFolder, library, limits });
  } catch (error) {
    if (!(error instanceof UnreadableSource)) throw error;
    const { message, hint } = error;
    const span = { file: error.file, start: 0, end: 0 };
    return { diagnostics: [{ severity: 'error', span, message, hint }], sources: new Map(), modules: new Map() };
  }
}

/** Finds the faults in a document or a module without running it. */
export function checkDocument(file: string, { root, buffers, limits: given }: CheckOptions): Compiled {
  const limits = { ...defaultLimits, ...given };
  return compileWith(check, file, new DocumentFiles(root, limits, buffers), limits);
}

/** Reads source for the editor's questions, where a file that cannot be read is as good as missing. */
export function sourceReader(root: string, buffers?: Buffers): (file: string) => string | undefined {
  const { readSource } = new DocumentFiles(root, defaultLimits, buffers);
  return (file) => {
    try {
      return readSource(file);
    } catch {
      return undefined;
    }
  };
}

/** Compiles and evaluates a document. The studio, the command line and the benchmarks all go through here. */
export function runDocument(file: string, options: RunOptions): DocumentRun {
  const { root, buffers, cache, interrupted, log } = options;
  const limits = { ...defaultLimits, ...options.limits };
  const files = new DocumentFiles(root, limits, buffers, cache);
  const { program, diagnostics, sources } = compileWith(compile, file, files, limits);
  let evaluation: Evaluation = { diagnostics: [], stopped: false, unknownInputs: [] };
  if (program) {
    const effects = { loadData: files.loadData, listFolder: files.listFolder, interrupted, log };
    evaluation = evaluate(program, { ...options, effects, limits });
    if (evaluation.run) cache?.endRun();
  }
  return {
    ...evaluation,
    diagnostics: [...diagnostics, ...evaluation.diagnostics],
    sources,
    files: [...files.asked],
    parsed: files.parsed,
  };
}
