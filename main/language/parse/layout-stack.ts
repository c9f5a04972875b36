import type { Report } from '../report.ts';
import { refuseNesting } from './nesting.ts';
import { T, type Token, tokenAfter, tokenBefore } from './token.ts';

export interface Block {
  kind: 'block';
  /** Its items line up with this token. */
  first: Token;
  holdsCases: boolean;
  /** Whether the item at hand is the block's result, which no other item can follow. */
  atResult: boolean;
}

export interface Bracket {
  kind: 'bracket';
  token: Token;
  /** The `@doc` whose paragraph it holds. */
  doc?: Token;
  inQualifiers: boolean;
}

/** What is open at a point in the file. */
export type Frame =
  | Block
  | Bracket
  /** An `if` with blocks. */
  | { kind: 'conditional'; token: Token; hasElse: boolean }
  /** `a if c`, waiting for its `else`. */
  | { kind: 'ternary'; token: Token }
  /** A keyword waiting for its colon, or a `for` for its `in`. */
  | { kind: 'header'; token: Token; opensBlock: boolean };

/** The open frames, and the tokens laid out so far. Opening and closing a frame writes the tokens that mark it. */
export class LayoutStack {
  readonly tokens: Token[] = [];
  private readonly frames: Frame[] = [];
  private levels = -1;

  constructor(
    private readonly report: Report,
    private readonly limit: number,
  ) {}

  get top(): Frame | undefined {
    return this.frames.at(-1);
  }

  get file(): Frame {
    return this.frames[0];
  }

  get bracket(): Bracket | undefined {
    return this.frames.findLast((frame) => frame.kind === 'bracket');
  }

  /** The frames inside the innermost bracket, innermost first. */
  local(): Frame[] {
    return this.frames.slice(this.frames.findLastIndex((frame) => frame.kind === 'bracket') + 1).reverse();
  }

  blocks(): Block[] {
    return this.local().filter((frame) => frame.kind === 'block');
  }

  open(frame: Frame): void {
    if (frame.kind === 'block' || frame.kind === 'bracket') this.levels += 1;
    if (this.levels > this.limit || this.frames.length > 4 * (this.limit + 1)) {
      refuseNesting(this.report, frame.kind === 'block' ? frame.first : frame.token, this.limit);
    }
    this.frames.push(frame);
  }

  openBlock(first: Token, holdsCases = false): void {
    const block: Block = { kind: 'block', first, holdsCases, atResult: false };
    this.open(block);
    this.startItem(block, first);
  }

  nextItem(block: Block, token: Token): void {
    this.closeInside(block);
    this.mark(T.ITEM_END);
    this.startItem(block, token);
  }

  close(): void {
    const frame = this.frames.pop();
    if (frame?.kind === 'block' || frame?.kind === 'bracket') this.levels -= 1;
    if (frame?.kind === 'block') this.mark(T.ITEM_END);
    if (frame?.kind === 'conditional') this.mark(T.IF_END);
  }

  /** Closes everything when there is no `frame`. */
  closeInside(frame: Frame | undefined): void {
    while (this.top !== frame) this.close();
  }

  mark(type: number): void {
    this.tokens.push(tokenAfter(this.tokens[this.tokens.length - 1], type));
  }

  private startItem(block: Block, token: Token): void {
    block.atResult = ![T.DEF, T.INPUT, T.IMPORT, T.CASE, T.DAMAGED].includes(token.type);
    this.tokens.push(tokenBefore(token, T.ITEM_START));
  }
}
