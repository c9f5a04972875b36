import type { Term } from '../core.ts';
import { before } from '../report.ts';
import { checkCall, checkField, expectData } from './calls.ts';
import type { Scope } from './scope.ts';
import { shapeOf } from './shapes.ts';

/** Reports what a term, whose parts are already checked, is sure to get wrong. These are mostly habits from Python. */
export function checkUse(scope: Scope, term: Term): void {
  switch (term.kind) {
    case 'call':
      checkCall(scope, term);
      break;
    case 'binary':
      checkOperands(scope, term);
      break;
    case 'field':
      checkField(scope, term);
      break;
    case 'index':
    case 'slice':
      expectData(scope, term.target);
      break;
    case 'comprehension':
      for (const qualifier of term.qualifiers) if (qualifier.kind === 'generator') expectData(scope, qualifier.list);
      break;
    case 'paragraph':
    case 'format':
      for (const { value } of term.splices) expectData(scope, value);
      break;
    case 'dictionary':
      checkKeys(scope, term);
      break;
    case 'string':
      checkString(scope, term);
      break;
    case 'doc':
      checkDoc(scope, term.paragraph);
      break;
  }
}

function checkOperands(scope: Scope, term: Term & { kind: 'binary' }): void {
  const { operator, left, right, span } = term;
  const { report } = scope;
  expectData(scope, left);
  expectData(scope, right);
  if (operator !== '+' && operator !== '*' && operator !== '%') return;
  const [first, second] = [shapeOf(scope, left), shapeOf(scope, right)];
  const shape = [first, second].find((one) => one === 'string' || one === 'list');
  if (!shape) return;
  const gap = { start: left.span.end, end: right.span.start };
  const offset =
    gap.start +
    report
      .source(gap)
      .replace(/#.*/g, (comment) => ' '.repeat(comment.length))
      .indexOf(operator);
  const sign = offset < gap.start ? span : { start: offset, end: offset + 1 };
  const message = `\`${operator}\` works on numbers, but is given a ${shape}.`;
  if (operator === '%')
    scope.doomed(sign, { message, hint: 'To format text, write an f-string, as in `f"{x:.2f} kg"`.' });
  else if (operator === '*') {
    const hint =
      shape === 'list'
        ? 'To repeat a value, write `repeat(n, x)`. To scale each element, write `[x * n for x in xs]`.'
        : 'To repeat text, write `join(repeat(n, text))`.';
    scope.doomed(sign, { message, hint });
  } else if (first === 'number' || second === 'number') {
    const hint =
      shape === 'list'
        ? 'To add an element, write `xs ++ [x]`. To add to each, write `[x + n for x in xs]`.'
        : 'Read text as a number with `float(text)`, or put a number in text with `f"{n}"`.';
    scope.doomed(sign, { message, hint });
  } else {
    scope.doomed(sign, {
      message,
      hint: `Join ${shape}s with \`++\`.`,
      fixes: sign === span ? undefined : report.rewrite(sign, '++'),
    });
  }
}

function checkKeys(scope: Scope, { entries }: Term & { kind: 'dictionary' }): void {
  const seen = new Set<string>();
  for (const { key } of entries) {
    if (key.kind !== 'string') continue;
    if (seen.has(key.value)) {
      scope.warning(key.span, {
        message: `The key \`${scope.report.excerpt(key.span)}\` is given twice.`,
        hint: 'The later value replaces the earlier.',
      });
    }
    seen.add(key.value);
  }
}

function checkString(scope: Scope, { value, span }: Term & { kind: 'string' }): void {
  const name = value.includes('{') ? /(?<!\{)\{(\w+)[.:}]/.exec(value)?.[1] : undefined;
  if (!name || scope.meaningOf(name)?.kind !== 'declared') return;
  scope.warning(span, {
    message: `This string shows \`{${name}}\` as it is written.`,
    hint: 'To splice in the value, put `f` before the string.',
    fixes: scope.report.fix('Make it an f-string', [before(span), 'f']),
  });
}

function checkDoc(scope: Scope, paragraph: Term): void {
  const { report } = scope;
  const shape = shapeOf(scope, paragraph);
  if (!shape) return;
  const words = report.source(paragraph.span).replace(/^f?["']|["']$/g, '');
  const isPlain =
    (paragraph.kind === 'format' || (paragraph.kind === 'string' && !/[{}]/.test(words))) && !words.includes('\\');
  const fixes = isPlain ? report.fix('Make it a paragraph', [paragraph.span, `f"""${words}"""`]) : undefined;
  scope.doomed(paragraph.span, {
    message: `\`@doc\` needs a paragraph, but is given a ${shape}.`,
    hint: 'Write `@doc(f"""What this is""") value`.',
    fixes,
  });
}
