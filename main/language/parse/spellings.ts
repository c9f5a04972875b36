import { nearest } from '../nearest.ts';
import { between, type Report } from '../report.ts';
import { freshValueStarts, keywords, T, type Token, templateStarts, valueEnds, valueStarts } from './token.ts';

/** Operators of other languages and of print, with the Fluid for each. */
const respelt = new Map<string, [text: string, type: number]>([
  ['&&', ['and', T.AND]],
  ['&', ['and', T.AND]],
  ['||', ['or', T.OR]],
  ['~', ['not', T.NOT]],
  ['===', ['==', T.OPERATOR]],
  ['!==', ['!=', T.OPERATOR]],
  ['<>', ['!=', T.OPERATOR]],
  ['≠', ['!=', T.OPERATOR]],
  ['=<', ['<=', T.OPERATOR]],
  ['≤', ['<=', T.OPERATOR]],
  ['≥', ['>=', T.OPERATOR]],
  ['^', ['**', T.OPERATOR]],
  ['×', ['*', T.OPERATOR]],
  ['·', ['*', T.OPERATOR]],
  ['÷', ['/', T.OPERATOR]],
  ['−', ['-', T.MINUS]],
  ['–', ['-', T.MINUS]],
  ['—', ['-', T.MINUS]],
  ['，', [',', T.COMMA]],
  ['：', [':', T.COLON]],
  ['（', ['(', T.LPAREN]],
  ['）', [')', T.RPAREN]],
]);

/** Whether these are wrong, and why, depends on where they stand. */
const leftToLaterPasses = /^(?:[-+*:]?=|=>|->|::|\.\.\.|[;?@])$/;

/** These pair up, so they are kept even inside a comment that is dropped. */
const templateMarks = new Set([...templateStarts, T.TEMPLATE_END, T.SPLICE_START, T.SPLICE_END]);

/** Reports each token that is not Fluid, and puts what the author meant in its place. */
export function mendSpellings(tokens: Token[], report: Report): Token[] {
  const mended: Token[] = [];
  let skipTo = 0;
  tokens.forEach((token, index) => {
    if (token.start < skipTo) {
      if (templateMarks.has(token.type)) mended.push(token);
      return;
    }
    const [previous, next] = [mended.at(-1), tokens[index + 1]];
    skipTo = foreignComment(token, next, previous, report);
    const result = skipTo > 0 ? undefined : mend(token, previous, next, report);
    if (result) mended.push(result);
    else if (next && token.first) Object.assign(next, { first: true, column: next.first ? next.column : token.column });
  });
  return mended;
}

/** The end of a comment in the style of C that starts here, or 0. */
function foreignComment(token: Token, next: Token | undefined, previous: Token | undefined, report: Report): number {
  const { text } = report;
  const isBlock = token.text === '/' && next?.text[0] === '*' && next.start === token.end;
  const continues = previous && valueEnds.has(previous.type) && token.column > previous.indent;
  if (token.type !== T.OPERATOR || !(isBlock || (token.text === '//' && token.first && !continues))) return 0;
  const end = text.indexOf(isBlock ? '*/' : '\n', token.end);
  report.error(token, 'A comment starts with `#`.', undefined, isBlock ? undefined : report.rewrite(token, '#'));
  return end === -1 ? text.length : end + (isBlock ? 2 : 0);
}

type Near = Token | undefined;

