import type { Term } from '../core.ts';
import { fill, functionSpelling, methodSpelling, mutators, type Part } from '../python/calls.ts';
import { type Advice, after, counted } from '../report.ts';
import type { Scope } from './scope.ts';
import { definedAs, type Signature, shapeOf, signatureOf } from './shapes.ts';

type Call = Term & { kind: 'call' };

/** The library's parameters that are never functions. */
const dataParameters = new Set(['xs', 'ys', 'xss', 'rows', 'strings', 'pairs']);

const simpleKinds = new Set(
  'int float string variable library field index slice list range comprehension dictionary format'.split(' '),
);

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
export function expectData(scope: Scope, written: Term): void {
  const term = definedAs(scope, written);
  const signature = term.kind === 'call' && signatureOf(scope, term.callee);
  if (signature && term.args.length < signature.parameters.length) reportCount(scope, term, signature);
}

export function checkCall(scope: Scope, call: Call): void {
  const { callee, args } = call;
  if (callee.kind === 'field') checkMethod(scope, call, callee);
  if (callee.kind === 'int' || callee.kind === 'float') {
    scope.doomed(call.span, {
      message: 'A number cannot be called.',
      hint: `To multiply, write \`${scope.report.excerpt(callee.span)} * (…)\`.`,
    });
  }
  const lacksComma =
    callee.kind === 'construct' &&
    /^\s*\n\s*\(/.test(scope.report.text.slice(callee.span.end, Math.min(call.span.end, callee.span.end + 200)));
  if (lacksComma) {
    const fixes = scope.report.fix('Add `,`', [after(callee.span), ',']);
    scope.doomed(callee.span, {
      message: 'The next line is read as a call of this value.',
      hint: 'A comma is missing between them.',
      fixes,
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

export function checkField(scope: Scope, field: Term & { kind: 'field' }): void {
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
