import { after, before, type Report } from '../report.ts';
import { type Block, type Bracket, LayoutStack } from './layout-stack.ts';
import { closerOf, closers, freshValueStarts, infixOperators, T, type Token, valueEnds, valueStarts } from './token.ts';

/** Turns indentation into the tokens that the head of grammar/FluidParser.g4 lists. The brackets must be balanced. */
export function layOut(tokens: Token[], report: Report, nestingLimit: number): Token[] {
  return new Layout(report, nestingLimit).run(tokens);
}

class Layout {
  private readonly stack: LayoutStack;
  /** The keyword whose block starts at the next token. */
  private opener?: Token;

  constructor(
    private readonly report: Report,
    nestingLimit: number,
  ) {
    this.stack = new LayoutStack(report, nestingLimit);
  }

  run(tokens: Token[]): Token[] {
    const { stack } = this;
    for (const token of tokens) {
      const { opener } = this;
      this.opener = undefined;
      if (!stack.top) stack.openBlock(token);
      else if (opener && this.startsBlock(token, opener)) stack.openBlock(token, opener.type === T.MATCH);
      else if (token.first && !closers.has(token.type)) this.startLine(token);
      this.place(token);
      stack.tokens.push(token);
    }
    stack.closeInside(undefined);
    return stack.tokens;
  }

  private get previous(): Token {
    return this.stack.tokens[this.stack.tokens.length - 1];
  }

  private startsBlock(token: Token, opener: Token): boolean {
    if (!valueStarts.has(token.type) && ![T.CASE, T.INPUT, T.IMPORT].includes(token.type)) return false;
    if (!token.first) return true;
    const mayAlign = opener.type === T.DOC || (opener.type === T.MATCH && token.type === T.CASE);
    if (mayAlign && token.column === opener.column) return true;
    const outer = this.stack.blocks().find(({ first }) => first.first);
    if (!outer || token.column > outer.first.column) return true;
    if (token.column < outer.first.column || ![T.IF, T.ELIF, T.ELSE].includes(opener.type) || token.type === T.DEF)
      return false;
    const fixes = this.report.fix('Indent this line', [before(token), '  ']);
    this.report.error(token, `This line needs to be indented under its \`${opener.text}\`.`, undefined, fixes);
    return true;
  }

  /** Decides whether a line starts an item, and of which block, or continues the item above. */
  private startLine(token: Token): void {
    const { stack, previous } = this;
    if (token.type === T.ELSE || token.type === T.ELIF || previous.type === T.INPUT) return;
    const blocks = stack.blocks();
    const aligned = blocks.filter(
      (block, index) =>
        (block.first.column === token.column || (block === stack.file && token.column < block.first.column)) &&
        (index === 0 || blocks.slice(0, index).every(({ first }) => first.column >= token.column)),
    );
    const block = aligned.find((one) => one.holdsCases === (token.type === T.CASE)) ?? aligned[0];
    if (!block) this.startUnalignedLine(token, blocks);
    else if (!this.continuesResult(token, block, blocks[0])) stack.nextItem(block, token);
  }

  /** Nothing can follow a block's result, so a line in its column that can only go on with it does so. */
  private continuesResult(token: Token, block: Block, innermost: Block): boolean {
    if (this.stack.bracket) return block.holdsCases ? token.type !== T.CASE : block.atResult && token.type !== T.CASE;
    if (block !== innermost || !block.atResult) return false;
    if (infixOperators.has(this.previous.type) || [T.IF, T.ELSE, T.NOT].includes(this.previous.type))
      return valueStarts.has(token.type) && token.type !== T.DEF;
    return infixOperators.has(token.type) && token.type !== T.MINUS;
  }

  /** A line that lines up with no block continues the item above. If it cannot, it gets the nearest reading. */
  private startUnalignedLine(token: Token, blocks: Block[]): void {
    const { stack, report, previous } = this;
    if (!valueEnds.has(previous.type) && previous.type !== T.ELSE) return;
    const { top, bracket } = stack;
    const leftBlock = !bracket && blocks.some(({ first }) => first.first && first.column > token.column);
    const fresh =
      freshValueStarts.has(token.type) ||
      token.type === T.CASE ||
      (token.type === T.DEF && bracket?.token.type !== T.LBRACKET) ||
      (leftBlock && [T.LPAREN, T.LBRACKET].includes(token.type));
    if (top?.kind === 'header' && top.opensBlock && (fresh || previous.type === T.ELSE)) {
      const fixes = report.fix('Add `:`', [after(previous), ':']);
      report.error(previous, `This \`${top.token.text}\` line needs a \`:\` at its end.`, undefined, fixes);
      stack.close();
      stack.mark(T.COLON);
      stack.openBlock(token, top.token.type === T.MATCH);
      return;
    }
    if (!fresh || previous.type === T.DOT || top?.kind === 'ternary' || top?.kind === 'header') return;
    const block = blocks.find((one) => !one.atResult && one.holdsCases === (token.type === T.CASE));
    if (!block) return;
    const { column, line } = block.first;
    const margin = { start: report.text.lastIndexOf('\n', token.start) + 1, end: token.start };
    const model = report.text.slice(report.text.lastIndexOf('\n', block.first.start) + 1, block.first.start);
    const mixed = model.includes('\t') !== report.source(margin).includes('\t') && column > 0;
    report.error(
      token,
      `This line is indented ${token.column > column ? 'more' : 'less'} than the block that starts on line ${line + 1}.`,
      mixed
        ? 'One of the two lines is indented with tabs and the other with spaces. Use the same for both.'
        : 'The items of a block line up. If this line goes on from the one above, an operator or a comma is missing.',
      report.fix('Line it up with its block', [margin, model.replace(/[^\t]/gu, ' ')]),
    );
    stack.nextItem(block, token);
  }

