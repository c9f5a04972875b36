import { after, before, between, type Extent, type Report } from '../report.ts';
import type { Comparison, Expression, Operator } from '../syntax.ts';
import { negated } from './literals.ts';

/** An expression, and its extent with any parentheses around it. */
export interface Operand {
  expression: Expression;
  outer: Extent;
}

export const bare = (expression: Expression): Operand => ({ expression, outer: expression.span });

export type Step =
  | { kind: 'prefix'; operator: '-' | 'not'; at: Extent }
  | { kind: 'infix'; operator: Operator }
  /** `|f|` */
  | { kind: 'named'; callee: Expression };

const comparisons: Comparison[] = ['==', '!=', '<', '<=', '>', '>=', 'in', 'not in'];

/** Loosest first. */
const levels = [
  ['or'],
  ['and'],
  ['prefix not'],
  comparisons,
  ['named'],
  ['++'],
  [':|'],
  ['+', '-'],
  ['*', '/', '//', '%'],
  ['prefix -'],
  ['**'],
  ['!'],
];
const precedences = new Map(levels.flatMap((level, index) => level.map((name): [string, number] => [name, index])));
const comparing = levels.indexOf(comparisons);
const groupsRight = new Set(['++', ':|', '**'].map((name) => precedences.get(name)));

function precedenceOf(step: Step): number {
  const name = step.kind === 'named' ? 'named' : step.kind === 'prefix' ? `prefix ${step.operator}` : step.operator;
  return precedences.get(name) ?? 0;
}

export const operatorNamed = (text: string): Operator => (text === '/=' ? '!=' : text) as Operator;

/** Groups operands and operators, given in the order written, without recursion. */
export class Operation {
  private readonly operands: Operand[] = [];
  private readonly steps: Step[] = [];

  constructor(private readonly report: Report) {}

  operand(operand: Operand): void {
    this.operands.push(operand);
  }

  step(step: Step): void {
    const precedence = precedenceOf(step);
    const waits = precedence === comparing || groupsRight.has(precedence);
    for (let top = this.steps.at(-1); top && step.kind !== 'prefix'; top = this.steps.at(-1)) {
      if (precedenceOf(top) < precedence + Number(waits)) break;
      this.reduce();
    }
    this.steps.push(step);
  }

  finish(): Operand {
    while (this.steps.length > 0) this.reduce();
    return this.operands[0];
  }

  private reduce(): void {
    const { steps, operands, report } = this;
    const from = steps.findLastIndex((step) => precedenceOf(step) !== comparing) + 1;
    const taken = steps.splice(Math.min(from, steps.length - 1));
    const [step] = taken;
    const parts = operands.splice(step.kind === 'prefix' ? -1 : -taken.length - 1);
    const span = report.span(step.kind === 'prefix' ? step.at : parts[0].outer, parts[parts.length - 1].outer);
    const [left, right] = parts.map(({ expression }) => expression);
    let expression: Expression;
    if (step.kind === 'prefix') expression = { ...this.prefixed(step, parts[0]), span };
    else if (step.kind === 'named')
      expression = { kind: 'call', callee: step.callee, args: [left, right], infix: true, span };
    else if (taken.length === 1) expression = { kind: 'binary', operator: step.operator, left, right, span };
    else {
      const operators = taken.map((one) => (one as Step & { kind: 'infix' }).operator as Comparison);
      expression = { kind: 'chain', operands: parts.map((part) => part.expression), operators, span };
    }
    operands.push({ expression, outer: span });
  }

  private prefixed({ operator, at }: Step & { kind: 'prefix' }, { expression, outer }: Operand): Expression {
    const { span } = expression;
    const bare = operator === '-' && outer.start === span.start;
    if (bare && isNumber(expression)) return { ...negated(expression), span };
    if (bare && expression.kind === 'binary' && expression.operator === '**') {
      const base = expression.left;
      if (isNumber(base) && base.span.start === span.start) this.refuseSignedPower(at, base.span, span);
    }
    return { kind: 'unary', operator, operand: expression, span };
  }

  private refuseSignedPower(sign: Extent, base: Extent, power: Extent): void {
    const { report } = this;
    const number = report.excerpt(base);
    const rest = report.excerpt({ start: base.end, end: power.end }, ' ** …');
    const [outside, inside] = [`-(${number}${rest})`, `(-${number})${rest}`];
    report.error(
      between(sign, power),
      `\`-${number}${rest}\` needs parentheses, because it can be read in two ways.`,
      `Write \`${outside}\` to negate the power, as Python does, or \`${inside}\` to raise the negative number.`,
      [
        ...report.fix(`Write \`${outside}\``, [before(power), '('], [after(power), ')']),
        ...report.fix(`Write \`${inside}\``, [before(sign), '('], [after(base), ')']),
      ],
    );
  }
}

const isNumber = (expression: Expression): expression is Expression & { kind: 'int' | 'float' } =>
  expression.kind === 'int' || expression.kind === 'float';
