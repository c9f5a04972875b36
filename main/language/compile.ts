import type { Diagnostic } from '../../common/diagnostic.ts';
import { baseName } from '../../common/file-path.ts';
import type { LibraryEntry } from '../../common/library-entry.ts';
import { defaultLimits } from '../../common/limits.ts';
import { checkModule } from './check/check-module.ts';
import type { FunctionTerm, Program } from './core.ts';
import { type CompileOptions, Modules } from './modules.ts';
import { parseModule } from './parse/parse-module.ts';
import { Report } from './report.ts';
import type { Meaning, ResolvedModule } from './resolution.ts';

export interface Compiled {
  /** Absent if there is an error, or no output. */
  program?: Program;
  diagnostics: Diagnostic[];
  /** The text that spans index, for every file that was read. */
  sources: Map<string, string>;
  /** Every file that was read, whatever its faults, each after those that it imports. */
  modules: ReadonlyMap<string, ResolvedModule>;
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** Finds the faults in a document or a module, and in all that it imports. */
export function check(file: string, options: CompileOptions): Compiled {
  const modules = new Modules(options.document ?? file, options);
  const { loaded, sources, diagnostics } = modules;
  const text = options.readSource(file);
  const output = text === undefined ? undefined : modules.load(file, text).output;
  if (text === undefined) {
    diagnostics.push({
      severity: 'error',
      span: { file, start: 0, end: 0 },
      message: `There is no file \`${baseName(file)}\`.`,
    });
  }
  if (!output || diagnostics.some(isError)) return { diagnostics, sources, modules: loaded };
  const program = {
    modules: [...loaded.values()].map(({ file, definitions }) => ({ file, definitions })),
    output,
    sources,
  };
  return { program, diagnostics, sources, modules: loaded };
}

/** As `check`, but the file must be a document: there is either a program or an error. */
export function compile(file: string, options: CompileOptions): Compiled {
  const compiled = check(file, options);
  if (compiled.program || compiled.diagnostics.some(isError)) return compiled;
  const module = compiled.modules.get(file);
  const last = module?.declarations.findLast(({ topLevel, origin }) => topLevel && origin.kind === 'value');
  const report = new Report(file, compiled.sources.get(file) ?? '');
  const { length } = report.text;
  const end = report.text.trimEnd().length;
  report.error(
    { start: end, end },
    'This document has no output.',
    `End it with the value to show, on a line of its own and not indented${last ? `, such as \`${last.name}\`` : ''}.`,
    last && report.fix(`Show \`${last.name}\``, [{ start: end, end: length }, `\n\n${last.name}\n`]),
  );
  return { ...compiled, diagnostics: [...compiled.diagnostics, ...report.diagnostics] };
}

/** The one function that `source` defines. Its own name, like every other in `library`, is a `library` term in it. */
export function compileLibraryFunction(file: string, source: string, library: readonly LibraryEntry[]): FunctionTerm {
  const { syntax, diagnostics } = parseModule(file, source, defaultLimits);
  const report = new Report(file, source);
  const imported = new Map(library.map((entry): [string, Meaning] => [entry.name, { kind: 'library', entry }]));
  const surroundings = {
    imported,
    library,
    isImported: false,
    lacksImport: false,
    indirect: new Map(),
    isLibrary: true,
    mayBeKey: () => true,
  };
  const [definition] = checkModule(syntax, report, surroundings).definitions;
  const fault = [...diagnostics, ...report.diagnostics].find(isError);
  if (fault || definition?.kind !== 'functions')
    throw new Error(`${file}: ${fault?.message ?? 'no function is defined'}`);
  return definition.functions[0];
}
