import { FluidParser } from '../generated/FluidParser.ts';
import type { Advice, Extent } from '../report.ts';
import type { Stumble } from './recovery.ts';
import { T, type Token } from './token.ts';
import type { TokenList } from './token-list.ts';

/** The place where the parser stuck. */
export interface Sticking {
  list: TokenList;
  index: number;
  token: Token;
  next: Token;
  /** The last token that the author wrote before it. */
  previous: Token;
  /** The innermost bracket or item. */
  opener: Token;
  openerAt: number;
  /** The rule of grammar/FluidParser.g4 that could not go on, and the token that it started at. */
  within: string;
  ruleStart: Token;
  inPattern: boolean;
}

/** Advice, and its place when that is not the token that the parser stuck at. */
export type Located = Advice & { at?: Extent };

const patternRules = new Set(['parameters', 'patterns', 'simplePattern', 'entryPattern']);

export function locate({ index, interrupted }: Stumble, list: TokenList): Sticking {
  let before = index - 1;
  while (before > 0 && list.at(before).text === '') before -= 1;
  const openerAt = list.openers[index] ?? -1;
  const [rule, outer] = interrupted;
  const context = rule.ruleIndex === FluidParser.RULE_word ? outer : rule;
  const within = FluidParser.ruleNames[context.ruleIndex];
  const [token, next, previous, opener] = [index, index + 1, before, openerAt].map((at) => list.at(at));
  const ruleStart = list.at(context.start?.tokenIndex ?? index);
  return {
    list,
    index,
    token,
    next,
    previous,
    opener,
    openerAt,
    within,
    ruleStart,
    inPattern: patternRules.has(within),
  };
}

export const shown = ({ type, text }: Token): string =>
  type === T.STRING
    ? 'this string'
    : type === T.TEMPLATE_END || text.length > 24 || /[`\n]/.test(text)
      ? 'this text'
      : `\`${text}\``;

export const sentence = (text: string): string => text[0].toUpperCase() + text.slice(1);