function mend(token: Token, previous: Near, next: Near, report: Report): Near {
  const { type, text } = token;
  const afterValue = previous !== undefined && valueEnds.has(previous.type);
  if (keywords.has(type) && previous?.type === T.DOT && previous.end === token.start) return { ...token, type: T.NAME };
  if (type === T.FOREIGN && !leftToLaterPasses.test(text)) return mendForeign(token, next, report);
  if (type === T.TRIPLE_QUOTED) return mendTripleQuoted(token, previous, next, report);
  if (type === T.UNCLOSED_STRING) {
    const hint = `End it with \`${text[0]}\` on the same line. Only a paragraph, \`f"""…"""\`, may span lines.`;
    report.error(token, `This string has no closing \`${text[0]}\`.`, hint);
    return { ...token, type: T.DAMAGED };
  }
  if (text === '!' && type === T.OPERATOR && !afterValue) return respell(token, next, 'not', T.NOT, report);
  if (
    text === 'is' &&
    type === T.NAME &&
    afterValue &&
    previous.type !== T.DOT &&
    !token.first &&
    next &&
    valueStarts.has(next.type)
  ) {
    const negative = next.type === T.NOT;
    const [extent, operator] = negative ? [between(token, next), '!='] : [token, '=='];
    const hint = `Values are compared by their contents, with \`${operator}\`.`;
    report.error(extent, 'Fluid has no `is`.', hint, report.rewrite(extent, operator));
    return { ...token, type: T.OPERATOR, text: operator };
  }
  if (type === T.INT && /^0\d\d/.test(text) && previous?.type === T.COMMA && previous.end === token.start) {
    const hint = 'A comma always separates two values. Group digits with `_`, as in `1_000`.';
    report.warning(token, `\`${text}\` is a number of its own here.`, hint, report.rewrite(previous, '_'));
  }
  if (
    /^(?:[rRbBuUF]|rf|fr)$/.test(text) &&
    next?.start === token.end &&
    /^["']/.test(next.text) &&
    freshValueStarts.has(type)
  ) {
    const hint = 'The only prefix is `f`. In a string, write a backslash as `\\\\`.';
    report.error(token, `A string cannot have the prefix \`${text}\`.`, hint);
    return undefined;
  }
  return token;
}

function respell(token: Token, next: Near, text: string, type: number, report: Report): Token {
  const isWord = /\w/.test(text);
  const left = isWord && /[^\s([{]/.test(report.text[token.start - 1] ?? ' ') ? ' ' : '';
  const right = isWord && next?.start === token.end ? ' ' : '';
  const fixes = report.fix(`Write \`${text}\``, [token, left + text + right]);
  report.error(token, `Fluid writes \`${text}\` in place of \`${token.text}\`.`, undefined, fixes);
  return { ...token, type, text };
}

function mendForeign(token: Token, next: Near, report: Report): Near {
  const { text } = token;
  const known = respelt.get(text);
  if (known) return respell(token, next, ...known, report);
  if (text[0] === '@') {
    const near = nearest(text, ['@doc', '@input']) ?? (text === '@docs' ? '@doc' : undefined);
    const hint = near ? `Did you mean \`${near}\`?` : 'The only marks are `@doc(f"""…""")` and `@input`.';
    report.error(token, `There is no \`${text}\`.`, hint, near ? report.rewrite(token, near) : undefined);
    return near ? { ...token, type: near === '@doc' ? T.DOC : T.INPUT } : { ...token, type: T.DAMAGED };
  }
  if (/^[“”„‘’]./.test(text)) {
    const fixes = report.rewrite(token, JSON.stringify(text.slice(1, -1)));
    report.error(
      token,
      'These are curly quotes, as a word processor writes them.',
      'A string takes straight quotes.',
      fixes,
    );
  } else if (text === '\\' && next?.first) {
    const hint = 'A line that is indented further goes on from the one above.';
    report.error(token, 'A line is not continued with `\\`.', hint, report.fix('Remove `\\`', [token, '']));
    next.first = false;
    return undefined;
  } else if (/[\p{C}\p{Z}\p{M}]/u.test(text)) {
    const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const fixes = report.fix('Remove it', [token, '']);
    report.error(
      token,
      `There is an invisible character here, U+${code}.`,
      'It may have come with pasted text.',
      fixes,
    );
    return undefined;
  } else {
    const shown = text === '`' ? 'A backtick' : `\`${text}\``;
    report.error(token, `${shown} has no meaning in Fluid.`, 'If it is text, put it in quotes: `"…"`.');
  }
  return { ...token, type: T.DAMAGED };
}

function mendTripleQuoted(token: Token, previous: Near, next: Near, report: Report): Near {
  const opening = { start: token.start, end: token.start + (token.text[0] === 'f' ? 4 : 3) };
  const quotes = report.source(opening).slice(-3);
  const content = report.text.slice(opening.end, token.end - 3);
  const isClosed = token.end - opening.end >= 3 && token.text.endsWith(quotes);
  const standsAlone = token.first && next?.first && next.column === token.column && previous?.type !== T.COMMA;
  if (!isClosed) report.error(opening, `This \`${quotes}\` is never closed.`, 'A paragraph is written `f"""…"""`.');
  else if (standsAlone && token.text[0] !== 'f') {
    const lines = content.trim().split('\n');
    const comment = lines.map((line) => `# ${line.trim()}`.trim()).join(`\n${' '.repeat(token.column)}`);
    const hint = 'Write a comment with `#`, or describe a value to readers with `@doc(f"""…""")` before it.';
    report.error(opening, 'Fluid has no docstrings.', hint, report.fix('Make it a comment', [token, comment]));
    return undefined;
  } else {
    const closing = { start: token.end - 3, end: token.end };
    const fixes = report.fix('Make it a paragraph', [opening, 'f"""'], [closing, '"""']);
    const hint = 'For a plain string with a line break, write `"one\\ntwo"`.';
    report.error(opening, 'A paragraph starts with `f"""`.', hint, fixes);
  }
  return { ...token, type: T.DAMAGED };
}
