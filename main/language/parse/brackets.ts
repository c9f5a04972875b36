import { after, Report } from '../report.ts';
import { closerOf, closers, closingText, T, type Token, tokenAfter } from './token.ts';

/** The tokens with every bracket paired: a missing one is supplied where the indentation suggests, a stray one dropped. */
export function balance(tokens: Token[], report: Report): Token[] {
  if (isBalanced(tokens)) return tokens;
  return sectionsOf(tokens).flatMap((section) => (isBalanced(section) ? section : mend(section, report)));
}

function isBalanced(tokens: Token[]): boolean {
  const wanted: number[] = [];
  for (const { type } of tokens) {
    const closer = closerOf.get(type);
    if (closer) wanted.push(closer);
    else if (closers.has(type) && wanted.pop() !== type) return false;
  }
  return wanted.length === 0;
}

/** Splits at each definition in the first column, so that one fault does not pair with another far away. */
function sectionsOf(tokens: Token[]): Token[][] {
  const sections: Token[][] = [[]];
  let splices = 0;
  for (const token of tokens) {
    if (token.type === T.SPLICE_START) splices += 1;
    if (token.type === T.SPLICE_END) splices -= 1;
    if (splices === 0 && token.column === 0 && (token.type === T.DEF || token.type === T.INPUT)) sections.push([]);
    sections[sections.length - 1].push(token);
  }
  return sections;
}

interface Open {
  token: Token;
  closer: number;
  /** The last token before a line that is no further in than the bracket's own: the likeliest end, if it has none. */
  likelyLast?: Token;
}

function mend(tokens: Token[], file: Report): Token[] {
  const open: Open[] = [];
  const kept: Token[] = [];
  const supplied = new Map<Token, number[]>();
  // Once one bracket is wrong, the pairing of the rest is a guess, so only the first fault is kept.
  const report = new Report(file.file, file.text);
  let surplus = tokens.reduce((sum, { type }) => sum + Number(closerOf.has(type)) - Number(closers.has(type)), 0);

  function closeInnermost(): void {
    const { token, closer, likelyLast = kept[kept.length - 1] } = open.pop() as Open;
    const text = closingText[closer];
    if (!supplied.has(likelyLast)) {
      const fixes = surplus === 1 ? report.fix(`Add \`${text}\``, [after(likelyLast), text]) : undefined;
      report.error(token, `This \`${token.text}\` is never closed.`, `Add the \`${text}\` that ends it.`, fixes);
      supplied.set(likelyLast, []);
    }
    supplied.get(likelyLast)?.push(closer);
    const outer = open.at(-1);
    if (outer && likelyLast !== kept.at(-1) && outer.token.line === token.line) outer.likelyLast ??= likelyLast;
  }

  for (const token of tokens) {
    const closer = closerOf.get(token.type);
    const innermost = open.at(-1);
    if (!closers.has(token.type)) {
      if (innermost && token.first && token.column <= innermost.token.indent)
        innermost.likelyLast ??= kept.at(kept.at(-1)?.type === T.COMMA ? -2 : -1);
      if (closer) open.push({ token, closer });
      kept.push(token);
    } else if (innermost?.closer === token.type) {
      open.pop();
      kept.push(token);
    } else if (token.type === T.SPLICE_END || (surplus > 0 && closesOuter(open, token))) {
      for (; open[open.length - 1].closer !== token.type; surplus--) closeInnermost();
      open.pop();
      kept.push(token);
    } else if (!innermost || innermost.closer === T.SPLICE_END || surplus < 0) {
      const fixes = report.fix(`Remove \`${token.text}\``, [token, '']);
      report.error(token, `This \`${token.text}\` closes nothing.`, 'Remove it, or add its opening bracket.', fixes);
      surplus += 1;
    } else {
      const text = closingText[innermost.closer];
      const message = `The \`${innermost.token.text}\` on line ${innermost.token.line + 1} is closed by \`${token.text}\`.`;
      report.error(token, message, `It needs \`${text}\`.`, report.rewrite(token, text));
      open.pop();
      kept.push({ ...token, type: innermost.closer });
    }
  }
  while (open.length > 0) closeInnermost();
  const [fault] = report.diagnostics;
  if (fault) file.add('error', fault.span, fault);
  const mended = kept.flatMap((token) => [
    token,
    ...(supplied.get(token) ?? []).map((type) => tokenAfter(token, type)),
  ]);
  return isBalanced(mended) ? mended : [{ ...tokens[0], type: T.DAMAGED, end: tokens[tokens.length - 1].end }];
}

/** Only the nearest few brackets are tried, and none outside the splice at hand. */
function closesOuter(open: Open[], { type }: Token): boolean {
  return open.slice(-8).findLast(({ closer }) => closer === type || closer === T.SPLICE_END)?.closer === type;
}
