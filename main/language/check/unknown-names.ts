import { constructorArity } from '../../../common/constructors.ts';
import type { Term } from '../core.ts';
import { nearest } from '../nearest.ts';
import type { Name } from '../syntax.ts';
import type { Scope } from './scope.ts';

export function unknownName(scope: Scope, { text, span }: Name): Term {
  const near = nearest(text, /^\p{Lu}/u.test(text) ? constructorArity.keys() : scope.names());
  const advice = { message: `\`${text}\` is not defined.`, hint: near && `Did you mean \`${near}\`?` };
  scope.doomed(span, advice);
  return { kind: 'unknown', ...advice, span };
}

export function unknownConstructorPattern(scope: Scope, pattern: { name: Name }, _origin: unknown): void {
  unknownName(scope, pattern.name);
}
