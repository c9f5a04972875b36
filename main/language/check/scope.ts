import type { Span } from '../../../common/diagnostic.ts';
import type { LibraryEntry } from '../../../common/library-entry.ts';
import type { Binding, Term } from '../core.ts';
import type { Advice, Extent, Report } from '../report.ts';
import type { Declaration, Meaning, Origin, Reference } from '../resolution.ts';
import type { ModuleSyntax, Name } from '../syntax.ts';
import type { UnknownUse } from './unknown-names.ts';

/** What a file is checked against. */
export interface Surroundings {
  imported: ReadonlyMap<string, Meaning>;
  library: readonly LibraryEntry[];
  /** Whether another file imports this one. Faults that only running it would meet are then warnings. */
  isImported: boolean;
  /** Whether an import failed, so that any unknown name may be one of its own. */
  lacksImport: boolean;
  /** The path to import for a name that only an import's import defines. */
  indirect: ReadonlyMap<string, string>;
  /** Whether some file of the program may make a dictionary with this key. */
  mayBeKey(key: string): boolean;
  /** Whether this is a function of the library, in which its own name and any unknown `_name` are the library's. */
  isLibrary?: boolean;
}

/** The names in scope during one walk over a file, and a record of every declaration and use. */
export class Scope {
  readonly declarations: Declaration[] = [];
  readonly references: Reference[] = [];
  readonly unknown: UnknownUse[] = [];
  /** What each plain `def name: value` so far defines its name as. */
  readonly values = new Map<Binding, Term>();
  /** Calls whose fault is reported. */
  readonly faulted = new Set<Term>();
  readonly entries: ReadonlyMap<string, LibraryEntry>;
  private readonly byName = new Map<string, Declaration[]>();
  private readonly live: Declaration[] = [];

  constructor(
    readonly report: Report,
    readonly syntax: ModuleSyntax,
    readonly surroundings: Surroundings,
  ) {
    this.entries = new Map(surroundings.library.map((entry) => [entry.name, entry]));
  }

  declare({ text, span }: Name, origin: Origin, visible: Extent[], topLevel = false): Declaration {
    const declaration = {
      name: text,
      span,
      origin,
      topLevel,
      visible: visible.map((one): Span => this.report.span(one)),
    };
    const shadowed = this.byName.get(text);
    if (shadowed) shadowed.push(declaration);
    else this.byName.set(text, [declaration]);
    this.declarations.push(declaration);
    this.live.push(declaration);
    return declaration;
  }

  /** What `walk` declares is in scope only until it returns. */
  nested<Result>(walk: () => Result): Result {
    const size = this.live.length;
    const result = walk();
    for (const { name } of this.live.splice(size)) this.byName.get(name)?.pop();
    return result;
  }

  meaningOf(name: string): Meaning | undefined {
    const declaration = this.byName.get(name)?.at(-1);
    return declaration ? { kind: 'declared', declaration } : this.surroundings.imported.get(name);
  }

  /** Innermost first. */
  names(): string[] {
    return [...this.live.map(({ name }) => name).reverse(), ...this.surroundings.imported.keys()];
  }

  isDamaged({ start }: Extent): boolean {
    return this.syntax.damaged.some((item) => item.start <= start && start <= item.end);
  }

  /** Reports what is sure to fail if it is ever evaluated. */
  doomed(at: Extent, advice: Advice): void {
    if (!this.isDamaged(at)) this.report.add(this.surroundings.isImported ? 'warning' : 'error', at, advice);
  }

  error(at: Extent, advice: Advice): void {
    if (!this.isDamaged(at)) this.report.add('error', at, advice);
  }

  warning(at: Extent, advice: Advice): void {
    if (!this.isDamaged(at)) this.report.add('warning', at, advice);
  }
}
