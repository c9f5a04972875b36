import type { Clause, Pattern } from '../../language/core.ts';
import { BOOLEAN, CONS, DICTIONARY, NIL, type SiteId, STRING } from '../graph/vertex.ts';
import type { Expectation } from '../machine/call-faults.ts';
import { type Context, VertexSet } from './context.ts';
import type { Frame } from './frame.ts';
import { compileTerm } from './terms.ts';

export interface Matching {
  site: SiteId;
  /** Whether parts consult their container. They need not, where the result of the whole match does. */
  takeParts: boolean;
  /** The statement to run on a mismatch, given the value that did not match and then the containers that it was in. */
  fail(path: string[]): string;
}

const isRefutable = (pattern: Pattern) => pattern.kind !== 'bind' && pattern.kind !== 'wildcard';

function constructorTest(frame: Frame, name: string, arity: number, value: string): string {
  if (name === 'True' || name === 'False')
    return `g.kind(${value}) === ${BOOLEAN} && g.c(${value}) === ${+(name === 'True')}`;
  if (name === 'Nil' || name === 'Cons') return `g.kind(${value}) === ${name === 'Nil' ? NIL : CONS}`;
  return `tagOf(g, ${value}) === ${frame.unit.g.tables.tag(name, arity)}`;
}

/** Emits the tests and bindings of one pattern, and gives the registers of the values that it matched. */
export function compilePattern(
  frame: Frame,
  pattern: Pattern,
  value: string,
  matching: Matching,
  outer: string[] = [],
): string[] {
  const path = [value, ...outer];
  const require = (test: string) => frame.emit(`if (!(${test})) { ${matching.fail(path)} }`);
  const matchPart = (inner: Pattern, stored: string): string[] => {
    if (inner.kind === 'wildcard') return [];
    const part = frame.register(matching.takeParts ? `partOf(g, ${matching.site}, ${value}, ${stored})` : stored);
    return compilePattern(frame, inner, part, matching, path);
  };
  switch (pattern.kind) {
    case 'wildcard':
      return [];
    case 'bind':
      frame.bind(pattern.binding, value);
      return [];
    case 'int':
    case 'float':
      require(`isNumberKind(g.kind(${value})) && numberOf(g, ${value}) === ${pattern.value}`);
      return [value];
    case 'string':
      require(`g.kind(${value}) === ${STRING} && stringOf(g, ${value}) === ${frame.unit.constant(pattern.value)}`);
      return [value];
    case 'construct': {
      require(constructorTest(frame, pattern.name, pattern.args.length, value));
      const stored = (index: number) =>
        pattern.name === 'Cons'
          ? `${index === 0 ? 'headOf' : 'tailOf'}(g, ${value})`
          : `argumentOf(g, ${value}, ${index})`;
      return [value, ...pattern.args.flatMap((inner, index) => matchPart(inner, stored(index)))];
    }
    case 'dictionary': {
      const stored = pattern.entries.map(({ key }) => `valueAt(g, ${value}, ${frame.unit.constant(key)})`);
      require([`g.kind(${value}) === ${DICTIONARY}`, ...stored.map((lookup) => `${lookup} !== 0`)].join(' && '));
      return [value, ...pattern.entries.flatMap((entry, index) => matchPart(entry.pattern, stored[index]))];
    }
  }
}

const expectations: Record<string, Expectation> = {
  Nil: 'a list',
  Cons: 'a list',
  Pair: 'a pair',
  Some: 'an option',
  None: 'an option',
};

function expectationOf(patterns: Pattern[]): Expectation {
  const each = patterns
    .filter(isRefutable)
    .map((pattern) =>
      pattern.kind === 'dictionary'
        ? 'a dictionary'
        : pattern.kind === 'construct'
          ? expectations[pattern.name]
          : undefined,
    );
  return each.every((expected) => expected === each[0]) ? each[0] : undefined;
}

function refusal(frame: Frame, site: SiteId, opening: string, rows: Pattern[][], values: string[]): string {
  const expected = values.map((_, position) => expectationOf(rows.map((patterns) => patterns[position])));
  const { unit } = frame;
  return `throw noMatch(g, ${site}, ${unit.constant(opening)}, ${unit.constant(expected)}, [${values.join(', ')}])`;
}

/** Matches where the only other outcome is a fault, so nothing was chosen. Gives the values that were matched. */
export function destructure(
  frame: Frame,
  site: SiteId,
  opening: string,
  patterns: Pattern[],
  values: string[],
): string[] {
  const refuse = patterns.some(isRefutable) ? refusal(frame, site, opening, [patterns], values) : '';
  const matching = { site, takeParts: true, fail: () => refuse };
  return patterns.flatMap((pattern, position) => compilePattern(frame, pattern, values[position], matching));
}

/** The clauses of a function or a `match`. The result consults what the winner matched and why the others lost. */
export function compileClauses(
  frame: Frame,
  site: SiteId,
  opening: string,
  clauses: Clause[],
  values: string[],
  context: Context,
  result: string,
): void {
  if (clauses.length === 1) {
    const matched = destructure(frame, site, opening, clauses[0].patterns, values);
    compileTerm(frame, clauses[0].body, { ...context, active: context.active.with(frame, site, matched) }, result);
    return;
  }
  const mismatches = frame.register('0');
  let anyNoted = false;
  const done = frame.label();
  const lastIndifferent = values.map((_, position) =>
    clauses.findLastIndex(({ patterns }) => !isRefutable(patterns[position])),
  );
  const body = frame.nested(() => {
    for (const [index, clause] of clauses.entries()) {
      const label = frame.label();
      const earlier = anyNoted ? [mismatches] : [];
      const attempt = frame.nested(() => {
        const matched = clause.patterns.flatMap((pattern, position) => {
          const fail = (path: string[]) => {
            // Every later clause looks at this very value too, so whichever wins will consult it.
            if (index === clauses.length - 1 || (path.length === 1 && lastIndifferent[position] <= index))
              return `break ${label};`;
            anyNoted = true;
            return `${mismatches} = joinAll(g, ${site}, [${mismatches}, ${path.join(', ')}]); break ${label};`;
          };
          return compilePattern(frame, pattern, values[position], { site, takeParts: false, fail });
        });
        const active = context.active.with(frame, site, matched);
        compileTerm(
          frame,
          clause.body,
          { active, tested: context.tested.with(frame, site, [...matched, ...earlier]) },
          result,
        );
        frame.emit(`break ${done}`);
      });
      frame.emit({ kind: 'block', label, body: attempt });
    }
    frame.emit(
      refusal(
        frame,
        site,
        opening,
        clauses.map((clause) => clause.patterns),
        values,
      ),
    );
  });
  frame.emit({ kind: 'block', label: done, body });
}

/** The active set after `def pattern: value`: just what the pattern matched. */
export function compileDefinedPattern(frame: Frame, pattern: Pattern, value: string): VertexSet {
  if (!isRefutable(pattern)) {
    if (pattern.kind === 'bind') frame.bind(pattern.binding, value);
    return VertexSet.empty;
  }
  const site = frame.site(pattern.span, 'def');
  return VertexSet.empty.with(frame, site, destructure(frame, site, 'This pattern does not match', [pattern], [value]));
}

export function bindingsOf(pattern: Pattern): Extract<Pattern, { kind: 'bind' }>['binding'][] {
  if (pattern.kind === 'bind') return [pattern.binding];
  if (pattern.kind === 'construct') return pattern.args.flatMap(bindingsOf);
  return pattern.kind === 'dictionary' ? pattern.entries.flatMap((entry) => bindingsOf(entry.pattern)) : [];
}
