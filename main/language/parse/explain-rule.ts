import { after } from '../report.ts';
import { type Located, type Sticking, sentence, shown } from './sticking.ts';
import { closers, freshValueStarts, keywords, T, valueEnds } from './token.ts';

export function misplacedKeyword({
  token,
  next,
  previous,
  within,
  inPattern,
  list,
  index,
}: Sticking): Located | undefined {
  const { type, text } = token;
  const standsAsName = [T.COMMA, T.RPAREN, T.COLON].includes(next.type) || next.type === T.IN;
  if (keywords.has(type) && inPattern && standsAsName && !valueEnds.has(previous.type)) {
    return {
      message: `\`${text}\` is a keyword, so it cannot be a name.`,
      hint: `Choose another, such as \`${text}_\`.`,
    };
  }
  if ((type === T.ELSE || type === T.ELIF) && valueEnds.has(list.at(index - 1).type) && within !== 'expression') {
    const hint =
      list.at(list.openers[index]).type === T.LBRACKET
        ? 'After `for`, an `if` only filters. To choose a value, write `[a if test else b for x in xs]`.'
        : 'Each `if` has any `elif`s and then one `else`, lined up with it.';
    return { message: `This \`${text}\` has no \`if\` to go with.`, hint };
  }
  if (type === T.CASE)
    return { message: 'This `case` is not inside a `match`.', hint: 'Cases line up, indented under `match value:`.' };
  if (type === T.IF && within === 'matchCase') {
    return { message: 'A `case` cannot have an `if`.', hint: 'Test inside the case: `case n: a if n > 0 else b`.' };
  }
  if (previous.type === T.INPUT) {
    return {
      at: previous,
      message: '`@input` needs a definition after it.',
      hint: 'Put it on the line before a top-level `def`.',
    };
  }
  return undefined;
}

/** What the form that the parser was reading lacks. */
export function inRule(sticking: Sticking): Located | undefined {
  const { token, previous, within, ruleStart, list, index, opener } = sticking;
  const isEnd = token.text === '' || closers.has(token.type);
  switch (within) {
    case 'expression': {
      const at = list.tokens.slice(Math.max(0, index - 2000), index).findLast(({ type }) => type === T.IF);
      if (token.type !== T.COLON || !at?.first)
        return { at, message: 'This `if` has no `else`.', hint: 'Write `a if test else b`.' };
      return {
        at,
        message: 'This `if` is indented so that it goes on from the line above.',
        hint: 'Line it up with the other items of its block.',
      };
    }
    case 'operator':
      if (ruleStart.type === T.NOT)
        return {
          at: ruleStart,
          message: '`not` goes before the test that it negates.',
          hint: 'Write `not a == b`, `a != b` or `a not in xs`.',
        };
      return {
        at: ruleStart,
        message: '`|` is not an operator by itself.',
        hint: 'For "either", write `a or b`. Between two bars, `a |f| b` calls `f(a, b)`.',
      };
    case 'definition':
    case 'lambda':
    case 'branch':
    case 'matching':
    case 'conditional':
    case 'matchCase':
      return inHeader(sticking);
    case 'qualifier':
    case 'matrix':
      if (within === 'qualifier' && ruleStart.type === T.DEF)
        return { message: 'This `def` needs a `:` and a value.', hint: 'Among qualifiers, write `def name: value`.' };
      if (within === 'qualifier')
        return { message: 'This `for` needs `in` and a list.', hint: 'Write `[e for x in xs]`.' };
      return {
        message: 'A matrix has one `for`, over its rows and columns.',
        hint: 'Write `[| e for (i, j) in (rows, columns) |]`.',
      };
    case 'doc':
      return {
        at: ruleStart,
        message: '`@doc` takes one paragraph, in parentheses.',
        hint: 'Write `@doc(f"""What this is""") value`.',
      };
    case 'entry':
    case 'entryPattern':
      return inEntry(sticking);
    case 'dictionary':
      return previous === opener || previous.type === T.COMMA ? inEntry(sticking) : undefined;
    case 'splice':
      return {
        message: `${sentence(shown(token))} cannot stand here in a splice.`,
        hint: 'A splice holds one expression. To show a brace, double it: `{{` or `}}`.',
      };
    case 'item':
      if (token.type === T.COMMA)
        return {
          message: 'A tuple needs parentheses.',
          hint: 'Write `(a, b)` for a tuple, or `[a, b]` for a list. A number has no commas: `1_000`, `2.5`.',
        };
      return undefined;
    default:
      if (!sticking.inPattern || (valueEnds.has(previous.type) && freshValueStarts.has(token.type))) return undefined;
      if (isEnd || token.type === T.COLON || token.type === T.IN)
        return { message: `A name is missing after ${shown(previous)}.` };
      return {
        message: `${sentence(shown(token))} cannot be part of a pattern.`,
        hint: 'A pattern is a name, `_`, a number or string, or a constructor, list, tuple or dictionary of patterns.',
      };
  }
}

