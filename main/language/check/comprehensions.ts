import type { Clause, Pattern, Qualifier, Term } from '../core.ts';
import type { Expression, QualifierSyntax } from '../syntax.ts';
import { desugar } from './expressions.ts';
import { bindPatterns } from './patterns.ts';
import type { Scope } from './scope.ts';

export function desugarComprehension(scope: Scope, comprehension: Expression & { kind: 'comprehension' }): Term {
  const { span } = comprehension;
  const elementExtent = { start: span.start + 1, end: comprehension.qualifiers[0].span.start };

  function desugarQualifier(qualifier: QualifierSyntax): Qualifier {
    const value = desugar(scope, qualifier.value);
    if (qualifier.kind === 'guard') return { kind: 'guard', test: value, span: qualifier.span };
    const kind = qualifier.kind === 'generator' ? 'element' : 'value';
    const later = { start: Math.min(qualifier.span.end + 1, span.end), end: span.end };
    const origin = { kind, pattern: qualifier.pattern, value: qualifier.value } as const;
    const [pattern] = bindPatterns(scope, [qualifier.pattern], origin, [elementExtent, later]);
    return qualifier.kind === 'generator'
      ? { kind: 'generator', pattern, list: value, span: qualifier.span }
      : { kind: 'definition', pattern, value, span: qualifier.span };
  }

  return scope.nested(() => {
    const qualifiers = comprehension.qualifiers.map(desugarQualifier);
    const element = desugar(scope, comprehension.element);
    const generator = qualifiers.findIndex(({ kind }) => kind === 'generator');
    const loops = generator === -1 ? [] : qualifiers.splice(generator);
    let term: Term =
      loops.length > 0
        ? { kind: 'comprehension', element, qualifiers: loops, span }
        : { kind: 'list', items: [element], span };
    for (const qualifier of qualifiers.reverse()) {
      if (qualifier.kind === 'guard') {
        term = {
          kind: 'if',
          test: qualifier.test,
          consequent: term,
          alternative: { kind: 'list', items: [], span },
          span,
        };
      } else if (qualifier.kind === 'definition') {
        const clause: Clause = { patterns: [qualifier.pattern], body: term, span: qualifier.span };
        term = { kind: 'match', subject: qualifier.value, clauses: [clause], span };
      }
    }
    return term;
  });
}

export function desugarMatrix(scope: Scope, matrix: Expression & { kind: 'matrix' }): Term {
  const { pattern, span } = matrix;
  const shape = desugar(scope, matrix.shape);
  const indices = pattern.kind === 'tuple' ? pattern.items : [pattern];
  if (indices.length !== 2 || indices.some(({ kind }) => kind !== 'name')) {
    scope.error(pattern.span, {
      message: 'A matrix names its row and its column, as a pair.',
      hint: 'Write `[| e for (i, j) in (rows, columns) |]`.',
    });
  }
  return scope.nested(() => {
    const visible = { start: span.start + 2, end: pattern.span.start };
    const unnamed: Pattern = { kind: 'wildcard', span: pattern.span };
    const [row = unnamed, column = unnamed] = bindPatterns(scope, indices, { kind: 'matrix-index' }, [visible]);
    return { kind: 'matrix', element: desugar(scope, matrix.element), row, column, shape, span };
  });
}
