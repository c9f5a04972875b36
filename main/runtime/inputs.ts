import type { Binding, Program, Term } from '../language/core.ts';
import { bindingsOf } from './compiler/patterns.ts';

function isLoad(term: Term): boolean {
  if (term.kind === 'doc') return isLoad(term.target);
  if (term.kind === 'block' && term.definitions.length === 0) return isLoad(term.body);
  return term.kind === 'call' && term.callee.kind === 'library' && term.callee.name.startsWith('load_');
}

export interface ChosenInputs {
  /** No two have the same name, and none is named `out`, since paths start with these names. */
  inputs: { name: string; binding: Binding }[];
  /** The wanted names that no top-level definition binds. */
  unknown: string[];
}

/** The names that are loaded or marked `@input`, unless `wanted` lists others. */
export function chooseInputs(program: Program, wanted?: readonly string[]): ChosenInputs {
  const definitions = program.modules
    .flatMap((module) => module.definitions)
    .filter((definition) => definition.kind === 'value');
  const all = definitions.flatMap((definition) => bindingsOf(definition.pattern));
  const marked = definitions
    .filter(({ markedInput, value }) => markedInput || isLoad(value))
    .flatMap(({ pattern }) => bindingsOf(pattern));
  const named = (name: string) =>
    marked.findLast((binding) => binding.name === name) ?? all.findLast((binding) => binding.name === name);
  const bindings = wanted ? [...new Set(wanted)].flatMap((name) => named(name) ?? []) : marked;

  const taken = new Set(['out']);
  const inputs = bindings.map((binding) => {
    let { name } = binding;
    for (let nth = 2; taken.has(name); nth++) name = `${binding.name}_${nth}`;
    taken.add(name);
    return { name, binding };
  });
  return { inputs, unknown: wanted?.filter((name) => !named(name)) ?? [] };
}
