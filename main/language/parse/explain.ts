import { foreignExpression } from '../python/expressions.ts';
import { after, between } from '../report.ts';
import { inRule, misplacedKeyword } from './explain-rule.ts';
import type { Stumble } from './recovery.ts';
import { type Located, locate, type Sticking, sentence, shown } from './sticking.ts';
import { closerOf, closers, freshValueStarts, infixOperators, T, valueEnds } from './token.ts';
import type { TokenList } from './token-list.ts';

/** Reports, in the author's words, why the parser could not go on. */
export function explain(stumble: Stumble, list: TokenList): void {
  const sticking = locate(stumble, list);
  const { token, previous, next } = sticking;
  if ([token, previous].some(({ type }) => type === T.DAMAGED) && list.report.diagnostics.length > 0) return;
  const { at, ...advice }: Located =
    foreignExpression(sticking) ??
    misplacedKeyword(sticking) ??
    inRule(sticking) ??
    adjacentValues(sticking) ??
    general(sticking);
  const written = token.text !== '' ? token : token.type === T.ITEM_START && next.text !== '' ? next : previous;
  list.report.add('error', at ?? written, advice);
}

function adjacentValues({ token, previous, within, list }: Sticking): Located | undefined {
  const { report } = list;
  if (!valueEnds.has(previous.type) || !(freshValueStarts.has(token.type) || token.type === T.DEF)) return undefined;
  const touching = previous.end === token.start;
  if (touching && /^\.\d+$/.test(token.text) && previous.type !== T.FLOAT) {
    return {
      message: 'A field has a name, not a number.',
      hint: `Write \`row["${token.text.slice(1)}"]\` for such a key. Index a list with \`xs[0]\`, and take a pair apart with \`fst\` and \`snd\`.`,
    };
  }
  if (touching && [T.INT, T.FLOAT].includes(previous.type)) {
    const hint =
      token.type === T.NAME
        ? `To multiply, write \`${previous.text} * ${token.text}\`. A name cannot start with a digit.`
        : undefined;
    return {
      at: between(previous, token),
      message: `\`${report.excerpt(between(previous, token))}\` is not a number.`,
      hint,
    };
  }
  if (token.type === T.DEF) return { message: 'A definition starts on a line of its own.' };
  if (
    previous.type === T.STRING &&
    (touching || (token.type === T.STRING && (within === 'item' || within === 'group')))
  ) {
    return {
      message: 'Something is missing after this string.',
      at: previous,
      hint: 'Join strings with `++`. For a quote inside a string, write `\\"`.',
    };
  }
  const isListed = ['callArguments', 'list', 'dictionary', 'group', 'parameters', 'simplePattern', 'lambda'].includes(
    within,
  );
  if (isListed && (token.first || within !== 'group')) {
    return {
      at: previous,
      message: `A comma is missing after ${shown(previous)}.`,
      fixes: report.fix('Add `,`', [after(previous), ',']),
    };
  }
  if (token.first) {
    const hint =
      'Line it up with its block to start a new item. To go on from the line above, add an operator or a comma.';
    return { message: 'This line does not go on from the one above, and does not line up with it.', hint };
  }
  const call =
    previous.type === T.NAME || previous.type === T.CONSTRUCTOR
      ? ` A call has parentheses: \`${previous.text}(${report.excerpt(token)})\`.`
      : '';
  return {
    message: `Nothing joins ${shown(previous)} and ${shown(token)}.`,
    hint: `An operator may be missing.${call}`,
  };
}

function general({ token, previous, list, index }: Sticking): Located {
  const { report } = list;
  const last = list.at(index - 1);
  if (last.type === T.SPLICE_START && token.type !== T.OPERATOR) {
    return {
      at: last,
      message: 'This splice is empty.',
      hint: 'Put an expression between the braces. To show braces, double them: `{{` and `}}`.',
    };
  }
  if (token.type === T.DOTS) return { message: 'A range has square brackets of its own.', hint: 'Write `[1 .. 10]`.' };
  if (token.type === T.COLON && valueEnds.has(last.type)) {
    const hint =
      'A colon goes with `def`, `if`, `lambda` or the like, which may be missing here. To put an element before a list, write `:|`.';
    return { message: 'This `:` belongs to nothing.', hint };
  }
  if (last.type === T.LPAREN && token.type === T.RPAREN) {
    return { at: between(last, token), message: 'There is no empty tuple.', hint: 'For "no value", write `None`.' };
  }
  if (token.type === T.COMMA && (last.type === T.COMMA || closerOf.has(last.type))) {
    return { message: 'This comma has no value before it.', fixes: report.fix('Remove `,`', [token, '']) };
  }
  if (last.text === '%' && list.at(index - 2).end === last.start) {
    return {
      at: last,
      message: '`%` gives a remainder, so it needs a value after it.',
      hint: 'Write a percentage as a share, such as `0.5`. The format `{x:.0%}` shows it as `50%`.',
    };
  }
  const isEnd =
    token.text === '' || closers.has(token.type) || [T.COMMA, T.COLON, T.FOR, T.GUARD, T.ELSE].includes(token.type);
  if (isEnd && !valueEnds.has(previous.type) && previous.text !== '') {
    const hint =
      token.text === '' && infixOperators.has(previous.type)
        ? 'If it is on the next line, indent that line further.'
        : undefined;
    return { at: previous, message: `${sentence(shown(previous))} needs a value after it.`, hint };
  }
  if (infixOperators.has(token.type) || token.type === T.DOT) {
    const indent = token.first ? 'To go on from the line above, indent this line further.' : undefined;
    const section =
      list.at(index + 1).type === T.RPAREN || list.at(index + 1).type === T.COMMA
        ? `As a function it is \`(${token.text})\`.`
        : undefined;
    return { message: `${sentence(shown(token))} needs a value before it.`, hint: indent ?? section };
  }
  if (token.text === '') return { message: `Something is missing after ${shown(previous)}.` };
  return {
    message: `${sentence(shown(token))} cannot ${last.type === T.ITEM_START ? 'start a value' : `follow ${shown(previous)}`} here.`,
  };
}
