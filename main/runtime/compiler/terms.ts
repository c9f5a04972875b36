import type { Term } from '../../language/core.ts';
import type { SiteId } from '../graph/vertex.ts';
import { FieldLookup } from '../values/lookups.ts';
import { assignResult, type Context, inner } from './context.ts';
import { compileDoc, compileObservation } from './docs.ts';
import type { Frame } from './frame.ts';
import { compileCall, compileDefinition, compileLambda } from './functions.ts';
import { compileComprehension, compileMatrix } from './loops.ts';
import { compileBinary, compileChain, compileLogic, compileUnary } from './operators.ts';
import { compileClauses } from './patterns.ts';
import {
  assignLiteral,
  compileConstruct,
  compileDictionary,
  compileList,
  compileText,
  literalWords,
} from './structures.ts';

/** Emits code that leaves the term's value in the register `result`, which the term itself does not read. */
export function compileTerm(frame: Frame, term: Term, context: Context, result: string): void {
  const observed = frame.unit.isObserved(term);
  frame.scoped(() => {
    compileForm(frame, term, observed ? inner(context) : context, result);
    if (observed) compileObservation(frame, term, context, result);
  });
}

/** Gives a JavaScript expression, cheap and without effects, for the term's value. */
export function compileValue(frame: Frame, term: Term, context: Context): string {
  if (!frame.unit.isObserved(term)) {
    if (term.kind === 'variable') return frame.variable(term.binding);
    if (term.kind === 'library') return String(frame.unit.link(term.name).value);
  }
  const result = frame.register();
  compileTerm(frame, term, context, result);
  return result;
}

/** The two halves of a shape or a position. A pair that is written out is never built. */
export function compilePair(frame: Frame, site: SiteId, term: Term, context: Context): string[] {
  if (term.kind === 'construct' && term.name === 'Pair' && !frame.unit.isObserved(term)) {
    return term.args.map((arg) => compileValue(frame, arg, context));
  }
  const pair = compileValue(frame, term, context);
  return [0, 1].map((index) => frame.register(`coordinate(g, ${site}, ${pair}, ${index})`));
}

function compileIf(frame: Frame, term: Term & { kind: 'if' }, context: Context, result: string): void {
  const site = frame.site(term.test.span, 'if');
  const test = compileValue(frame, term.test, inner(context));
  const branch = { active: context.active.with(frame, site, [test]), tested: context.tested.with(frame, site, [test]) };
  const consequent = frame.nested(() => compileTerm(frame, term.consequent, branch, result));
  const alternative = frame.nested(() => compileTerm(frame, term.alternative, branch, result));
  frame.emit({ kind: 'if', test: `isTrue(g, ${site}, ${test})`, consequent, alternative });
}

function compileBlock(frame: Frame, term: Term & { kind: 'block' }, context: Context, result: string): void {
  let { active } = context;
  for (const definition of term.definitions) active = compileDefinition(frame, definition, active);
  compileTerm(frame, term.body, { ...context, active }, result);
}

function compileForm(frame: Frame, term: Term, context: Context, result: string): void {
  const { unit } = frame;
  const value = (part?: Term) => (part ? compileValue(frame, part, inner(context)) : '0');
  const assign = (operation: string, make: (site: SiteId) => string) => {
    const site = frame.site(term.span, operation);
    assignResult(frame, site, context, result, make(site));
  };
  switch (term.kind) {
    case 'int':
    case 'float':
    case 'string':
      assignLiteral(frame, literalWords(frame, term), context, result);
      break;
    case 'variable':
      assign(term.binding.name, () => frame.variable(term.binding));
      break;
    case 'library':
      assign(term.name, () => String(unit.link(term.name).value));
      break;
    case 'unknown':
      frame.emit(
        `throw new Fault(${frame.site(term.span, 'name')}, ${unit.constant(term.message)}, ${unit.constant(term.hint)})`,
      );
      break;
    case 'range':
      assign('range', (site) => `range(g, ${site}, ${value(term.from)}, ${value(term.to)}, true)`);
      break;
    case 'field':
      assign(
        `.${term.key}`,
        (site) => `${unit.constant(new FieldLookup(site, term.key))}.from(g, ${value(term.target)})`,
      );
      break;
    case 'index':
      assign('[ ]', (site) => `lookUp(g, ${site}, ${value(term.target)}, ${value(term.index)})`);
      break;
    case 'slice':
      assign('slice', (site) => `slice(g, ${site}, ${value(term.target)}, ${value(term.from)}, ${value(term.to)})`);
      break;
    case 'match':
      compileClauses(
        frame,
        frame.site(term.subject.span, 'match'),
        'No case matches',
        term.clauses,
        [value(term.subject)],
        context,
        result,
      );
      break;
    case 'lambda':
      compileLambda(frame, term.function, context, result);
      break;
    case 'call':
      compileCall(frame, term, context, result);
      break;
    case 'binary':
      compileBinary(frame, term, context, result);
      break;
    case 'logic':
      compileLogic(frame, term, context, result);
      break;
    case 'unary':
      compileUnary(frame, term, context, result);
      break;
    case 'chain':
      compileChain(frame, term, context, result);
      break;
    case 'construct':
      compileConstruct(frame, term, context, result);
      break;
    case 'list':
      compileList(frame, term, context, result);
      break;
    case 'dictionary':
      compileDictionary(frame, term, context, result);
      break;
    case 'comprehension':
      compileComprehension(frame, term, context, result);
      break;
    case 'matrix':
      compileMatrix(frame, term, context, result);
      break;
    case 'if':
      compileIf(frame, term, context, result);
      break;
    case 'block':
      compileBlock(frame, term, context, result);
      break;
    case 'doc':
      compileDoc(frame, term, context, result);
      break;
    case 'paragraph':
    case 'format':
      compileText(frame, term, context, result);
      break;
    default:
      term satisfies never;
  }
}
