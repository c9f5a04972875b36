import type { CharStream, Interval } from 'antlr4ng';

/** Gives the lexer code points, at UTF-16 offsets as spans need. ANTLR's own stream copies the text and counts otherwise. */
export class Characters implements CharStream {
  name = '';
  index = 0;

  constructor(private readonly text: string) {}

  get size(): number {
    return this.text.length;
  }

  /** The lexer asks only for the next character. */
  LA(): number {
    return this.text.codePointAt(this.index) ?? -1;
  }

  consume(): void {
    this.index += this.LA() > 0xffff ? 2 : 1;
  }

  seek(index: number): void {
    this.index = index;
  }

  reset(): void {
    this.index = 0;
  }

  mark(): number {
    return -1;
  }

  release(): void {}

  getSourceName(): string {
    return this.name;
  }

  getTextFromRange(start: number, stop: number): string {
    return this.text.slice(start, stop + 1);
  }

  getTextFromInterval({ start, stop }: Interval): string {
    return this.getTextFromRange(start, stop);
  }
}
