import type { Span } from '../../../common/diagnostic.ts';
import type { Declaration, Meaning, ResolvedModule } from '../resolution.ts';
import { childrenOf, type DefinitionSyntax, type Expression, type PatternSyntax } from '../syntax.ts';

export const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export const encloses = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Tells places apart across separate resolutions of the same text. */
export const placeKey = ({ file, start }: Span): string => `${start}:${file}`;

/** A name in the text: a use, or the place that binds it. */
export interface Occurrence {
  span: Span;
  meaning: Meaning;
  binds: boolean;
}

/** A resolved file, indexed for questions that start from a place in its text. */
export class Tree {
  readonly expressions: Expression[];
  readonly occurrences: Occurrence[];
  private readonly parents = new Map<Expression, Expression>();
  private readonly meanings: Map<number, Meaning>;

  constructor(
    readonly module: ResolvedModule,
    readonly text: string,
  ) {
    const { definitions, output } = module.syntax;
    this.expressions = [...definitions.map(({ body }) => body), ...(output ? [output] : [])];
    for (const expression of this.expressions) {
      for (const child of childrenOf(expression)) {
        this.parents.set(child, expression);
        this.expressions.push(child);
      }
    }
    // `self` is bound by no text of its own.
    const written = module.declarations.filter(({ origin }) => origin.kind !== 'self');
    this.occurrences = [
      ...written.map(
        (declaration): Occurrence => ({
          span: declaration.span,
          meaning: { kind: 'declared', declaration },
          binds: true,
        }),
      ),
      ...module.references.map((reference) => ({ ...reference, binds: false })),
    ].sort((a, b) => a.span.start - b.span.start);
    this.meanings = new Map(this.occurrences.map(({ span, meaning }) => [span.start, meaning]));
  }

  get file(): string {
    return this.module.file;
  }

  span = (start: number, end = start): Span => ({ file: this.file, start, end });

  source = ({ start, end }: Span): string => this.text.slice(start, end);

  lineStart = (offset: number): number => (offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1);

  parentOf = (expression: Expression): Expression | undefined => this.parents.get(expression);

  /** The innermost expression that holds `offset`. Of two that meet there, the one that starts there. */
  expressionAt(offset: number): Expression | undefined {
    return this.expressions.findLast(({ span }) => holds(span, offset));
  }

  occurrenceAt(offset: number): Occurrence | undefined {
    return this.occurrences.findLast(({ span }) => holds(span, offset));
  }

  meaningOf(expression: Expression): Meaning | undefined {
    return expression.kind === 'name' ? this.meanings.get(expression.name.span.start) : undefined;
  }

  libraryNameOf(expression: Expression): string | undefined {
    const meaning = this.meaningOf(expression);
    return meaning?.kind === 'library' ? meaning.entry.name : undefined;
  }

  /** What a pattern that is only a name declares. */
  declarationOf(pattern: PatternSyntax): Declaration | undefined {
    const meaning = pattern.kind === 'name' ? this.meanings.get(pattern.name.span.start) : undefined;
    return meaning?.kind === 'declared' ? meaning.declaration : undefined;
  }

  usesOf(declaration: Declaration): Expression[] {
    const uses = this.expressions.filter((expression) => {
      const meaning = this.meaningOf(expression);
      return meaning?.kind === 'declared' && meaning.declaration === declaration;
    });
    return uses.sort((a, b) => a.span.start - b.span.start);
  }

  /** At any depth, each after those around it. */
  definitions(): DefinitionSyntax[] {
    const local = this.expressions.flatMap((expression) => (expression.kind === 'block' ? expression.definitions : []));
    return [...this.module.syntax.definitions, ...local];
  }

  /** Whether a top-level name with this value is an input without being marked as one. */
  loadsData(value: Expression): boolean {
    if (value.kind === 'doc') return this.loadsData(value.target);
    return value.kind === 'call' && (this.libraryNameOf(value.callee)?.startsWith('load_') ?? false);
  }
}
