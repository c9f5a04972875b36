import type { ParserRuleContext, TerminalNode } from 'antlr4ng';
import type { Span } from '../../../common/diagnostic.ts';
import type { Report } from '../report.ts';
import type { Name } from '../syntax.ts';
import { readLiteral } from './literals.ts';
import { T, type Token } from './token.ts';

/** Any part of a parse tree may be missing after a fault, whatever the generated types say. */
export type Maybe<Part> = Part | null | undefined;

/** Reads places and tokens off the generated parser's tree. */
export class Tree {
  constructor(
    readonly report: Report,
    readonly tokens: Token[],
    /** The rules that a fault cut short. Their other shortcomings are not further faults. */
    readonly interrupted: ReadonlySet<ParserRuleContext>,
  ) {}

  token({ symbol }: TerminalNode): Token {
    return this.tokens[symbol.tokenIndex];
  }

  first({ start }: ParserRuleContext): Token {
    return this.tokens[Math.min(start?.tokenIndex ?? 0, this.tokens.length - 1)];
  }

  last({ stop }: ParserRuleContext): Token {
    return this.tokens[Math.min(stop?.tokenIndex ?? 0, this.tokens.length - 1)];
  }

  span(context: ParserRuleContext): Span {
    return this.report.span(this.first(context), this.last(context));
  }

  hasFault(context: ParserRuleContext): boolean {
    const { start, end } = this.span(context);
    return this.report.diagnostics.some(
      ({ severity, span }) => severity === 'error' && start <= span.start && span.start <= end,
    );
  }

  /** Stands for a part that is missing from the end of `owner`. */
  missing(owner: ParserRuleContext): { kind: 'error'; span: Span } {
    const { end } = this.span(owner);
    return { kind: 'error', span: this.report.span({ start: end, end }) };
  }

  /** A word, or a quoted key. */
  name(token: Token): Name {
    const text = token.type === T.STRING ? String(readLiteral(token, this.report).value) : token.text;
    return { text, span: this.report.span(token) };
  }
}
