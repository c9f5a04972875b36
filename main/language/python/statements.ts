import { nearest } from '../nearest.ts';
import { freshValueStarts, keywords, T, type Token, valueEnds, valueStarts } from '../parse/token.ts';
import { TokenList } from '../parse/token-list.ts';
import { after, before, between, type Extent, type Report } from '../report.ts';
import { mendAssignment, mendHeader } from './assignments.ts';
import { mendImport } from './imports.ts';
import { Rewriter } from './rewriter.ts';

const noFaultHandling =
  'A fault stops the run. Test for the case first with `if`, or use an option, as `get(key, d)` gives.';
const noChange = 'A name never changes its value. A later `def` of the same name shadows it.';

/** The hint for each statement of Python that Fluid lacks. */
const absent = new Map(
  Object.entries({
    for: 'Build a list with `[e for x in xs]`. For a running total use `sum`, or `foldl(f, start, xs)`.',
    while: 'Write a function that calls itself, or use `iterate(n, f, x)` or `foldl(f, start, xs)`.',
    class: 'A record is a dictionary, such as `{ name: "Oslo", size: 3 }`, and its methods are plain functions.',
    try: noFaultHandling,
    except: noFaultHandling,
    finally: noFaultHandling,
    with: 'Read a file with `load_csv(path)`, `load_json(path)` or `load_xlsx(path)`.',
    raise: 'Stop with `error("message")`.',
    assert: 'Write `if test: value else: error("message")`.',
    yield: 'Build a list with `[e for x in xs]`.',
    print: 'A document shows its last expression. To log a value, use `debug_log(x)`.',
    del: noChange,
    global: noChange,
    nonlocal: noChange,
  }),
);

const declarers = new Set(['let', 'var', 'const', 'val', 'function', 'fn', 'func', 'fun', 'Def', 'define']);

/**
 * Reports Python's statements, and rewrites each as the Fluid that it stands for, so that the rest of the file is
 * still checked. Only text that could not be Fluid is touched: these words remain free for use as names.
 */
export function mendStatements(tokens: Token[], report: Report, damagedNames: Set<string>): Token[] {
  const list = new TokenList(tokens, report);
  const rewriter = new Rewriter(list, damagedNames);
  for (let index = 0; index < tokens.length; index = Math.max(index + 1, rewriter.resume)) {
    const token = tokens[index];
    const [previous, next] = [list.at(index - 1), list.at(index + 1)];
    const opener = list.at(list.openers[index]).type;
    const isKey =
      opener === T.LBRACE && next.type === T.COLON && (previous.type === T.LBRACE || previous.type === T.COMMA);
    if (isKey && keywords.has(token.type)) token.type = T.NAME;
    else if (token.type === T.DEF) mendHeader(rewriter, index);
    else if (token.type === T.ELSE && next.type === T.IF) mendElseIf(rewriter, index);
    else if (token.text === 'return' && (token.first || previous.type === T.COLON)) mendReturn(rewriter, index);
    else if (token.first && opener === T.EOF) mendLine(rewriter, index);
  }
  return rewriter.result();
}

/** Whether `next` cannot be going on from the name before it. */
const isApart = (name: Token, next: Token): boolean =>
  !next.first &&
  (freshValueStarts.has(next.type) || next.type === T.NOT || (valueStarts.has(next.type) && next.start > name.end));

function mendReturn(rewriter: Rewriter, index: number): void {
  const { list, report } = rewriter;
  const [token, next] = [list.at(index), list.at(index + 1)];
  if (
    token.type !== T.NAME ||
    !isApart(token, next) ||
    (!freshValueStarts.has(next.type) && rewriter.isUsedAsName(token))
  )
    return;
  const fixes = report.fix('Remove `return`', [between(token, before(next)), '']);
  report.error(
    token,
    'Fluid has no `return`.',
    'The last expression of a block is its result, so leave `return` out.',
    fixes,
  );
  Object.assign(next, { first: token.first, column: token.column });
  rewriter.replace(index, index + 1);
}

