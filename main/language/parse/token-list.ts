import { between, type Extent, type Report } from '../report.ts';
import { closerOf, partnersOf, T, type Token } from './token.ts';

/** Balanced tokens, with the ways to step through them that the wording of a fault needs. */
export class TokenList {
  readonly partners: Int32Array;
  /** For each token, the index of the bracket that it is inside, or -1. A closer is inside its own opener. */
  readonly openers: Int32Array;

  constructor(
    readonly tokens: Token[],
    readonly report: Report,
  ) {
    this.partners = partnersOf(tokens);
    this.openers = new Int32Array(tokens.length);
    let opener = -1;
    this.partners.forEach((partner, index) => {
      this.openers[index] = opener;
      if (partner > index) opener = index;
      else if (partner !== -1) opener = this.openers[partner];
    });
  }

  /** Past either end there is a token of no width, which starts a line. */
  at(index: number): Token {
    const end = index < 0 ? 0 : (this.tokens.at(-1)?.end ?? 0);
    return (
      this.tokens[index] ?? { type: T.EOF, text: '', start: end, end, line: -1, column: 0, first: true, indent: 0 }
    );
  }

  /** The index after this token, or after its closer if it is an opener. */
  skip(index: number): number {
    return closerOf.has(this.at(index).type) ? this.partners[index] + 1 : index + 1;
  }

  /** The first index from `from` that passes `test`, outside any inner bracket; else the end of the bracket at hand. */
  seek(from: number, test: (token: Token, index: number) => boolean): number {
    const opener = this.openers[from] ?? -1;
    const end = opener === -1 ? this.tokens.length : this.partners[opener];
    let index = from;
    while (index < end && !test(this.tokens[index], index)) index = this.skip(index);
    return index;
  }

  /** The tokens from `from` up to but without `to`. */
  extent(from: number, to: number): Extent {
    return between(this.at(from), this.at(to - 1));
  }

  source(from: number, to: number): string {
    return this.report.source(this.extent(from, to));
  }

  excerpt(from: number, to: number, fallback?: string): string {
    return this.report.excerpt(this.extent(from, to), fallback);
  }
}
