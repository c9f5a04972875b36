import type { Span } from '../../../common/diagnostic.ts';
import type { Pattern, Term } from '../core.ts';
import type { Operator } from '../syntax.ts';

export function applyOperator(operator: Operator, left: Term, right: Term, span: Span): Term {
  switch (operator) {
    case ':|':
      return { kind: 'construct', name: 'Cons', args: [left, right], span };
    case 'and':
    case 'or':
      return { kind: 'logic', operator, left, right, span };
    case 'not in':
      return { kind: 'unary', operator: 'not', operand: applyOperator('in', left, right, span), span };
    default:
      return { kind: 'binary', operator, left, right, span };
  }
}

/** A function of `arity` arguments, for an operator or a constructor that is used as a value. */
export function asFunction(arity: number, span: Span, body: (args: Term[]) => Term): Term {
  const bindings = [...'abc'].slice(0, arity).map((name) => ({ name, span }));
  const clause = {
    patterns: bindings.map((binding): Pattern => ({ kind: 'bind', binding, span })),
    body: body(bindings.map((binding) => ({ kind: 'variable', binding, span }))),
    span,
  };
  return { kind: 'lambda', function: { clauses: [clause], span }, span };
}
