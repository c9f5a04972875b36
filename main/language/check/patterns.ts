import { constructorArity } from '../../../common/constructors.ts';
import type { Pattern } from '../core.ts';
import { counted, type Extent } from '../report.ts';
import type { Origin } from '../resolution.ts';
import type { PatternSyntax } from '../syntax.ts';
import type { Scope } from './scope.ts';
import { unknownName } from './unknown-names.ts';

export const tupleConstructor = (size: number): string => (size === 2 ? 'Pair' : 'Tuple');

/** Whether a pattern matches every value. */
export const matchesAll = (pattern: PatternSyntax): boolean => pattern.kind === 'name';

/** Desugars patterns that are matched together, and brings their names into scope over `visible`. */
export function bindPatterns(
  scope: Scope,
  patterns: PatternSyntax[],
  origin: Origin,
  visible: Extent[],
  topLevel = false,
): Pattern[] {
  const bound = new Set<string>();

  function bind(pattern: PatternSyntax): Pattern {
    const { span } = pattern;
    switch (pattern.kind) {
      case 'int':
      case 'float':
      case 'string':
        return pattern;
      case 'error':
        return { kind: 'wildcard', span };
      case 'name': {
        const { text } = pattern.name;
        if (text === '_') return { kind: 'wildcard', span };
        if (bound.has(text)) {
          const hint = 'Give each part its own name, or `_`. To require equal values, compare them with `==`.';
          scope.doomed(span, { message: `\`${text}\` is bound twice here.`, hint });
        }
        bound.add(text);
        return { kind: 'bind', binding: scope.declare(pattern.name, origin, visible, topLevel), span };
      }
      case 'construct':
        return bindConstruct(pattern);
      case 'cons':
        return { kind: 'construct', name: 'Cons', args: [bind(pattern.head), bind(pattern.tail)], span };
      case 'tuple':
        return { kind: 'construct', name: tupleConstructor(pattern.items.length), args: pattern.items.map(bind), span };
      case 'list':
        return pattern.items
          .map(bind)
          .reduceRight<Pattern>((tail, head) => ({ kind: 'construct', name: 'Cons', args: [head, tail], span }), {
            kind: 'construct',
            name: 'Nil',
            args: [],
            span,
          });
      case 'dictionary': {
        const entries = pattern.entries.map((entry) => ({ key: entry.key.text, pattern: bind(entry.pattern) }));
        return { kind: 'dictionary', entries, span };
      }
    }
  }

  function bindConstruct(pattern: PatternSyntax & { kind: 'construct' }): Pattern {
    const { name, span } = pattern;
    const arity = constructorArity.get(name.text);
    const args = pattern.args.map(bind);
    if (arity === undefined) unknownName(scope, name, { patternArity: args.length });
    else if (arity !== args.length) {
      const model = arity === 0 ? name.text : `${name.text}(${Array(arity).fill('_').join(', ')})`;
      const message = `\`${name.text}\` has ${counted(arity, 'argument')}, but this pattern gives it ${args.length || 'none'}.`;
      scope.error(span, { message, hint: `Match it with \`${model}\`.` });
    }
    return { kind: 'construct', name: name.text, args, span };
  }

  return patterns.map(bind);
}
