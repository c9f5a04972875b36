import type { Term } from '../core.ts';
import type { Declaration } from '../resolution.ts';
import type { Scope } from './scope.ts';

/** The term that a name was defined as, through any number of renamings. Any other term is itself. */
export const definedAs = (scope: Scope, term: Term): Term =>
  (term.kind === 'variable' && scope.values.get(term.binding)) || term;

const listMakers = new Set(
  'load_csv load_xlsx map filter range sorted sort_by reverse nub zip keys values items take drop split'.split(' '),
);

/** The kind of value that a term is sure to have, where a glance shows it. */
export function shapeOf(scope: Scope, written: Term): 'list' | 'string' | 'number' | undefined {
  const term = definedAs(scope, written);
  switch (term.kind) {
    case 'int':
    case 'float':
      return 'number';
    case 'string':
    case 'format':
      return 'string';
    case 'list':
    case 'range':
    case 'comprehension':
      return 'list';
    case 'call': {
      const isListMaker = term.callee.kind === 'library' && listMakers.has(term.callee.name);
      return isListMaker && signatureOf(scope, term.callee)?.parameters.length === term.args.length
        ? 'list'
        : undefined;
    }
    default:
      return undefined;
  }
}

export interface Signature {
  name: string;
  parameters: string[];
  isLibrary: boolean;
  mayReturnFunction: boolean;
}

/** What a callee takes, if it names a function of the library or of the author's. */
export function signatureOf(scope: Scope, callee: Term): Signature | undefined {
  if (callee.kind === 'library') {
    const { name, parameters, mayReturnFunction = false } = scope.entries.get(callee.name) ?? {};
    return name && parameters ? { name, parameters, isLibrary: true, mayReturnFunction } : undefined;
  }
  if (callee.kind !== 'variable') return undefined;
  const { name, origin } = callee.binding as Declaration;
  if (origin?.kind !== 'function') return undefined;
  const parameters = (origin.clauses.at(-1)?.parameters ?? []).map((one) =>
    one.kind === 'name' ? one.name.text : '…',
  );
  return { name, parameters, isLibrary: false, mayReturnFunction: true };
}