function inHeader({ token, previous, next, within, list, index, ruleStart }: Sticking): Located | undefined {
  const keyword =
    { branch: 'if', matching: 'match', matchCase: 'case', definition: 'def', conditional: 'else' }[within] ?? within;
  if (within === 'matchCase' && list.at(index - 1) === ruleStart) {
    return {
      message: 'Only `case` lines can stand under a `match`.',
      hint: 'Write `case pattern: value`, or `case _: value` for the rest.',
    };
  }
  if (within === 'conditional' && previous.type !== T.ELSE) return undefined;
  if (
    within === 'conditional' &&
    list.at(list.seek(index, ({ type, first }) => first || type === T.COLON)).text === ':'
  ) {
    return {
      at: previous,
      message: 'An `else` has no test.',
      hint: 'For another test, write `elif`.',
      fixes: list.report.rewrite(previous, 'elif'),
    };
  }
  if (within === 'definition' && previous.type === T.DEF)
    return { message: 'This `def` needs a name.', hint: 'Write `def name: value`.' };
  if (
    within === 'definition' &&
    token.text !== '' &&
    (token.type === T.NAME || token.start === previous.end) &&
    next.text !== ''
  ) {
    return {
      message: `${sentence(shown(token))} cannot be part of a name.`,
      hint: 'A name is letters, digits and `_`. Parameters go in parentheses: `def f(x, y): …`.',
    };
  }
  if (within === 'lambda' && token.type === T.NAME && next.type === T.COLON) return undefined;
  const fixes =
    token.text === '' || within === 'conditional' ? list.report.fix('Add `:`', [after(previous), ':']) : undefined;
  const form = {
    def: 'def name: value',
    if: 'if test: value',
    else: 'else: value',
    lambda: 'lambda x: value',
    case: 'case pattern: value',
  }[keyword];
  return {
    at: previous,
    message: `This \`${keyword}\` needs a \`:\` after ${previous.text === keyword ? 'it' : shown(previous)}.`,
    hint: form && `Write \`${form}\`.`,
    fixes,
  };
}

function inEntry({ token, previous, opener, within, list }: Sticking): Located | undefined {
  const isAfterKey = previous !== opener && previous.type !== T.COMMA;
  if (isAfterKey && (token.type === T.COMMA || token.type === T.RBRACE)) {
    const isName = previous.type === T.NAME;
    const hint = isName
      ? `Write \`${previous.text}: ${previous.text}\`.`
      : 'Write `{ key: value }`. Fluid has no sets: use a list, with `nub` to drop repeats.';
    return {
      at: previous,
      message: 'This key has no value.',
      hint,
      fixes: isName ? list.report.fix(hint.slice(0, -1), [after(previous), `: ${previous.text}`]) : undefined,
    };
  }
  if (token.type === T.COMMA) return undefined;
  if (token.type === T.INT || token.type === T.FLOAT) {
    const hint = `Write \`{ "${token.text}": value }\`. Fluid has no sets: use a list, with \`nub\` to drop repeats.`;
    return { message: 'The keys of a dictionary are strings.', hint };
  }
  const computed = within === 'entryPattern' ? '' : ' To compute a key, put it in square brackets: `{ [e]: value }`.';
  return {
    message: 'A key is a name or a string, with `:` after it.',
    hint: `Put a key with spaces or signs in quotes.${computed}`,
  };
}
