import type { Declaration, Meaning } from '../../resolution.ts';
import type { Expression, PatternSyntax } from '../../syntax.ts';
import type { Project } from '../project.ts';
import { encloses } from '../tree.ts';
import { libraryShapes } from './library-shapes.ts';
import { shapeOfLoad } from './loads.ts';
import {
  anyFieldOf,
  apply,
  argumentOf,
  dictionaryOf,
  either,
  elementOf,
  fieldOf,
  listOf,
  type Shape,
  sampleSize,
  tupleOf,
  unknown,
} from './shape.ts';

interface Clause {
  parameters: PatternSyntax[];
  body: Expression;
}

/** The shapes given to the parameters of the calls in progress, and the shapes of names worked out under them. */
interface Scope {
  given: ReadonlyMap<PatternSyntax, Shape>;
  known: Map<Declaration, Shape>;
}

const mostSteps = 20_000;
const deepest = 300;

/** Runs a program on shapes in place of values, on demand and within a budget. */
export class Inference {
  private readonly top: Scope = { given: new Map(), known: new Map() };
  private readonly calling = new Set<Clause>();
  /** Expressions replaced by a function that notes its arguments. */
  private readonly observed = new Map<Expression, Shape>();
  private steps = 0;
  private depth = 0;

  constructor(private readonly project: Project) {}

  of(expression: Expression, scope = this.top): Shape {
    if (this.steps++ > mostSteps || this.depth > deepest) return unknown;
    this.depth += 1;
    const shape = this.observed.get(expression) ?? this.infer(expression, scope);
    this.depth -= 1;
    return shape;
  }

  ofMeaning(meaning: Meaning | undefined, scope = this.top): Shape {
    if (meaning?.kind === 'library') {
      const rule = libraryShapes.get(meaning.entry.name);
      const arity = meaning.entry.parameters?.length ?? 0;
      return rule ? { kind: 'function', arity, call: (args) => rule(...args) } : unknown;
    }
    if (!meaning) return unknown;
    const { declaration } = meaning;
    const home = declaration.topLevel ? this.top : scope;
    if (!home.known.has(declaration)) {
      // A name that depends on itself finds this.
      home.known.set(declaration, unknown);
      home.known.set(declaration, this.ofDeclaration(declaration, home));
    }
    return home.known.get(declaration) ?? unknown;
  }

  private infer(expression: Expression, scope: Scope): Shape {
    const of = (inner: Expression) => this.of(inner, scope);
    switch (expression.kind) {
      case 'name':
        return this.ofMeaning(this.project.treeOf(expression).meaningOf(expression), scope);
      case 'lambda':
        return this.ofFunction([expression], scope);
      case 'call': {
        const { callee, args } = expression;
        if (callee.kind !== 'constructor')
          return shapeOfLoad(this.project, expression) ?? apply(of(callee), ...args.map(of));
        return { kind: 'construct', name: callee.name.text, args: args.map(of) };
      }
      case 'binary':
        if (expression.operator === ':|') return either(listOf(of(expression.left)), of(expression.right));
        return expression.operator === '++' ? either(of(expression.left), of(expression.right)) : unknown;
      case 'tuple':
        return tupleOf(...expression.items.map(of));
      case 'list':
        return listOf(either(...expression.items.slice(0, sampleSize).map(of)));
      case 'comprehension':
        return listOf(of(expression.element));
      case 'dictionary':
        return dictionaryOf(
          expression.entries.flatMap(({ key, value }) => (key.kind === 'string' ? [[key.value, of(value)]] : [])),
        );
      case 'field':
        return fieldOf(of(expression.target), expression.key.text);
      case 'index': {
        const target = of(expression.target);
        if (expression.index.kind === 'string') return fieldOf(target, expression.index.value);
        return either(elementOf(target), anyFieldOf(target));
      }
      case 'slice':
      case 'doc':
        return of(expression.target);
      case 'if':
        return either(of(expression.consequent), of(expression.alternative));
      case 'match':
        return either(...expression.cases.map(({ body }) => of(body)));
      case 'block':
        return of(expression.body);
      default:
        return unknown;
    }
  }

