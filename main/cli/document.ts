import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { Diagnostic } from '../../common/diagnostic.ts';
import { formatDiagnostic } from '../../common/format-diagnostic.ts';
import { type Layout, layoutFileOf } from '../../common/layout.ts';
import { decodeSource } from '../../common/source-text.ts';
import { dataFormatOf } from '../data/index.ts';
import { systemReason } from '../export/system-reason.ts';
import { runDocument } from '../host/run-document.ts';
import { type Run, RunFault } from '../runtime/index.ts';
import { Failure, WrongCall } from './faults.ts';
import type { DocumentJob } from './jobs.ts';
import { progress, report, warn } from './output.ts';

/** Ends a job whose faults have already been printed. */
export class Reported extends Error {}

export interface FinishedDocument {
  run: Run;
  sources: ReadonlyMap<string, string>;
  files: readonly string[];
  layout?: Layout;
}

/** Refuses a name that is not a file's. */
export function requireFile(path: string, hint?: string): void {
  if (!existsSync(path)) throw new WrongCall(`There is no file ${path}.`, hint);
  if (statSync(path).isDirectory()) throw new WrongCall(`${path} is a folder, not a file.`);
}

/** The document that a command was given. Its files are named from its folder, and shown from the current one. */
export class CommandDocument {
  readonly root: string;
  readonly file: string;

  constructor(private readonly job: DocumentJob) {
    this.root = dirname(resolve(job.file));
    this.file = basename(job.file);
    this.follow([this.file, layoutFileOf(this.file)]);
    requireFile(job.file, existsSync(`${job.file}.fld`) ? `Did you mean ${job.file}.fld?` : undefined);
    if (dataFormatOf(job.file)) {
      const hint = `To start a document from it: headwater new --data ${job.file}`;
      throw new WrongCall(`${job.file} is a data file, not a document.`, hint);
    }
  }

  shownPath = (file: string): string => (isAbsolute(file) ? file : join(dirname(this.job.file), file));

  /** Tells `--watch` that the result depends on these. */
  follow(files: readonly string[]): void {
    report({ kind: 'files', files: files.map((file) => resolve(this.root, file)) });
  }

  /** Prints diagnostics, and ends the job if any is an error. */
  diagnose(diagnostics: readonly Diagnostic[], sources: ReadonlyMap<string, string>): void {
    const texts = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, sources, this.shownPath));
    if (texts.length > 0) warn(texts.join('\n\n'));
    if (diagnostics.some(({ severity }) => severity === 'error')) throw new Reported();
  }

  /** The layout, if there is one that can be used. One that cannot gets a warning. */
  readLayout(): Layout | undefined {
    const file = layoutFileOf(this.file);
    const path = join(this.root, file);
    if (!existsSync(path)) return undefined;
    let text: string;
    try {
      text = decodeSource(readFileSync(path)).text;
    } catch (error) {
      warn(`warning: ${this.shownPath(file)} is not used, because it cannot be read: ${systemReason(error)}.`);
      return undefined;
    }
    // Required here, so that a document without a layout does not wait for the schema's library.
    const { parseLayout }: typeof import('../../common/layout-file.ts') = require('../../common/layout-file.ts');
    const { layout, problem } = parseLayout(text, file);
    if (problem) this.diagnose([problem], new Map([[file, text]]));
    return layout;
  }

  /** Runs it with the inputs that the command names, or else those of `layout`, or else its own. */
  evaluate(layout?: Layout): FinishedDocument {
    const { file, limits, inputs } = this.job;
    let lastShown = 0;
    progress(`Running ${file}`);
    const result = runDocument(this.file, {
      root: this.root,
      limits,
      inputs: inputs ?? layout?.inputs,
      log: warn,
      interrupted({ seconds, vertices }) {
        if (seconds - lastShown < 0.25) return false;
        lastShown = seconds;
        progress(`Running ${file}: ${vertices.toLocaleString('en')} vertices`);
        return false;
      },
    });
    const { run, sources, files, unknownInputs } = result;
    this.follow(files);
    this.diagnose(result.diagnostics, sources);
    if (!run) throw new Failure(`${file} has no output.`, 'A document ends with an expression.');
    for (const name of unknownInputs) {
      const cause = `\`${name}\` is named as an input, but no top-level \`def\` binds it.`;
      if (inputs) throw new WrongCall(cause);
      warn(`${this.shownPath(layoutFileOf(this.file))}: warning: ${cause}`);
    }
    return { run, sources, files, layout };
  }

  /** Does work that takes a snapshot of the run, which can itself pass a limit. */
  contract<Result>({ sources }: FinishedDocument, work: () => Result): Result {
    progress('Taking the snapshot');
    try {
      return work();
    } catch (error) {
      if (error instanceof RunFault) this.diagnose([error.diagnostic], sources);
      throw error;
    }
  }
}