  private place(token: Token): void {
    const { stack } = this;
    const { type } = token;
    const { top } = stack;
    if (closerOf.has(type)) {
      const doc = this.previous.type === T.DOC ? this.previous : undefined;
      stack.open({ kind: 'bracket', token, doc, inQualifiers: false });
    } else if (closers.has(type)) this.closeBracket();
    else if (type === T.COMMA || type === T.DOTS || type === T.FORMAT) {
      const inPatterns = top?.kind === 'header' && [T.LAMBDA, T.CASE, T.DEF, T.FOR].includes(top.token.type);
      if (!inPatterns) this.returnToBracket();
    } else if (type === T.COLON) {
      if (top?.kind === 'header') stack.close();
      else this.returnToBracket();
      if (top?.kind === 'header' && top.opensBlock) this.opener = top.token;
    } else if (type === T.IN) {
      if (top?.kind === 'header' && top.token.type === T.FOR) stack.close();
    } else if (type === T.FOR) {
      this.startQualifier();
      stack.open({ kind: 'header', token, opensBlock: false });
    } else if (type === T.DEF) this.placeDefinition(token);
    else if (type === T.IF) this.placeIf(token);
    else if (type === T.ELIF || type === T.ELSE) this.placeBranch(token);
    else if (type === T.LAMBDA || type === T.MATCH || type === T.CASE) {
      stack.open({ kind: 'header', token, opensBlock: true });
    }
  }

  private returnToBracket(): Bracket | undefined {
    const { bracket } = this.stack;
    if (bracket) this.stack.closeInside(bracket);
    return bracket;
  }

  private closeBracket(): void {
    const { stack } = this;
    if (stack.top?.kind === 'ternary') this.startQualifier();
    const bracket = this.returnToBracket();
    stack.close();
    this.opener = bracket?.doc;
  }

  /** An `if` that reaches a qualifier or the end of a list without its `else` was a guard. */
  private startQualifier(): void {
    const local = this.stack.local();
    const bracket = this.returnToBracket();
    if (!bracket) return;
    bracket.inQualifiers = true;
    if (bracket.token.type !== T.LBRACKET || !local.every((frame) => frame.kind === 'ternary')) return;
    for (const frame of local) frame.token.type = T.GUARD;
  }

  private placeDefinition(token: Token): void {
    const { stack, previous } = this;
    const afterValue = valueEnds.has(previous.type);
    const qualifies = afterValue && stack.bracket?.token.type === T.LBRACKET;
    if (qualifies) this.startQualifier();
    else if (!afterValue && previous.type !== T.ITEM_START && previous.type !== T.INPUT) stack.openBlock(token);
    stack.open({ kind: 'header', token, opensBlock: !qualifies });
  }

  private placeIf(token: Token): void {
    const { stack } = this;
    if (!valueEnds.has(this.previous.type)) {
      stack.open({ kind: 'conditional', token, hasElse: false });
      stack.open({ kind: 'header', token, opensBlock: true });
    } else if (stack.bracket?.inQualifiers) {
      this.returnToBracket();
      token.type = T.GUARD;
    } else stack.open({ kind: 'ternary', token });
  }

  /** Every `if` has an `else`, so the nearest that lacks one is the only reading. Columns find the `if` at fault. */
  private placeBranch(token: Token): void {
    const { stack } = this;
    const waiting = stack.local().filter((frame) => frame.kind === 'ternary' || frame.kind === 'conditional');
    const open = waiting.filter((frame) => frame.kind === 'ternary' || !frame.hasElse);
    const owner = (token.first && open.find((frame) => frame.token.column === token.column)) || open[0];
    if (owner) stack.closeInside(owner);
    if (owner?.kind === 'ternary') stack.close();
    else {
      if (owner) owner.hasElse = token.type === T.ELSE;
      stack.open({ kind: 'header', token, opensBlock: true });
    }
  }
}