  private ofFunction(clauses: Clause[], scope: Scope): Shape {
    const enter = (clause: Clause, args: Shape[]): Shape => {
      if (this.calling.has(clause)) return unknown;
      const given = new Map(scope.given);
      for (const [index, pattern] of clause.parameters.entries()) given.set(pattern, args[index] ?? unknown);
      this.calling.add(clause);
      const result = this.of(clause.body, { given, known: new Map() });
      this.calling.delete(clause);
      return result;
    };
    const call = (args: Shape[]) => either(...clauses.map((clause) => enter(clause, args)));
    return { kind: 'function', arity: clauses[0].parameters.length, call };
  }

  private ofDeclaration(declaration: Declaration, scope: Scope): Shape {
    const { origin } = declaration;
    switch (origin.kind) {
      case 'function':
        return this.ofFunction(origin.clauses, scope);
      case 'value':
        return partAt(declaration, origin.pattern, this.of(origin.value, scope));
      case 'element':
        return partAt(declaration, origin.pattern, elementOf(this.of(origin.value, scope)));
      case 'self':
        return this.of(origin.value, scope);
      case 'matrix-index':
        return unknown;
      case 'parameter': {
        const given = [...scope.given].find(
          ([{ span }]) => span.file === declaration.span.file && encloses(span, declaration.span),
        );
        return given ? partAt(declaration, ...given) : this.ofParameter(declaration);
      }
    }
  }

  /** Outside any call, a parameter has the shapes that the program passes for it. */
  private ofParameter(parameter: Declaration): Shape {
    const tree = this.project.treeOf(parameter);
    const position = ({ parameters }: Clause) => parameters.findIndex(({ span }) => encloses(span, parameter.span));
    const passed = (clause: Clause, uses: Expression[]) => {
      const index = position(clause);
      const shapes = uses.slice(0, sampleSize).flatMap((use) => this.argumentsAt(use, clause.parameters.length));
      return partAt(parameter, clause.parameters[index], either(...shapes.map((args) => args[index])));
    };
    for (const lambda of tree.expressions) {
      if (lambda.kind === 'lambda' && position(lambda) >= 0) return passed(lambda, [lambda]);
    }
    for (const declaration of tree.module.declarations) {
      const clause =
        declaration.origin.kind === 'function' && declaration.origin.clauses.find((one) => position(one) >= 0);
      if (clause)
        return passed(
          clause,
          [...this.project.trees.values()].flatMap((each) => each.usesOf(declaration)),
        );
    }
    return unknown;
  }

  /** The arguments with which the calls around `use` call the function that it gives. */
  private argumentsAt(use: Expression, arity: number): Shape[][] {
    const tree = this.project.treeOf(use);
    let outermost = use;
    for (let parent = tree.parentOf(use); parent?.kind === 'call'; parent = tree.parentOf(parent)) outermost = parent;
    const calls: Shape[][] = [];
    const call = (args: Shape[]) => {
      calls.push(args);
      return unknown;
    };
    this.observed.set(use, { kind: 'function', arity, call });
    this.of(outermost);
    this.observed.delete(use);
    return calls;
  }
}

/** The part of `shape` that a name in `pattern` is bound to. */
function partAt(name: Declaration, pattern: PatternSyntax, shape: Shape): Shape {
  const [inner] = partsOf(pattern, shape).filter(([{ span }]) => encloses(span, name.span));
  return inner ? partAt(name, ...inner) : shape;
}

function partsOf(pattern: PatternSyntax, shape: Shape): [PatternSyntax, Shape][] {
  switch (pattern.kind) {
    case 'construct':
      return pattern.args.map((arg, index) => [arg, argumentOf(shape, index)]);
    case 'tuple':
      return pattern.items.map((item, index) => [item, argumentOf(shape, index)]);
    case 'list':
      return pattern.items.map((item) => [item, elementOf(shape)]);
    case 'cons':
      return [
        [pattern.head, elementOf(shape)],
        [pattern.tail, shape],
      ];
    case 'dictionary':
      return pattern.entries.map((entry) => [entry.pattern, fieldOf(shape, entry.key.text)]);
    default:
      return [];
  }
}
