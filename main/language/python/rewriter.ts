import { T, type Token } from '../parse/token.ts';
import type { TokenList } from '../parse/token-list.ts';
import type { Report } from '../report.ts';

/** Copies a token list with some stretches replaced. Replacements come in order, and do not overlap. */
export class Rewriter {
  readonly report: Report;
  /** The index after the last replacement. */
  resume = 0;
  private readonly written: Token[] = [];
  private names?: Set<string>;

  constructor(
    readonly list: TokenList,
    private readonly damagedNames: Set<string>,
  ) {
    this.report = list.report;
  }

  replace(from: number, to: number, ...tokens: Token[]): void {
    for (let index = this.resume; index < from; index++) this.written.push(this.list.tokens[index]);
    this.written.push(...tokens);
    this.resume = to;
  }

  result(): Token[] {
    if (this.resume === 0 && this.written.length === 0) return this.list.tokens;
    this.replace(this.list.tokens.length, this.list.tokens.length);
    return this.written;
  }

  /** The index after a statement and the lines indented under it. */
  statementEnd(index: number): number {
    const { column } = this.list.at(index);
    return this.list.seek(index, (token, at) => at > index && token.first && token.column <= column);
  }

  /** Leaves one `DAMAGED` token in place of a statement. Any name in it may be one that it defines. */
  discardStatement(index: number): void {
    const end = this.statementEnd(index);
    for (const { type, text } of this.list.tokens.slice(index, end)) {
      if (type === T.NAME || type === T.CONSTRUCTOR) this.excuse(text);
    }
    this.replace(index, end, { ...this.list.at(index), type: T.DAMAGED, end: this.list.at(end - 1).end });
  }

  /** Records a name that the faulty text defines, so that its uses are not further faults. */
  excuse(name: string): void {
    this.damagedNames.add(name);
  }

  /** Whether the author also has this word where only a name of theirs could stand. */
  isUsedAsName({ text }: Token): boolean {
    this.names ??= new Set(
      this.list.tokens
        .filter(({ type, first }, index) => type === T.NAME && !first && this.list.at(index - 1).type !== T.COLON)
        .map((token) => token.text),
    );
    return this.names.has(text);
  }
}