function mendElseIf(rewriter: Rewriter, index: number): void {
  const { list, report } = rewriter;
  const [token, next] = [list.at(index), list.at(index + 1)];
  if (!token.first || next.first || !followsBranch(rewriter, index)) return;
  const words = between(token, next);
  report.error(words, 'Fluid writes `elif` in place of `else if`.', undefined, report.rewrite(words, 'elif'));
  rewriter.replace(index, index + 2, { ...token, type: T.ELIF, text: 'elif' });
}

function mendLine(rewriter: Rewriter, index: number): void {
  const { list, report } = rewriter;
  const [token, next] = [list.at(index), list.at(index + 1)];
  const { type, text } = token;
  const hint = absent.get(text);
  const isBlock = next.type === T.COLON && ['try', 'except', 'finally'].includes(text);
  const isStatement =
    type === T.FOR ||
    isBlock ||
    (isApart(token, next) && (freshValueStarts.has(next.type) || !rewriter.isUsedAsName(token)));
  if (type === T.IMPORT || (text === 'from' && isStatement)) mendImport(rewriter, index);
  else if (type === T.IF && next.text === '__name__') {
    report.error(next, 'A document has no main block.', 'Its last expression, not indented, is its output.');
    rewriter.discardStatement(index);
  } else if (hint && isStatement) {
    if (text !== 'except' && text !== 'finally') report.error(token, `Fluid has no \`${text}\` statement.`, hint);
    else if (report.diagnostics.length === 0) report.error(token, `Fluid has no \`${text}\`.`, hint);
    rewriter.discardStatement(index);
  } else if (declarers.has(text) && next.type === T.NAME && !next.first) {
    const sign = list.at(list.skip(index + 1));
    const fixes = report.fix(
      'Use `def`',
      [token, 'def'],
      ...(sign.text === '=' ? [[between(after(next), sign), ':'] as [Extent, string]] : []),
    );
    report.error(
      token,
      `A definition starts with \`def\`, not \`${text}\`.`,
      'Write `def name: value`, or `def name(x): value` for a function.',
      fixes,
    );
    rewriter.replace(index, index + 1, { ...token, type: T.DEF, text: 'def' });
    if (sign.text === '=') rewriter.replace(index + 2, index + 3, { ...sign, type: T.COLON });
  } else if (!mendKeyword(rewriter, index)) mendAssignment(rewriter, index);
}

const lineKeywords = new Map(
  Object.entries({ def: T.DEF, if: T.IF, elif: T.ELIF, match: T.MATCH, case: T.CASE, import: T.IMPORT }),
);

/** Reports a misspelt keyword at the start of a line, and says whether there was one. */
function mendKeyword(rewriter: Rewriter, index: number): boolean {
  const { list, report } = rewriter;
  const [token, next] = [list.at(index), list.at(index + 1)];
  if ((token.type !== T.NAME && token.type !== T.CONSTRUCTOR) || next.first) return false;
  const isBranch = next.type === T.COLON && valueEnds.has(list.at(index - 1).type) && followsBranch(rewriter, index);
  if (!isBranch && !freshValueStarts.has(next.type)) return false;
  const text = token.text === 'elseif' ? 'elif' : nearest(token.text, isBranch ? ['else'] : lineKeywords.keys());
  if (!text) return false;
  report.error(token, `\`${token.text}\` is not a keyword.`, `Did you mean \`${text}\`?`, report.rewrite(token, text));
  rewriter.replace(index, index + 1, { ...token, type: lineKeywords.get(text) ?? T.ELSE, text });
  return true;
}

/** Whether the nearest line above that is no further in is an `if` or `elif` with a block. */
function followsBranch({ list }: Rewriter, index: number): boolean {
  const { column } = list.at(index);
  let above = index - 1;
  while (above > Math.max(0, index - 2000) && !(list.at(above).first && list.at(above).column <= column)) above -= 1;
  if (list.at(above).type !== T.IF && list.at(above).type !== T.ELIF) return false;
  return list.seek(above, ({ type }, at) => type === T.COLON || at === index) < index;
}
