import type { Span } from '../../common/diagnostic.ts';

/**
 * The core language: checked terms with every name resolved. It is the paper's core, except that `if`, lists and
 * comprehensions keep their own forms, so that the evaluator can run them as jumps and loops.
 */

/** One place where a name is bound. Uses refer to this very object. */
export interface Binding {
  name: string;
  span: Span;
}

export type BinaryOperator =
  '+' | '-' | '*' | '/' | '//' | '%' | '**' | '++' | '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | '!';

export type Literal =
  { kind: 'int'; value: number } | { kind: 'float'; value: number } | { kind: 'string'; value: string };

export type Pattern = { span: Span } & (
  | Literal
  | { kind: 'wildcard' }
  | { kind: 'bind'; binding: Binding }
  /** Also `True`, `False`, `Nil`, `Cons`, `Pair` and `Tuple`. A list pattern is nested `Cons` and `Nil`. */
  | { kind: 'construct'; name: string; args: Pattern[] }
  | { kind: 'dictionary'; entries: { key: string; pattern: Pattern }[] }
);

export interface Clause {
  patterns: Pattern[];
  body: Term;
  span: Span;
}

/** All clauses have the same number of patterns, which is zero for `def f(): e`. The first that matches wins. */
export interface FunctionTerm {
  /** Absent for a lambda. */
  binding?: Binding;
  clauses: Clause[];
  span: Span;
}

export type Definition =
  | { kind: 'value'; pattern: Pattern; value: Term; markedInput: boolean; span: Span }
  /** Adjacent function definitions, which may call each other. */
  | { kind: 'functions'; functions: FunctionTerm[]; span: Span };

export type Qualifier =
  | { kind: 'generator'; pattern: Pattern; list: Term; span: Span }
  | { kind: 'guard'; test: Term; span: Span }
  | { kind: 'definition'; pattern: Pattern; value: Term; span: Span };

export interface Splice {
  value: Term;
  /** A Python format such as `,.2f`, already checked. */
  format?: string;
}

export type Term = { span: Span } & (
  | Literal
  | { kind: 'variable'; binding: Binding }
  | { kind: 'library'; name: string }
  /** A name that an imported module uses and nothing defines. Reaching it is the error described here. */
  | { kind: 'unknown'; message: string; hint?: string }
  | { kind: 'lambda'; function: FunctionTerm }
  /** `args` is empty for `f()`. */
  | { kind: 'call'; callee: Term; args: Term[] }
  | { kind: 'binary'; operator: BinaryOperator; left: Term; right: Term }
  | { kind: 'logic'; operator: 'and' | 'or'; left: Term; right: Term }
  | { kind: 'unary'; operator: '-' | 'not'; operand: Term }
  /** `a < b <= c`: each operand is evaluated at most once, and the result is that of `a < b and b <= c`. */
  | { kind: 'chain'; operands: Term[]; operators: (BinaryOperator | 'not in')[] }
  /** Always with all its arguments. `(+)`, `(:|)` and a constructor short of arguments become lambdas. */
  | { kind: 'construct'; name: string; args: Term[] }
  | { kind: 'list'; items: Term[] }
  | { kind: 'range'; from: Term; to: Term }
  /** A written key is a string literal. */
  | { kind: 'dictionary'; entries: { key: Term; value: Term }[] }
  | { kind: 'field'; target: Term; key: string; keySpan: Span }
  | { kind: 'index'; target: Term; index: Term }
  | { kind: 'slice'; target: Term; from?: Term; to?: Term }
  /** The first qualifier is a generator: leading guards and definitions become `if` and `match`. */
  | { kind: 'comprehension'; element: Term; qualifiers: Qualifier[] }
  /** `row` and `column` are `bind` or `wildcard` patterns. */
  | { kind: 'matrix'; element: Term; row: Pattern; column: Pattern; shape: Term }
  | { kind: 'if'; test: Term; consequent: Term; alternative: Term }
  /** Each clause has one pattern. */
  | { kind: 'match'; subject: Term; clauses: Clause[] }
  | { kind: 'block'; definitions: Definition[]; body: Term }
  /** `self` is in scope in `paragraph`. */
  | { kind: 'doc'; paragraph: Term; target: Term; self: Binding }
  /**
   * `texts` has one more item than `splices`: the literal text around them, with `{{` and `}}` resolved, line ends
   * as `\n` and, in a paragraph, the common indent removed. A paragraph's words are each text split at white space.
   */
  | { kind: 'paragraph' | 'format'; texts: string[]; splices: Splice[] }
);

export interface Module {
  file: string;
  definitions: Definition[];
}

export interface Program {
  /** Each after the modules that it imports. The document is last. Built-in modules are not among them. */
  modules: Module[];
  output: Term;
  /** The decoded text of every file, by path. */
  sources: Map<string, string>;
}
