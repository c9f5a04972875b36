import type { CharStream, Interval } from 'antlr4ng';

/** In the order that the head of grammar/FluidLexer.g4 numbers them, from 0x80. */
const classes = /(\p{Lu})|(\p{L})|([\p{M}\p{Nd}₀-₉])|(\p{Zs})|([“”„])|([‘’])|(.)/su;
const known = new Map<number, number>();

function classOf(code: number): number {
  const found = known.get(code) ?? 0x7f + (classes.exec(String.fromCodePoint(code)) ?? []).findLastIndex(Boolean);
  known.set(code, found);
  return found;
}

/** The text as the lexer reads it. Its offsets are in UTF-16 units, as spans need. */
export class Characters implements CharStream {
  name = '';
  index = 0;

  constructor(private readonly text: string) {}

  get size(): number {
    return this.text.length;
  }

  /** The lexer asks only for the next character. */
  LA(): number {
    const code = this.text.codePointAt(this.index) ?? -1;
    return code < 0x80 ? code : classOf(code);
  }

  consume(): void {
    this.index += (this.text.codePointAt(this.index) ?? 0) > 0xffff ? 2 : 1;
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
