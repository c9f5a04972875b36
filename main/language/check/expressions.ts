import { constructorArity } from '../../../common/constructors.ts';
import type { Span } from '../../../common/diagnostic.ts';
import type { Term } from '../core.ts';
import { counted } from '../report.ts';
import type { Origin } from '../resolution.ts';
import type { Expression, Name } from '../syntax.ts';
import { desugarComprehension, desugarMatrix } from './comprehensions.ts';
import { desugarClause, desugarDefinitions } from './definitions.ts';
import { checkUse } from './misuse.ts';
import { applyOperator, asFunction } from './operators.ts';
import { tupleConstructor } from './patterns.ts';
import type { Scope } from './scope.ts';
import { unknownName } from './unknown-names.ts';

/** Resolves the names in an expression, checks it, and gives its core term. */
export function desugar(scope: Scope, expression: Expression): Term {
  const term = translate(scope, expression);
  if (!scope.surroundings.isLibrary) checkUse(scope, term);
  return term;
}

function translate(scope: Scope, expression: Expression): Term {
  const { span } = expression;
  const term = (part: Expression) => desugar(scope, part);
  switch (expression.kind) {
    case 'int':
    case 'float':
    case 'string':
      return expression;
    case 'error':
      return { kind: 'unknown', message: 'This could not be read.', span };
    case 'name':
      return resolve(scope, expression.name);
    case 'constructor':
      return construct(scope, expression.name, undefined, span);
    case 'section':
      return asFunction(2, span, ([left, right]) => applyOperator(expression.operator, left, right, span));
    case 'lambda': {
      const clause = desugarClause(scope, expression.parameters, expression.body, span, { kind: 'parameter' });
      return { kind: 'lambda', function: { clauses: [clause], span }, span };
    }
    case 'call': {
      const { callee, args } = expression;
      if (callee.kind === 'constructor') return construct(scope, callee.name, args.map(term), span);
      return { kind: 'call', callee: desugar(scope, callee), args: args.map(term), span };
    }
    case 'binary':
      return applyOperator(
        expression.operator,
        desugar(scope, expression.left),
        desugar(scope, expression.right),
        span,
      );
    case 'unary':
      return { kind: 'unary', operator: expression.operator, operand: term(expression.operand), span };
    case 'chain':
      return { kind: 'chain', operands: expression.operands.map(term), operators: expression.operators, span };
    case 'tuple':
      return {
        kind: 'construct',
        name: tupleConstructor(expression.items.length),
        args: expression.items.map(term),
        span,
      };
    case 'list':
      return { kind: 'list', items: expression.items.map(term), span };
    case 'range':
      return { kind: 'range', from: term(expression.from), to: term(expression.to), span };
    case 'dictionary': {
      const entries = expression.entries.map(({ key, value }) => ({ key: term(key), value: term(value) }));
      return { kind: 'dictionary', entries, span };
    }
    case 'field': {
      const { target, key } = expression;
      const isUnknown =
        (target.kind === 'name' && !scope.meaningOf(target.name.text)) ||
        (target.kind === 'constructor' && !constructorArity.has(target.name.text));
      const value = isUnknown ? unknownName(scope, target.name, { key }) : term(target);
      return { kind: 'field', target: value, key: key.text, keySpan: key.span, span };
    }
    case 'index':
      return { kind: 'index', target: term(expression.target), index: term(expression.index), span };
    case 'slice': {
      const { target, from, to } = expression;
      return { kind: 'slice', target: term(target), from: from && term(from), to: to && term(to), span };
    }
    case 'comprehension':
      return desugarComprehension(scope, expression);
    case 'matrix':
      return desugarMatrix(scope, expression);
    case 'if': {
      const { test, consequent, alternative } = expression;
      return {
        kind: 'if',
        test: term(test),
        consequent: term(consequent),
        alternative: desugar(scope, alternative),
        span,
      };
    }
    case 'match': {
      const subject = term(expression.subject);
      const clauses = expression.cases.map(({ pattern, body, span }) => {
        const origin: Origin = { kind: 'value', pattern, value: expression.subject };
        return desugarClause(scope, [pattern], body, span, origin);
      });
      return { kind: 'match', subject, clauses, span };
    }
    case 'block':
      return scope.nested(() => {
        const definitions = desugarDefinitions(scope, expression.definitions, span.end);
        return { kind: 'block', definitions, body: term(expression.body), span };
      });
    case 'doc': {
      const { keyword, paragraph } = expression;
      const target = term(expression.target);
      return scope.nested(() => {
        const origin: Origin = { kind: 'self', value: expression.target };
        const self = scope.declare({ text: 'self', span: keyword }, origin, [paragraph.span]);
        return { kind: 'doc', paragraph: term(paragraph), target, self, span };
      });
    }
    case 'paragraph':
    case 'format': {
      const splices = expression.splices.map(({ value, format }) => ({ value: term(value), format }));
      return { kind: expression.kind, texts: expression.texts, splices, span };
    }
  }
}

function resolve(scope: Scope, name: Name): Term {
  const { text, span } = name;
  const meaning = scope.meaningOf(text);
  const isOwn = meaning?.kind === 'declared' && meaning.declaration.topLevel;
  if (scope.surroundings.isLibrary && (meaning ? isOwn : text.startsWith('_')))
    return { kind: 'library', name: text, span };
  if (!meaning) return unknownName(scope, name);
  scope.references.push({ span, meaning });
  return meaning.kind === 'declared'
    ? { kind: 'variable', binding: meaning.declaration, span }
    : { kind: 'library', name: text, span };
}

/** `args` is absent when the constructor is not called. */
function construct(scope: Scope, name: Name, args: Term[] | undefined, span: Span): Term {
  const arity = constructorArity.get(name.text);
  if (arity === undefined) return unknownName(scope, name);
  const given = args ?? [];
  if (given.length === arity) return { kind: 'construct', name: name.text, args: given, span };
  if (given.length > arity || args?.length === 0) {
    const message = `\`${name.text}\` takes ${counted(arity, 'argument')}, but is given ${given.length || 'none'}.`;
    const hint = argumentHint(name.text);
    scope.doomed(span, { message, hint });
    return { kind: 'unknown', message, hint, span };
  }
  const callee = asFunction(arity, span, (all) => ({ kind: 'construct', name: name.text, args: all, span }));
  return args ? { kind: 'call', callee, args, span } : callee;
}

function argumentHint(name: string): string | undefined {
  if (['MultiView', 'Row', 'Paragraph'].includes(name)) return `Give it one list: \`${name}([a, b])\`.`;
  if (/Chart$|Plot$|^Table$/.test(name)) return `Give it one dictionary: \`${name}({ key: value, … })\`.`;
  return name === 'Some' ? 'To hold several values, give it a tuple: `Some((a, b))`.' : undefined;
}
