import {
  BailErrorStrategy,
  BufferedTokenStream,
  CommonToken,
  InputMismatchException,
  ListTokenSource,
  type Parser,
  type ParserRuleContext,
  PredictionMode,
  type RecognitionException,
  TerminalNode,
} from 'antlr4ng';
import { FluidParser, type ModuleContext } from '../generated/FluidParser.ts';
import { T } from './token.ts';
import type { TokenList } from './token-list.ts';

/** Where the parser could not go on, and where it resumed, as indices of tokens. */
export interface Stumble {
  index: number;
  /** The rules that it gave up, innermost first. */
  interrupted: ParserRuleContext[];
  resumed: number;
}

/** Gives up the rest of the innermost bracket or item, and no more. What was read of it stays in the tree. */
class SkipToCloser extends BailErrorStrategy {
  readonly stumbles: Stumble[] = [];
  private unwinding?: Stumble;

  constructor(private readonly partners: Int32Array) {
    super();
  }

  override recoverInline(parser: Parser): never {
    throw new InputMismatchException(parser);
  }

  override reportError(parser: Parser, fault: RecognitionException): void {
    if (this.unwinding) return;
    const index = fault.offendingToken?.tokenIndex ?? parser.tokenStream.index;
    this.unwinding = { index, interrupted: [], resumed: this.partners.length };
    this.stumbles.push(this.unwinding);
  }

  override recover(parser: Parser, fault: RecognitionException): void {
    const context = parser.context as ParserRuleContext;
    this.unwinding?.interrupted.push(context);
    if (!context.parent) return;
    const opener = context.children[0];
    const closer = opener instanceof TerminalNode ? this.partners[opener.symbol.tokenIndex] : -1;
    if (closer < parser.tokenStream.index) throw fault;
    parser.tokenStream.seek(closer + 1);
    if (this.unwinding) this.unwinding.resumed = closer + 1;
    this.unwinding = undefined;
  }
}

/** Runs the generated parser. A token of the tree has its index in `tokens` as its `tokenIndex`. */
export function parseTokens({ tokens, partners }: TokenList): { tree: ModuleContext; stumbles: Stumble[] } {
  const types = [...tokens.map(({ type }) => type), T.EOF];
  const stream = new BufferedTokenStream(new ListTokenSource(types.map((type) => CommonToken.fromType(type))));
  const parser = new FluidParser(stream);
  const strategy = new SkipToCloser(partners);
  parser.removeErrorListeners();
  parser.errorHandler = strategy;
  parser.interpreter.predictionMode = PredictionMode.SLL;
  return { tree: parser.module_(), stumbles: strategy.stumbles };
}
