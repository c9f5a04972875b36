import type { Span } from '../../common/diagnostic.ts';
import type { Clause, Definition, Program, Term } from '../language/core.ts';

const bodies = (clauses: Clause[]) => clauses.map((clause) => clause.body);

const termsOf = (definition: Definition): Term[] =>
  definition.kind === 'value' ? [definition.value] : definition.functions.flatMap((term) => bodies(term.clauses));

function subterms(term: Term): (Term | undefined)[] {
  switch (term.kind) {
    case 'int':
    case 'float':
    case 'string':
    case 'variable':
    case 'library':
    case 'unknown':
      return [];
    case 'lambda':
      return bodies(term.function.clauses);
    case 'call':
      return [term.callee, ...term.args];
    case 'binary':
    case 'logic':
      return [term.left, term.right];
    case 'unary':
      return [term.operand];
    case 'chain':
      return term.operands;
    case 'construct':
      return term.args;
    case 'list':
      return term.items;
    case 'range':
      return [term.from, term.to];
    case 'dictionary':
      return term.entries.flatMap(({ key, value }) => (key.kind === 'string' ? [value] : [key, value]));
    case 'field':
      return [term.target];
    case 'index':
      return [term.target, term.index];
    case 'slice':
      return [term.target, term.from, term.to];
    case 'comprehension':
      return [
        term.element,
        ...term.qualifiers.map((q) => (q.kind === 'guard' ? q.test : q.kind === 'generator' ? q.list : q.value)),
      ];
    case 'matrix':
      return [term.element, term.shape];
    case 'if':
      return [term.test, term.consequent, term.alternative];
    case 'match':
      return [term.subject, ...bodies(term.clauses)];
    case 'block':
      return [...term.definitions.flatMap(termsOf), term.body];
    case 'doc':
      return [term.paragraph, term.target];
    case 'paragraph':
    case 'format':
      return term.splices.map((splice) => splice.value);
  }
}

/** The smallest term that encloses a span. Of several with one span, which desugaring makes, it is the outermost. */
export function findTerm(program: Program, span: Span): Term | undefined {
  const length = (term: Term) => term.span.end - term.span.start;
  const pending = [...program.modules.flatMap((module) => module.definitions.flatMap(termsOf)), program.output];
  let best: Term | undefined;
  for (const term of pending) {
    if (term.span.file !== span.file || term.span.start > span.start || term.span.end < span.end) continue;
    if (!best || length(term) < length(best)) best = term;
    for (const part of subterms(term)) if (part) pending.push(part);
  }
  return best;
}
