import { applyFormat } from '../../../common/number-format.ts';
import type {
  Binding,
  Clause,
  Definition,
  FunctionTerm,
  Pattern,
  Program,
  Qualifier,
  Term,
} from '../../language/core.ts';
import { definitionNamed, termOf } from '../library/index.ts';
import { plainDefinitions } from './plain-library.ts';
import { binary, logic, lookUp, slice } from './plain-operators.ts';
import { plainText, primitives } from './plain-primitives.ts';
import {
  as,
  boolean,
  construct,
  dictionary,
  everyPart,
  fail,
  intOf,
  isNumber,
  isTrue,
  itemsOf,
  list,
  nameOf,
  number,
  numberOf,
  partsOf,
  record,
  string,
  type Value,
} from './plain-values.ts';

/** The slow, obvious evaluator: the rules of docs/dependence.md, one by one, with no consulted edges. */

type Scope = Map<Binding, Value>;

export function fromJson(json: unknown): Value {
  if (typeof json === 'number') return number(json, !Number.isInteger(json), []);
  if (typeof json === 'string') return string(json, []);
  if (typeof json === 'boolean') return boolean(json, []);
  if (Array.isArray(json)) return list(json.map(fromJson), []);
  return record(Object.fromEntries(Object.entries(json as object).map(([key, part]) => [key, fromJson(part)])), []);
}

/** Binds a pattern's names, and adds each value that it matches to `matched`. */
function matches(pattern: Pattern, value: Value | undefined, scope: Scope, matched: Value[]): boolean {
  if (!value) return false;
  if (pattern.kind === 'bind') scope.set(pattern.binding, value);
  if (pattern.kind === 'bind' || pattern.kind === 'wildcard') return true;
  matched.push(value);
  switch (pattern.kind) {
    case 'construct':
      return (
        nameOf(value) === pattern.name &&
        pattern.args.every((arg, index) => matches(arg, partsOf(value)[index], scope, matched))
      );
    case 'dictionary':
      return (
        value.kind === 'dictionary' &&
        pattern.entries.every((entry) => matches(entry.pattern, value.entries.get(entry.key)?.value, scope, matched))
      );
    case 'string':
      return value.kind === 'string' && value.text === pattern.value;
    default:
      return isNumber(value) && numberOf(value) === pattern.value;
  }
}

function apply(callee: Value, args: Value[]): Value {
  const { arity, given, run } = as('function', callee);
  const all = [...given, ...args];
  if (all.length < arity) return { kind: 'function', arity, given: all, run, from: [callee] };
  const result = run(all.slice(0, arity));
  return all.length > arity ? apply(result, all.slice(arity)) : result;
}

export class PlainEvaluator {
  constructor(private readonly data: Value) {}

  run({ modules, output }: Program): Value {
    return this.block(
      modules.flatMap((module) => module.definitions),
      output,
      new Map(),
      [],
    );
  }

  private library(name: string): Value {
    const primitive = name === 'load_json' ? (_path: Value) => this.data : primitives[name];
    if (primitive)
      return { kind: 'function', arity: primitive.length, given: [], run: (args) => primitive(...args), from: [] };
    const definition =
      name in plainDefinitions ? { name: `plain/${name}`, source: plainDefinitions[name] } : definitionNamed(name);
    if ('constant' in definition) return number(definition.constant, true, []);
    if (!('source' in definition)) throw new Error(`\`${name}\` has no plain definition.`);
    return this.closure(termOf(definition), new Map(), []);
  }

  /** Rule 4: the body runs under the closure's own vertex. */
  private closure({ clauses }: FunctionTerm, scope: Scope, active: Value[]): Value {
    const run = (args: Value[]) => this.clauses(clauses, args, scope, [closure]);
    const closure: Value = { kind: 'function', arity: clauses[0].patterns.length, given: [], run, from: active };
    return closure;
  }

  private clauses(clauses: Clause[], args: Value[], outer: Scope, active: Value[]): Value {
    for (const { patterns, body } of clauses) {
      const [scope, matched] = [new Map(outer), [...active]];
      if (patterns.every((pattern, index) => matches(pattern, args[index], scope, matched)))
        return this.term(body, scope, matched);
    }
    return fail();
  }

  /** Rule 5. */
  private block([first, ...rest]: Definition[], body: Term, outer: Scope, active: Value[]): Value {
    if (!first) return this.term(body, outer, active);
    const scope = new Map(outer);
    if (first.kind === 'functions') {
      for (const each of first.functions) scope.set(each.binding ?? fail(), this.closure(each, scope, active));
      return this.block(rest, body, scope, active);
    }
    const matched: Value[] = [];
    return matches(first.pattern, this.term(first.value, outer, active), scope, matched)
      ? this.block(rest, body, scope, matched)
      : fail();
  }

