import type { Term } from '../core.ts';
import { fill, functionSpelling, methodSpelling, mutators, type Part } from '../python/calls.ts';
import { type Advice, counted } from '../report.ts';
import type { Scope } from './scope.ts';
import { definedAs, type Signature, shapeOf, signatureOf } from './shapes.ts';

type Call = Term & { kind: 'call' };

/** The library's parameters that are never functions. */
const dataParameters = new Set(['xs', 'ys', 'xss', 'rows', 'strings', 'pairs']);

const simpleKinds = new Set(
  'int float string variable library field index slice list range comprehension dictionary format'.split(' '),
);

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
    case 'doc':
      checkDoc(scope, term.paragraph);
      break;
  }
}

/** A function may be a document's output, but `range(5)` or `max(xs)` there is a habit. */
export function checkOutput(scope: Scope, output: Term): void {
  const term = definedAs(scope, output);
  if (term.kind !== 'call' || term.callee.kind !== 'library' || !functionSpelling(term.callee.name, term.args.length))
    return;
  if (term.callee.name === 'range' || shapeOf(scope, term.args[0]) !== 'number') expectData(scope, term);
}

/** The advice to write `spelling` for `whole`, with the author's own terms in it. */
function respell(
  scope: Scope,
  whole: Term,
  spelling: string,
  terms: (Term | undefined)[],
): Pick<Advice, 'fixes'> & { text: string } {
  const { report } = scope;
  const isSimple = (term: Term) =>
    simpleKinds.has(term.kind) || (term.kind === 'call' && term.callee.span.start === term.span.start);
  const parts = (text: (term: Term) => string) =>
    terms.map((term): Part | undefined => term && { text: text(term), isSimple: isSimple(term) });
  // A fix must not regroup the operators around it, or capture one of the author's names.
  const binders = spelling.match(/\b(?:[abcikx]|row)\b/g) ?? [];
  const captures = terms.some(
    (term) => term && binders.some((name) => new RegExp(`\\b${name}\\b`).test(report.source(term.span))),
  );
  const isUnsafe = captures || /^\$|^sum.* \+ /.test(spelling);
  const written = fill(
    spelling,
    parts(({ span }) => report.source(span)),
  );
  return {
    text: fill(
      spelling,
      parts(({ span }) => report.excerpt(span)),
    ),
    fixes: isUnsafe ? undefined : report.rewrite(whole.span, written),
  };
}

function reportCount(scope: Scope, call: Call, { name, parameters, isLibrary }: Signature): void {
  if (scope.faulted.has(call)) return;
  scope.faulted.add(call);
  const given = call.args.length;
  const message = `\`${name}\` takes ${counted(parameters.length, 'argument')}, but is given ${given || 'none'}.`;
  const spelling = isLibrary ? functionSpelling(name, given) : undefined;
  const advice = spelling ? respell(scope, call, spelling, [undefined, ...call.args]) : undefined;
  const hint = advice ? `Write \`${advice.text}\`.` : `It is called as \`${name}(${parameters.join(', ')})\`.`;
  scope.doomed(call.span, { message, hint, fixes: advice?.fixes });
}

/** Functions are curried, so a call that is short of arguments is a fault only where a function will not do. */
function expectData(scope: Scope, written: Term): void {
  const term = definedAs(scope, written);
  const signature = term.kind === 'call' && signatureOf(scope, term.callee);
  if (signature && term.args.length < signature.parameters.length) reportCount(scope, term, signature);
}

function checkCall(scope: Scope, call: Call): void {
  const { callee, args } = call;
  if (callee.kind === 'field') checkMethod(scope, call, callee);
  if (callee.kind === 'int' || callee.kind === 'float') {
    scope.doomed(call.span, {
      message: 'A number cannot be called.',
      hint: `To multiply, write \`${scope.report.excerpt(callee.span)} * (…)\`.`,
    });
  }
  const signature = signatureOf(scope, callee);
  if (!signature) return;
  const { name, parameters, isLibrary, mayReturnFunction } = signature;
  const isHabit = isLibrary && functionSpelling(name, args.length) !== undefined;
  const isSurplus = args.length > parameters.length && (isHabit || !mayReturnFunction);
  const isExtremeOfList = isHabit && (name === 'max' || name === 'min') && shapeOf(scope, args[0]) === 'list';
  if (isSurplus || (isExtremeOfList && args.length === 1) || (args.length === 0 && parameters.length > 0))
    reportCount(scope, call, signature);
  else if (isLibrary)
    for (const [index, argument] of args.entries())
      if (dataParameters.has(parameters[index])) expectData(scope, argument);
}

/** A field can hold a function only if the program puts one there, since no data file holds any. */
function checkMethod(scope: Scope, call: Call, { target, key, keySpan }: Term & { kind: 'field' }): void {
  const spelling = methodSpelling(key, call.args.length);
  const isKnown = spelling !== undefined || key === 'format' || methodSpelling(key) !== undefined;
  if (target.kind === 'unknown' || (!shapeOf(scope, target) && (!isKnown || scope.surroundings.mayBeKey(key)))) return;
  const message = `Fluid has no methods, so there is no \`.${key}(…)\`.`;
  const advice = spelling ? respell(scope, call, spelling, [target, ...call.args]) : undefined;
  const other =
    key === 'format' ? 'Write an f-string, as in `f"{x:.2f} kg"`.' : 'Call a function with the value as an argument.';
  const change = mutators.has(key) ? ' Values never change, so give the result a name with `def`.' : '';
  const hint = advice ? `Write \`${advice.text}\`.${change}` : other;
  scope.doomed(keySpan, { message, hint, fixes: change ? undefined : advice?.fixes });
}

function checkField(scope: Scope, field: Term & { kind: 'field' }): void {
  const { target, key, keySpan, span } = field;
  const shape = shapeOf(scope, target);
  if (!shape || scope.report.text[span.end] === '(') return;
  const spelling = methodSpelling(key);
  const column =
    shape === 'list'
      ? `For that field of each row, write \`[row.${key} for row in ${scope.report.excerpt(target.span, 'rows')}]\`.`
      : undefined;
  const isColumn = column && definedAs(scope, target).kind === 'call' && !mutators.has(key) && key !== 'length';
  const hint = spelling && !isColumn ? `Write \`${respell(scope, field, spelling, [target]).text}\`.` : column;
  scope.doomed(keySpan, { message: `This is a ${shape}, so it has no field \`${key}\`.`, hint });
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
