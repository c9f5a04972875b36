import type { Definition, FunctionTerm, Term } from '../../language/core.ts';
import { assignMade, assignResult, type Context, inner, under, VertexSet } from './context.ts';
import { Frame, type Whereabouts } from './frame.ts';
import { bindingsOf, compileClauses, compileDefinedPattern } from './patterns.ts';
import { compileValue } from './terms.ts';
import type { Unit } from './unit.ts';

const arityOf = (term: FunctionTerm) => term.clauses[0].patterns.length;

/** Compiles the body of the function numbered `id`. Its frame tells what its closure must capture. */
export function compileFunction(unit: Unit, id: number, term: FunctionTerm, where: Whereabouts): Frame {
  const frame = new Frame(unit, where);
  const args = Array.from({ length: arityOf(term) }, () => frame.register());
  const result = frame.register();
  const name = where.library ?? term.binding?.name;
  const site = frame.site(term.binding?.span ?? term.span, name ?? 'lambda');
  const opening = term.binding ? `No clause of \`${name}\` matches` : "This lambda's pattern does not match";
  compileClauses(frame, site, opening, term.clauses, args, under(VertexSet.empty.with(frame, site, ['r0'])), result);
  frame.emit(`return ${result}`);
  unit.define(id, frame);
  return frame;
}

function emitCaptures(frame: Frame, closure: string, body: Frame): void {
  for (const [index, binding] of body.captures.entries())
    frame.emit(`capture(g, ${closure}, ${index}, ${frame.variable(binding)})`);
}

export function compileLambda(frame: Frame, term: FunctionTerm, context: Context, result: string): void {
  const id = frame.unit.declare({ arity: arityOf(term) });
  const body = compileFunction(frame.unit, id, term, frame.where);
  const site = frame.site(term.span, 'lambda');
  assignMade(
    frame,
    site,
    context,
    result,
    (control, chosen) => `makeClosure(g, ${site}, ${control}, ${chosen}, ${id}, ${body.captures.length})`,
  );
  emitCaptures(frame, result, body);
}

function compileFunctions(frame: Frame, terms: FunctionTerm[], active: VertexSet): void {
  const { unit, where } = frame;
  const ids = terms.map((term) => unit.declare({ name: term.binding?.name, arity: arityOf(term) }, term.binding));
  const closures = terms.map((term, index) => {
    const name = term.binding?.name ?? 'lambda';
    const body = compileFunction(unit, ids[index], term, { ...where, names: [...where.names, name] });
    const site = frame.site(term.binding?.span ?? term.span, name);
    const closure = frame.register(
      `makeClosure(g, ${site}, ${active.vertex}, 0, ${ids[index]}, ${body.captures.length})`,
    );
    if (term.binding) frame.bind(term.binding, closure);
    return { closure, body };
  });
  for (const { closure, body } of closures) emitCaptures(frame, closure, body);
}

/** Gives the active set for what follows the definition. */
export function compileDefinition(frame: Frame, definition: Definition, active: VertexSet): VertexSet {
  if (definition.kind === 'functions') {
    compileFunctions(frame, definition.functions, active);
    return active;
  }
  const names = bindingsOf(definition.pattern).map((binding) => binding.name);
  let value = '';
  frame.within(names.join(',') || '_', () => {
    value = compileValue(frame, definition.value, under(active));
  });
  return compileDefinedPattern(frame, definition.pattern, value);
}

export function compileCall(frame: Frame, term: Term & { kind: 'call' }, context: Context, result: string): void {
  const { unit, where } = frame;
  const { callee } = term;
  const plain = !unit.isObserved(callee);
  const linked = plain && callee.kind === 'library' ? unit.link(callee.name) : undefined;
  const name = callee.kind === 'library' ? callee.name : callee.kind === 'variable' ? callee.binding.name : 'call';
  const operation = linked?.definition.operation ?? (linked && name.startsWith('_') ? (where.library ?? name) : name);
  const site = frame.site(term.span, operation, linked?.definition.notation);

  const closure = compileValue(frame, callee, inner(context));
  const args = term.args.map((arg) => compileValue(frame, arg, inner(context)));
  const id = plain && callee.kind === 'variable' ? unit.knownFunctions.get(callee.binding) : linked?.id;
  const saturated = id !== undefined && unit.g.tables.functions[id].arity === args.length;
  if (saturated && linked?.native) {
    assignResult(frame, site, context, result, `${linked.native}(g, ${site}, ${args.join(', ')})`);
    return;
  }

  const first = linked && !where.library ? frame.register('g.count') : undefined;
  let expression = `m.apply(${site}, ${closure}, [${args.join(', ')}])`;
  if (saturated) expression = `f${id}(${[closure, ...args].join(', ')})`;
  else if (args.length === 1 || args.length === 2)
    expression = `m.apply${args.length}(${site}, ${closure}, ${args.join(', ')})`;
  frame.emit({ kind: 'call', result, expression, site });
  if (first) frame.emit(`recording.libraryCall(${site}, ${first})`);
  if (context.tested.members.length > 0) assignResult(frame, site, context, result, result);
}
