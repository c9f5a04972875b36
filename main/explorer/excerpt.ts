import type { Program } from '../language/core.ts';
import type { Site } from '../runtime/graph/site.ts';
import { sourceText } from '../runtime/index.ts';

const longest = 22;

/** Where an operator stands outside all brackets, for the last time, or -1. */
function outermost(text: string, operator: string): number {
  let depth = 0;
  for (let at = text.length - 1; at >= 0; at--) {
    if (')]}'.includes(text[at])) depth += 1;
    else if ('([{'.includes(text[at])) depth -= 1;
    else if (depth === 0 && text.startsWith(operator, at)) return at;
  }
  return -1;
}

/** A few characters of a site's source. Of a long `a == b`, those around the operator say more than the first do. */
export function excerptOf(program: Program, { span, operation, notation }: Site): string {
  if (!span) return operation;
  const whole = sourceText(program, span, 400);
  if (whole.length <= longest) return whole;
  if (notation !== 'infix') return `${whole.slice(0, longest - 1).trimEnd()}…`;
  const text = whole.replace(/(?<=\w|! )\([^()]*\)/g, '(…)');
  if (text.length <= longest) return text;
  const operator = ` ${operation} `;
  const at = outermost(text, operator);
  if (at < 0) return operation;
  const [left, right] = [text.slice(0, at), text.slice(at + operator.length)];
  const room = longest - operator.length;
  const leftRoom = Math.max(Math.ceil(room / 2), room - right.length);
  const before = left.length > leftRoom ? `…${left.slice(1 - leftRoom)}` : left;
  const rightRoom = room - before.length;
  return before + operator + (right.length > rightRoom ? `${right.slice(0, rightRoom - 1)}…` : right);
}