  /** Each element, with the active set of its cell. */
  private elements([first, ...rest]: Qualifier[], element: Term, outer: Scope, active: Value[]): [Value, Value[]][] {
    if (!first) return [[this.term(element, outer, active), active]];
    if (first.kind === 'guard') {
      const test = this.term(first.test, outer, active);
      return isTrue(test) ? this.elements(rest, element, outer, [...active, test]) : [];
    }
    const values =
      first.kind === 'generator'
        ? itemsOf(this.term(first.list, outer, active))
        : [this.term(first.value, outer, active)];
    return values.flatMap((value) => {
      const [scope, matched] = [new Map(outer), [...active]];
      if (matches(first.pattern, value, scope, matched)) return this.elements(rest, element, scope, matched);
      return first.kind === 'generator' ? [] : fail();
    });
  }

  /** Rule 7. */
  private matrix(term: Term & { kind: 'matrix' }, outer: Scope, active: Value[]): Value {
    const [rows, columns] = partsOf(this.term(term.shape, outer, active));
    if (intOf(rows) < 0 || intOf(columns) < 0) fail();
    const cells = Array.from({ length: intOf(rows) * intOf(columns) }, (_, index) => {
      const scope = new Map(outer);
      matches(term.row, number(Math.floor(index / intOf(columns)), false, [rows]), scope, []);
      matches(term.column, number(index % intOf(columns), false, [columns]), scope, []);
      return this.term(term.element, scope, active);
    });
    return { kind: 'matrix', rows, columns, cells, from: active };
  }

  private term(term: Term, scope: Scope, active: Value[]): Value {
    const value = (part: Term) => this.term(part, scope, active);
    switch (term.kind) {
      case 'int':
      case 'float':
        return number(term.value, term.kind === 'float', active);
      case 'string':
        return string(term.value, active);
      case 'construct':
        return construct(term.name, term.args.map(value), active);
      case 'list':
        return list(term.items.map(value), active);
      case 'dictionary':
        return dictionary(
          term.entries.map((entry) => [value(entry.key), value(entry.value)]),
          active,
        );
      case 'lambda':
        return this.closure(term.function, scope, active);
      case 'variable':
        return scope.get(term.binding) ?? fail();
      case 'library':
        return this.library(term.name);
      case 'unknown':
        return fail();
      case 'field':
        return lookUp(value(term.target), string(term.key, []));
      case 'index':
        return lookUp(value(term.target), value(term.index));
      case 'slice':
        return slice(value(term.target), term.from && value(term.from), term.to && value(term.to));
      case 'call':
        return apply(value(term.callee), term.args.map(value));
      case 'range':
        return apply(this.library('_through'), [value(term.from), value(term.to)]);
      case 'binary':
        return binary(term.operator, value(term.left), value(term.right));
      case 'logic':
        return logic(term.operator, value(term.left), () => value(term.right));
      case 'unary': {
        const operand = value(term.operand);
        return term.operator === '-' ? primitives.negate(operand) : boolean(!isTrue(operand), [operand]);
      }
      case 'chain': {
        const from = (at: number, left: Value): Value => {
          const right = value(term.operands[at + 1]);
          const outcome = binary(term.operators[at], left, right);
          return at + 1 === term.operators.length ? outcome : logic('and', outcome, () => from(at + 1, right));
        };
        return from(0, value(term.operands[0]));
      }
      case 'if': {
        const test = value(term.test);
        return this.term(isTrue(test) ? term.consequent : term.alternative, scope, [...active, test]);
      }
      case 'match':
        return this.clauses(term.clauses, [value(term.subject)], scope, active);
      case 'block':
        return this.block(term.definitions, term.body, scope, active);
      case 'comprehension':
        return this.elements(term.qualifiers, term.element, scope, active).reduceRight(
          (tail, [head, from]) => construct('Cons', [head, tail], from),
          construct('Nil', [], []),
        );
      case 'matrix':
        return this.matrix(term, scope, active);
      case 'doc':
        return value(term.target);
      case 'paragraph': {
        const words = (text: string) => (text.match(/\S+/g) ?? []).map((word) => string(word, active));
        const items = term.texts.flatMap((text, index) => [
          ...words(text),
          ...term.splices.slice(index, index + 1).map((splice) => value(splice.value)),
        ]);
        return construct('Paragraph', [list(items, active)], active);
      }
      case 'format': {
        const values = term.splices.map((splice) => value(splice.value));
        const texts = term.splices.map(({ format }, at) =>
          format ? applyFormat(numberOf(values[at]), values[at].kind === 'float', format) : plainText(values[at]),
        );
        return string(term.texts.map((text, at) => text + (texts[at] ?? '')).join(''), [
          ...active,
          ...values.flatMap(everyPart),
        ]);
      }
    }
  }
}
