import { FluidLexer } from '../generated/FluidLexer.ts';

/** The token types. */
export const T = FluidLexer;

export interface Token {
  type: number;
  /** Empty for a token that the author did not write. */
  text: string;
  start: number;
  end: number;
  line: number;
  /** From 0, with a tab stop every eight columns. */
  column: number;
  /** Whether it is the first token on its line, and the column of the one that is. */
  first: boolean;
  indent: number;
}

/** A token of no width, just after `previous`. */
export function tokenAfter(previous: Token, type: number): Token {
  const { end, line, column, indent } = previous;
  return { type, text: '', start: end, end, line, column, first: false, indent };
}

/** A token of no width, in the place of `next`. */
export function tokenBefore(next: Token, type: number): Token {
  const { start, line, column, first, indent } = next;
  return { type, text: '', start, end: start, line, column, first, indent };
}

export const templateStarts: ReadonlySet<number> = new Set([
  T.PARAGRAPH_START,
  T.DOUBLE_QUOTED_START,
  T.SINGLE_QUOTED_START,
]);

export const closerOf: ReadonlyMap<number, number> = new Map([
  [T.LPAREN, T.RPAREN],
  [T.LBRACKET, T.RBRACKET],
  [T.LMATRIX, T.RMATRIX],
  [T.LBRACE, T.RBRACE],
  [T.SPLICE_START, T.SPLICE_END],
  [T.ITEM_START, T.ITEM_END],
  ...[...templateStarts].map((start): [number, number] => [start, T.TEMPLATE_END]),
]);

export const closers: ReadonlySet<number> = new Set(closerOf.values());

export const closingText: Record<number, string> = {
  [T.RPAREN]: ')',
  [T.RBRACKET]: ']',
  [T.RMATRIX]: '|]',
  [T.RBRACE]: '}',
  [T.SPLICE_END]: '}',
};

export const keywords: ReadonlySet<number> = new Set([
  ...[T.AND, T.CASE, T.DEF, T.ELIF, T.ELSE, T.FOR, T.IF],
  ...[T.IMPORT, T.IN, T.LAMBDA, T.MATCH, T.NOT, T.OR],
]);

export const infixOperators: ReadonlySet<number> = new Set([T.OPERATOR, T.MINUS, T.CONS, T.AND, T.OR, T.IN, T.BAR]);

const atoms = [T.NAME, T.CONSTRUCTOR, T.INT, T.FLOAT, T.STRING, T.SECTION, T.DAMAGED];

/** A dot counts, because its key may be yet to be typed. */
export const valueEnds: ReadonlySet<number> = new Set([
  ...atoms,
  ...[T.RPAREN, T.RBRACKET, T.RMATRIX, T.RBRACE, T.TEMPLATE_END, T.DOT],
]);

/** Tokens that start a value and cannot continue one. */
export const freshValueStarts: ReadonlySet<number> = new Set([
  ...atoms,
  ...templateStarts,
  ...[T.LBRACE, T.LMATRIX, T.LAMBDA, T.MATCH, T.DOC],
]);

export const valueStarts: ReadonlySet<number> = new Set([
  ...freshValueStarts,
  ...[T.LPAREN, T.LBRACKET, T.MINUS, T.NOT, T.IF, T.DEF],
]);

/** For each bracket, the index of the other of its pair; -1 for every other token. The brackets must be balanced. */
export function partnersOf(tokens: readonly Token[]): Int32Array {
  const partners = new Int32Array(tokens.length).fill(-1);
  const open: number[] = [];
  tokens.forEach(({ type }, index) => {
    if (closerOf.has(type)) open.push(index);
    else if (closers.has(type)) {
      partners[index] = open.pop() ?? -1;
      partners[partners[index]] = index;
    }
  });
  return partners;
}
