import type { Span } from '../../common/diagnostic.ts';
import type { BinaryOperator, Literal } from './core.ts';

/**
 * The surface syntax: a file as its author wrote it. Any text has a tree, in which what could not be read is an `error`
 * node. No tree is more than about a thousand levels deep, so a pass may recurse on it.
 */

export interface Name {
  text: string;
  span: Span;
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in';

/** `/=` is read as `!=`. */
export type Operator = BinaryOperator | 'not in' | ':|' | 'and' | 'or';

export type PatternSyntax = { span: Span } & (
  | Literal
  | { kind: 'error' }
  /** Also `_`. */
  | { kind: 'name'; name: Name }
  | { kind: 'construct'; name: Name; args: PatternSyntax[] }
  | { kind: 'cons'; head: PatternSyntax; tail: PatternSyntax }
  | { kind: 'tuple' | 'list'; items: PatternSyntax[] }
  | { kind: 'dictionary'; entries: { key: Name; pattern: PatternSyntax }[] }
);

export type QualifierSyntax = { span: Span } & (
  | { kind: 'generator' | 'definition'; pattern: PatternSyntax; value: Expression }
  | { kind: 'guard'; value: Expression }
);

export interface CaseSyntax {
  pattern: PatternSyntax;
  body: Expression;
  span: Span;
}

/** A span covers its `def`, and `input` is the span of an `@input` before it. */
export type DefinitionSyntax = { span: Span; body: Expression; input?: Span } & (
  | { kind: 'value'; pattern: PatternSyntax }
  | { kind: 'clause'; name: Name; parameters: PatternSyntax[] }
);

export interface SpliceSyntax {
  value: Expression;
  format?: string;
  /** With the braces. */
  span: Span;
}

/** Parentheses leave no node. They are outside the span of what they hold, and inside the span of what holds them. */
export type Expression = { span: Span } & (
  | Literal
  | { kind: 'error' }
  | { kind: 'name' | 'constructor'; name: Name }
  | { kind: 'section'; operator: Operator }
  | { kind: 'lambda'; parameters: PatternSyntax[]; body: Expression }
  /** Also `a |f| b`, which is `infix`. */
  | { kind: 'call'; callee: Expression; args: Expression[]; infix: boolean }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'unary'; operator: '-' | 'not'; operand: Expression }
  | { kind: 'chain'; operands: Expression[]; operators: Comparison[] }
  | { kind: 'tuple' | 'list'; items: Expression[] }
  | { kind: 'range'; from: Expression; to: Expression }
  /** A written key is a string. */
  | { kind: 'dictionary'; entries: { key: Expression; value: Expression }[] }
  /** The key is empty while the author has typed only the dot. */
  | { kind: 'field'; target: Expression; key: Name }
  | { kind: 'index'; target: Expression; index: Expression }
  | { kind: 'slice'; target: Expression; from?: Expression; to?: Expression }
  | { kind: 'comprehension'; element: Expression; qualifiers: QualifierSyntax[] }
  | { kind: 'matrix'; element: Expression; pattern: PatternSyntax; shape: Expression }
  /** Both spellings. An `elif` is an `if` in the alternative. */
  | { kind: 'if'; test: Expression; consequent: Expression; alternative: Expression }
  | { kind: 'match'; subject: Expression; cases: CaseSyntax[] }
  | { kind: 'block'; definitions: DefinitionSyntax[]; body: Expression }
  | { kind: 'doc'; keyword: Span; paragraph: Expression; target: Expression }
  /** `texts` are as in the core term. */
  | { kind: 'paragraph' | 'format'; texts: string[]; splices: SpliceSyntax[] }
);

export interface ImportSyntax {
  /** Such as `lib.stats`. */
  path: Name;
  span: Span;
}

export interface ModuleSyntax {
  imports: ImportSyntax[];
  definitions: DefinitionSyntax[];
  output?: Expression;
  /** Names that unreadable text seems to define. A use of one is not a further fault. */
  damagedNames: ReadonlySet<string>;
  /** The top-level items that hold a fault of syntax. Their trees may be partial. */
  damaged: Span[];
}

/** The expressions directly inside `expression`. */
export function childrenOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'int':
    case 'float':
    case 'string':
    case 'error':
    case 'name':
    case 'constructor':
    case 'section':
      return [];
    case 'lambda':
      return [expression.body];
    case 'call':
      return [expression.callee, ...expression.args];
    case 'binary':
      return [expression.left, expression.right];
    case 'unary':
      return [expression.operand];
    case 'chain':
      return expression.operands;
    case 'tuple':
    case 'list':
      return expression.items;
    case 'range':
      return [expression.from, expression.to];
    case 'dictionary':
      return expression.entries.flatMap(({ key, value }) => [key, value]);
    case 'field':
      return [expression.target];
    case 'index':
      return [expression.target, expression.index];
    case 'slice':
      return [expression.target, expression.from, expression.to].filter((part) => part !== undefined);
    case 'comprehension':
      return [expression.element, ...expression.qualifiers.map(({ value }) => value)];
    case 'matrix':
      return [expression.element, expression.shape];
    case 'if':
      return [expression.test, expression.consequent, expression.alternative];
    case 'match':
      return [expression.subject, ...expression.cases.map(({ body }) => body)];
    case 'block':
      return [...expression.definitions.map(({ body }) => body), expression.body];
    case 'doc':
      return [expression.paragraph, expression.target];
    case 'paragraph':
    case 'format':
      return expression.splices.map(({ value }) => value);
  }
}

/** The patterns directly inside `pattern`. */
export function subpatternsOf(pattern: PatternSyntax): PatternSyntax[] {
  switch (pattern.kind) {
    case 'int':
    case 'float':
    case 'string':
    case 'error':
    case 'name':
      return [];
    case 'construct':
      return pattern.args;
    case 'cons':
      return [pattern.head, pattern.tail];
    case 'tuple':
    case 'list':
      return pattern.items;
    case 'dictionary':
      return pattern.entries.map((entry) => entry.pattern);
  }
}
