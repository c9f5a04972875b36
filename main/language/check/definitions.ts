import { constructorArity } from '../../../common/constructors.ts';
import { lineAndColumn } from '../../../common/source-text.ts';
import type { Clause, Definition, FunctionTerm, Term } from '../core.ts';
import { counted, type Extent } from '../report.ts';
import type { Origin } from '../resolution.ts';
import type { DefinitionSyntax, Expression, PatternSyntax } from '../syntax.ts';
import { desugar } from './expressions.ts';
import { bindPatterns, matchesAll } from './patterns.ts';
import type { Scope } from './scope.ts';
import { definedAs } from './shapes.ts';

type ClauseSyntax = DefinitionSyntax & { kind: 'clause' };

/** Desugars a block's definitions, and leaves their names in scope. The block runs to the offset `end`. */
export function desugarDefinitions(
  scope: Scope,
  definitions: DefinitionSyntax[],
  end: number,
  topLevel = false,
): Definition[] {
  const results: Definition[] = [];
  let group = new Map<string, ClauseSyntax[]>();
  function endGroup(): void {
    if (group.size > 0) results.push(desugarFunctions(scope, [...group.values()], end, topLevel));
    group = new Map();
  }

  definitions.forEach((definition, index) => {
    const { body, span } = definition;
    if (definition.kind === 'value') {
      endGroup();
      const value = desugarValue(scope, definition);
      const origin: Origin = { kind: 'value', pattern: definition.pattern, value: body };
      const visible = { start: Math.min(span.end + 1, end), end };
      const [pattern] = bindPatterns(scope, [definition.pattern], origin, [visible], topLevel);
      if (pattern.kind === 'bind') scope.values.set(pattern.binding, definedAs(scope, value));
      results.push({ kind: 'value', pattern, value, markedInput: definition.input !== undefined, span });
      return;
    }
    const clauses = group.get(definition.name.text);
    if (clauses && clauses.at(-1) === definitions[index - 1]) clauses.push(definition);
    else {
      if (clauses) {
        reportParted(scope, clauses, definition);
        endGroup();
      }
      group.set(definition.name.text, [definition]);
    }
  });
  endGroup();
  return results;
}

/** `def Area(r): …` is a misnamed function, and its one fault is the name. */
function desugarValue(scope: Scope, { pattern, body, span }: DefinitionSyntax & { kind: 'value' }): Term {
  if (pattern.kind !== 'construct' || constructorArity.has(pattern.name.text)) return desugar(scope, body);
  return desugarClause(scope, pattern.args, body, span, { kind: 'parameter' }).body;
}

/** Defining a name again shadows it, which is a mistake if the earlier clauses were waiting for another. */
function reportParted(scope: Scope, earlier: ClauseSyntax[], { name }: ClauseSyntax): void {
  if (scope.report.isFull('warning') || earlier.some(({ parameters }) => parameters.every(matchesAll))) return;
  const { line } = lineAndColumn(scope.report.text, earlier[0].span.start);
  scope.warning(name.span, {
    message: `This starts a new \`${name.text}\`, which hides the one on line ${line}.`,
    hint: 'The clauses of one function stand together, with no other definition between them.',
  });
}

function desugarFunctions(scope: Scope, group: ClauseSyntax[][], end: number, topLevel: boolean): Definition {
  const extent = (clauses: ClauseSyntax[]) => scope.report.span(clauses[0].span, clauses[clauses.length - 1].span);
  const span = extent(group.flat());
  const declarations = group.map((clauses) =>
    scope.declare(clauses[0].name, { kind: 'function', clauses }, [{ start: span.start, end }], topLevel),
  );
  const functions = group.map((clauses, index): FunctionTerm => {
    const declaration = declarations[index];
    for (const { name } of clauses.slice(1)) {
      scope.references.push({ span: name.span, meaning: { kind: 'declared', declaration } });
    }
    checkClauses(scope, clauses);
    return {
      binding: declaration,
      clauses: clauses.map((one) => desugarClause(scope, one.parameters, one.body, one.span, { kind: 'parameter' })),
      span: extent(clauses),
    };
  });
  return { kind: 'functions', functions, span };
}

function checkClauses(scope: Scope, clauses: ClauseSyntax[]): void {
  const [{ name, parameters, span }] = clauses;
  if (scope.isDamaged(span)) return;
  const uneven = clauses.find((clause) => clause.parameters.length !== parameters.length);
  const catchAll = clauses.findIndex((clause) => clause.parameters.every(matchesAll));
  if (uneven) {
    scope.error(uneven.name.span, {
      message: `This clause of \`${name.text}\` has ${counted(uneven.parameters.length, 'parameter')}, but the first has ${parameters.length || 'none'}.`,
      hint: 'Adjacent definitions of one name are clauses of one function. For another function, use another name.',
    });
  } else if (catchAll !== -1 && catchAll < clauses.length - 1) {
    scope.warning(clauses[catchAll + 1].name.span, {
      message: `This clause of \`${name.text}\` is never used, because the one above it matches everything.`,
      hint: 'The first clause that matches wins, so put the most general one last.',
    });
  }
}

export function desugarClause(
  scope: Scope,
  parameters: PatternSyntax[],
  body: Expression,
  extent: Extent,
  origin: Origin,
): Clause {
  const visible = { start: parameters.at(-1)?.span.end ?? extent.start, end: extent.end };
  return scope.nested(() => ({
    patterns: bindPatterns(scope, parameters, origin, [visible]),
    body: desugar(scope, body),
    span: scope.report.span(extent),
  }));
}
