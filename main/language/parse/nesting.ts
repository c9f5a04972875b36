import { raiseLimitHint } from '../../../common/limits.ts';
import type { Extent, Report } from '../report.ts';
import { childrenOf, type Expression, type ModuleSyntax, type PatternSyntax, subpatternsOf } from '../syntax.ts';

/** Thrown once the refusal is reported, to abandon the file. */
export class TooDeep extends Error {}

/** With the limit raised far enough, the stack runs out first. Any other fault is thrown again. */
export function reportOverflow(fault: unknown, report: Report): void {
  if (!(fault instanceof RangeError)) throw fault;
  const hint = 'Name some inner parts with `def`.';
  report.error({ start: 0, end: 0 }, 'The nesting in this file is too deep to read, whatever the limit.', hint);
}

export function refuseNesting(report: Report, at: Extent, limit: number): never {
  const hint = `Name an inner part with \`def\`. ${raiseLimitHint('nesting')}`;
  report.error(at, `Brackets and blocks go past the nesting limit of ${limit} levels here.`, hint);
  throw new TooDeep();
}

/** A chain of operators, lookups or `elif`s is flat to its author but deep as a tree, so it has this much more room. */
const stepsPerLevel = 5;

/** Refuses a tree too deep for the passes that recurse on it. */
export function checkDepth({ definitions, output }: ModuleSyntax, report: Report, limit: number): void {
  const most = limit * stepsPerLevel;
  const pending: [Expression, number][] = [];

  function refuse({ start }: Extent): never {
    const message = `This chain has more than ${most} steps, which is past the nesting limit.`;
    const hint = `Put its parts in a list or a dictionary, or name some with \`def\`. ${raiseLimitHint('nesting')}`;
    report.error({ start, end: start + 1 }, message, hint);
    throw new TooDeep();
  }

  function checkPattern(pattern: PatternSyntax, depth: number): void {
    if (depth > most) refuse(pattern.span);
    subpatternsOf(pattern).forEach((part, index) => {
      checkPattern(part, depth + 1 + (pattern.kind === 'list' ? index : 0));
    });
  }

  const body: Expression = output ?? { kind: 'error', span: report.span({ start: 0, end: 0 }) };
  pending.push([{ kind: 'block', definitions, body, span: body.span }, 0]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [expression, depth] = next;
    const inside = depth + stepsIn(expression);
    if (inside > most) refuse(expression.span);
    for (const pattern of patternsOf(expression)) checkPattern(pattern, inside);
    for (const child of childrenOf(expression)) pending.push([child, inside]);
  }
}

function stepsIn(expression: Expression): number {
  if (expression.kind === 'chain') return expression.operators.length;
  return expression.kind === 'comprehension' ? expression.qualifiers.length : 1;
}

function patternsOf(expression: Expression): PatternSyntax[] {
  switch (expression.kind) {
    case 'lambda':
      return expression.parameters;
    case 'matrix':
      return [expression.pattern];
    case 'match':
      return expression.cases.map(({ pattern }) => pattern);
    case 'comprehension':
      return expression.qualifiers.flatMap((qualifier) => (qualifier.kind === 'guard' ? [] : [qualifier.pattern]));
    case 'block':
      return expression.definitions.flatMap((one) => (one.kind === 'value' ? [one.pattern] : one.parameters));
    default:
      return [];
  }
}
