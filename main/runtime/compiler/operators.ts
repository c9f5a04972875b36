import type { BinaryOperator, Term } from '../../language/core.ts';
import type { SiteId } from '../graph/vertex.ts';
import { orderings } from '../values/comparison.ts';
import { SharedLiteral } from '../values/scalars.ts';
import { assignResult, type Context, inner } from './context.ts';
import type { Frame } from './frame.ts';
import { literalWords } from './structures.ts';
import { compilePair, compileValue } from './terms.ts';

const plainOperations = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '//': 'floorDivide',
  '%': 'modulo',
  '**': 'power',
  '++': 'concatenation',
  in: 'membership',
  '!': 'matrixLookupPair',
} as const;

function operation(operator: BinaryOperator, site: SiteId, a: string, b: string): string {
  switch (operator) {
    case '==':
    case '!=':
      return `equality(g, ${site}, ${a}, ${b}, ${operator === '=='})`;
    case '<':
    case '<=':
    case '>':
    case '>=':
      return `ordering(g, ${site}, ${a}, ${b}, ${orderings[operator]})`;
    default:
      return `${plainOperations[operator]}(g, ${site}, ${a}, ${b})`;
  }
}

const negation = (site: SiteId, value: string) =>
  `derivedBoolean(g, ${site}, !isTrue(g, ${site}, ${value}), ${value}, 0)`;

function compileOperand(frame: Frame, term: Term, context: Context): string {
  const isLiteral = term.kind === 'int' || term.kind === 'float' || term.kind === 'string';
  if (!isLiteral || frame.unit.isObserved(term)) return compileValue(frame, term, inner(context));
  const { header, payload } = literalWords(frame, term);
  return frame.register(
    `${frame.unit.constant(new SharedLiteral(header, payload))}.under(g, ${context.active.vertex})`,
  );
}

export function compileBinary(frame: Frame, term: Term & { kind: 'binary' }, context: Context, result: string): void {
  const site = frame.site(term.span, term.operator, 'infix');
  const left = compileOperand(frame, term.left, context);
  const value =
    term.operator === '!'
      ? `matrixLookup(g, ${site}, ${left}, ${compilePair(frame, site, term.right, inner(context)).join(', ')})`
      : operation(term.operator, site, left, compileOperand(frame, term.right, context));
  assignResult(frame, site, context, result, value);
}

export function compileUnary(frame: Frame, term: Term & { kind: 'unary' }, context: Context, result: string): void {
  const site = frame.site(term.span, term.operator, 'prefix');
  const operand = compileOperand(frame, term.operand, context);
  assignResult(
    frame,
    site,
    context,
    result,
    term.operator === '-' ? `negate(g, ${site}, ${operand})` : negation(site, operand),
  );
}

/** Makes a Boolean from `left` alone if that is `decisive`, and otherwise from both sides. */
function shortCircuit(
  frame: Frame,
  site: SiteId,
  decisive: boolean,
  left: string,
  compileRight: () => string,
  result: string,
): void {
  const alternative = frame.nested(() => {
    const right = compileRight();
    frame.emit(`${result} = derivedBoolean(g, ${site}, isTrue(g, ${site}, ${right}), ${left}, ${right})`);
  });
  const consequent = [`${result} = derivedBoolean(g, ${site}, ${decisive}, ${left}, 0)`];
  frame.emit({ kind: 'if', test: `isTrue(g, ${site}, ${left}) === ${decisive}`, consequent, alternative });
}

export function compileLogic(frame: Frame, term: Term & { kind: 'logic' }, context: Context, result: string): void {
  const site = frame.site(term.span, term.operator, 'infix');
  const left = compileValue(frame, term.left, inner(context));
  shortCircuit(
    frame,
    site,
    term.operator === 'or',
    left,
    () => compileValue(frame, term.right, inner(context)),
    result,
  );
  assignResult(frame, site, context, result, result);
}

export function compileChain(frame: Frame, term: Term & { kind: 'chain' }, context: Context, result: string): void {
  const both = frame.site(term.span, 'and', 'infix');
  function compileFrom(index: number, left: string): string {
    const [from, to] = term.operands.slice(index, index + 2);
    const span = { ...from.span, end: to.span.end };
    const operator = term.operators[index];
    const plain = operator === 'not in' ? 'in' : operator;
    const right = compileOperand(frame, to, context);
    const outcome = frame.register(operation(plain, frame.site(span, plain, 'infix'), left, right));
    if (operator === 'not in') frame.emit(`${outcome} = ${negation(frame.site(span, 'not', 'prefix'), outcome)}`);
    if (index + 1 < term.operators.length)
      shortCircuit(frame, both, false, outcome, () => compileFrom(index + 1, right), outcome);
    return outcome;
  }
  assignResult(frame, both, context, result, compileFrom(0, compileOperand(frame, term.operands[0], context)));
}
