import type { ProseHole, ProseNode } from '../../../common/prose.ts';

/**
 * Carries splices through the Markdown parser as plain words. A word takes emphasis like any other, starts no block,
 * and survives the parser's rewriting of addresses.
 */
export class Holes {
  readonly source: string;
  private readonly mark: string;
  private readonly pattern: RegExp;
  private readonly unplaced: Set<number>;

  constructor(private readonly texts: readonly string[]) {
    const literal = texts.join('').toLowerCase();
    let mark = 'splicez';
    while (literal.includes(mark)) mark += 'z';
    this.mark = mark;
    this.pattern = new RegExp(`${mark}(\\d+)q`);
    this.source = texts.map((text, index) => (index === 0 ? text : `${mark}${index - 1}q${text}`)).join('');
    this.unplaced = new Set(texts.slice(1).keys());
  }

  within(text: string): boolean {
    return text.includes(this.mark);
  }

  without(text: string): string {
    return text.replace(new RegExp(this.pattern, 'g'), '');
  }

  /** Parsed text as strings and holes. */
  fill(text: string): ProseNode[] {
    return text.split(this.pattern).flatMap((piece, position): ProseNode[] => {
      if (position % 2 === 0) return piece === '' ? [] : [piece];
      return Number(piece) < this.texts.length - 1 ? [this.place(Number(piece))] : [];
    });
  }

  /** The splices that stood where Markdown shows nothing, such as in an unused footnote. */
  remaining(): ProseHole[] {
    return [...this.unplaced].map((index) => this.place(index));
  }

  private place(index: number): ProseHole {
    this.unplaced.delete(index);
    const [before, after] = [this.texts[index], this.texts[index + 1]];
    const startsLine = (index === 0 ? /(^|\n)[ \t]*$/ : /\n[ \t]*$/).test(before);
    const endsLine = (index === this.texts.length - 2 ? /^[ \t]*(\n|$)/ : /^[ \t]*\n/).test(after);
    return startsLine && endsLine ? { hole: index, block: true } : { hole: index };
  }
}
