import type { Span } from '../../common/diagnostic.ts';
import type { LibraryEntry, LibraryModule } from '../../common/library-entry.ts';
import type { Binding } from './core.ts';
import type { DefinitionSyntax, Expression, ImportSyntax, ModuleSyntax, PatternSyntax } from './syntax.ts';

/** What gave a name its value. `pattern` is the whole pattern that the name stands in. */
export type Origin =
  | { kind: 'function'; clauses: (DefinitionSyntax & { kind: 'clause' })[] }
  /** `pattern` matches `value`: a `def`, in a block or among qualifiers, or a `case`. */
  | { kind: 'value'; pattern: PatternSyntax; value: Expression }
  /** `pattern` matches each element of `value`. */
  | { kind: 'element'; pattern: PatternSyntax; value: Expression }
  | { kind: 'parameter' | 'matrix-index' }
  | { kind: 'self'; value: Expression };

/** A name that the author binds. Core terms refer to this very object. */
export interface Declaration extends Binding {
  origin: Origin;
  topLevel: boolean;
  /** Where in its own file the name is in scope, both ends included. A later declaration may shadow it there. */
  visible: Span[];
}

export type Meaning = { kind: 'declared'; declaration: Declaration } | { kind: 'library'; entry: LibraryEntry };

/** One use of a name. The name of each clause of a function after its first counts as one. */
export interface Reference {
  span: Span;
  meaning: Meaning;
}

export interface ResolvedImport {
  syntax: ImportSyntax;
  /** Absent when the module was not found. */
  target?: { kind: 'file'; file: string } | { kind: 'library'; module: LibraryModule };
}

/** One file with its names resolved, whatever faults it has. */
export interface ResolvedModule {
  file: string;
  syntax: ModuleSyntax;
  imports: ResolvedImport[];
  /** What the prelude and the imports bring into scope. */
  imported: ReadonlyMap<string, Meaning>;
  /** Each after those that it shadows. */
  declarations: Declaration[];
  references: Reference[];
}

/** What every name in scope at `offset` means. */
export function namesInScope({ imported, declarations }: ResolvedModule, offset: number): Map<string, Meaning> {
  const names = new Map(imported);
  for (const declaration of declarations) {
    if (declaration.visible.some(({ start, end }) => start <= offset && offset <= end)) {
      names.set(declaration.name, { kind: 'declared', declaration });
    }
  }
  return names;
}
