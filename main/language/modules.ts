import type { Diagnostic } from '../../common/diagnostic.ts';
import { baseName, folderOf, joinPath } from '../../common/file-path.ts';
import type { LibraryEntry, LibraryModule } from '../../common/library-entry.ts';
import { defaultLimits, type Limits } from '../../common/limits.ts';
import { normaliseSource } from '../../common/source-text.ts';
import { type CheckedModule, checkModule } from './check/check-module.ts';
import { missingModule } from './check/missing-module.ts';
import { parseCached } from './parse/parse-cache.ts';
import { Report } from './report.ts';
import type { Meaning, ResolvedImport, ResolvedModule } from './resolution.ts';
import type { ImportSyntax } from './syntax.ts';

export interface CompileOptions {
  /** The decoded text of a file, or undefined if there is none. */
  readSource(file: string): string | undefined;
  /** The names of the files in a folder. Without it, a misspelt module gets no suggestion. */
  listFolder?(folder: string): string[];
  library: readonly LibraryEntry[];
  /** The document, when the file to check is one of its modules. */
  document?: string;
  limits?: Partial<Limits>;
}

export type LoadedModule = ResolvedModule & CheckedModule;

/** Each level of imports uses the stack. */
const deepestImport = 500;

/** Reads and checks a document and all that it imports, each file once. */
export class Modules {
  /** Each after those that it imports. */
  readonly loaded = new Map<string, LoadedModule>();
  readonly sources = new Map<string, string>();
  readonly diagnostics: Diagnostic[] = [];
  private readonly loading: string[] = [];
  /** For each file, the words that it writes as a key or as a string. */
  private readonly keys = new Map<string, Set<string>>();

  constructor(
    private readonly document: string,
    private readonly options: CompileOptions,
  ) {}

  load(file: string, raw: string): LoadedModule {
    const text = normaliseSource(raw);
    const { library, limits } = this.options;
    const { syntax, diagnostics } = parseCached(file, text, { ...defaultLimits, ...limits });
    const report = new Report(file, text);
    const isImported = joinPath(file) !== joinPath(this.document);
    this.sources.set(file, text);
    this.loading.push(file);
    const imports = syntax.imports.map((line) => ({ syntax: line, target: this.find(line, report) }));
    this.loading.pop();

    const imported = new Map(this.libraryNames('prelude'));
    const indirect = new Map<string, string>();
    let lacksImport = false;
    for (const { target } of imports) {
      const module = target?.kind === 'file' ? this.loaded.get(target.file) : undefined;
      for (const [name, meaning] of this.namesOf(target)) imported.set(name, meaning);
      for (const inner of module?.imports ?? []) {
        for (const [name] of this.namesOf(inner.target)) indirect.set(name, inner.syntax.path.text);
      }
      lacksImport ||= target?.kind !== 'library' && (!module || module.syntax.damaged.length > 0);
    }
    const mayBeKey = (key: string) => this.mayBeKey(key);
    const checked = checkModule(syntax, report, { imported, library, isImported, lacksImport, indirect, mayBeKey });
    const module = { ...checked, file, syntax, imports, imported };
    this.loaded.set(file, module);
    const found = [...diagnostics, ...report.diagnostics];
    for (const diagnostic of found.sort((a, b) => a.span.start - b.span.start)) this.diagnostics.push(diagnostic);
    return module;
  }

  private mayBeKey(key: string): boolean {
    for (const [file, text] of this.sources) {
      if (this.keys.has(file)) continue;
      const written = text.matchAll(/(?:[{,]|^)[ \t]*(\w+)(?=\s*:)|["'](\w+)(?=["'])/gm);
      this.keys.set(file, new Set(Array.from(written, ([, bare, quoted]) => bare ?? quoted)));
    }
    return [...this.keys.values()].some((keys) => keys.has(key));
  }

  private libraryNames(module: LibraryModule): [string, Meaning][] {
    const entries = this.options.library.filter((entry) => entry.module === module);
    return entries.map((entry) => [entry.name, { kind: 'library', entry }]);
  }

  private namesOf(target: ResolvedImport['target']): [string, Meaning][] {
    if (target?.kind === 'library') return this.libraryNames(target.module);
    const declarations = (target && this.loaded.get(target.file)?.declarations) ?? [];
    return declarations
      .filter(({ topLevel }) => topLevel)
      .map((declaration) => [declaration.name, { kind: 'declared', declaration }]);
  }

  private find(line: ImportSyntax, report: Report): ResolvedImport['target'] {
    const { text, span } = line.path;
    if (text === '') return undefined;
    if (text === 'lib.matrix' || text === 'lib.stats') return { kind: 'library', module: text };
    const folders = [...new Set([folderOf(report.file), folderOf(this.document)])];
    for (const folder of folders) {
      const file = joinPath(folder, `${text.replaceAll('.', '/')}.fld`);
      const cycle = this.loading.findIndex((other) => joinPath(other) === file);
      if (cycle !== -1) {
        const [first, ...rest] = [...this.loading.slice(cycle), file].map((step) => `\`${baseName(step)}\``);
        const message = `These imports form a cycle: ${first} imports ${rest.length === 1 ? 'itself' : rest.join(', which imports ')}.`;
        report.error(span, message, 'Move the definitions that they share to a module that imports none of them.');
        return undefined;
      }
      if (this.loaded.has(file)) return { kind: 'file', file };
      const source = this.options.readSource(file);
      if (source === undefined) continue;
      if (this.loading.length >= deepestImport) {
        report.error(
          span,
          `This import is at the end of a chain of ${deepestImport} imports, which is the most allowed.`,
        );
        return undefined;
      }
      this.load(file, source);
      return { kind: 'file', file };
    }
    if (text === 'lib.prelude') return { kind: 'library', module: 'prelude' };
    report.add('error', span, missingModule(line, folders, report, this.options.listFolder));
    return undefined;
  }
}
