import type { Expression } from '../syntax.ts';
import { constructorGuides, type Expected, loaderOptions } from './constructor-guide.ts';
import type { Tree } from './tree.ts';

const listElement = (expected: Expected | undefined) => (expected?.kind === 'list' ? expected.element : undefined);

/** Library functions whose result is their last argument, reordered or cut short. */
const passesList = /^(filter|sort_by|reverse|take|drop|last_n|slice|concat2)$/;

/** What the view or loader that an expression's value ends up in expects of it. It follows names to their uses. */
export function expectedOf(tree: Tree, expression: Expression, seen = new Set<Expression>()): Expected | undefined {
  if (seen.has(expression) || seen.size > 200) return undefined;
  seen.add(expression);
  const of = (outer: Expression) => expectedOf(tree, outer, seen);

  /** What is expected of the result of the function that `use` gives. */
  function ofResult(use: Expression): Expected | undefined {
    const call = tree.parentOf(use);
    if (call?.kind !== 'call') return undefined;
    if (call.callee === use) return of(call);
    const name = tree.libraryNameOf(call.callee);
    if (name === 'concat_map') return of(call);
    return name === 'map' || name === 'zip_with' ? listElement(of(call)) : undefined;
  }

  for (const declaration of tree.module.declarations) {
    const { origin } = declaration;
    const isValue = origin.kind === 'value' && origin.value === expression && origin.pattern.kind === 'name';
    const isResult = origin.kind === 'function' && origin.clauses.some(({ body }) => body === expression);
    if (isValue || isResult)
      return tree
        .usesOf(declaration)
        .map(isValue ? of : ofResult)
        .find(Boolean);
  }

  const parent = tree.parentOf(expression);
  switch (parent?.kind) {
    case 'call': {
      const { callee, args } = parent;
      if (callee === expression) return of(parent);
      const name = tree.libraryNameOf(callee) ?? '';
      if (passesList.test(name)) return args.at(-1) === expression ? of(parent) : undefined;
      if (args[0] !== expression) return undefined;
      return callee.kind === 'constructor' ? constructorGuides.get(callee.name.text)?.takes : loaderOptions.get(name);
    }
    case 'dictionary': {
      const key = parent.entries.find(({ value }) => value === expression)?.key;
      const outer = key && of(parent);
      return outer?.kind === 'fields' && key?.kind === 'string' ? outer.fields[key.value]?.holds : undefined;
    }
    case 'list':
      return listElement(of(parent));
    case 'comprehension':
      return parent.element === expression ? listElement(of(parent)) : undefined;
    case 'binary':
      if (parent.operator === ':|' && parent.left === expression) return listElement(of(parent));
      return parent.operator === ':|' || parent.operator === '++' ? of(parent) : undefined;
    case 'lambda':
      return ofResult(parent);
    case 'if':
      return parent.test === expression ? undefined : of(parent);
    case 'match':
      return parent.subject === expression ? undefined : of(parent);
    case 'block':
      return parent.body === expression ? of(parent) : undefined;
    case 'doc':
      return parent.target === expression ? of(parent) : undefined;
    default:
      return undefined;
  }
}

/** The dictionary in which `expression` is a key. */
export function dictionaryKeyed(tree: Tree, expression: Expression) {
  const parent = tree.parentOf(expression);
  return parent?.kind === 'dictionary' && parent.entries.some(({ key }) => key === expression) ? parent : undefined;
}
