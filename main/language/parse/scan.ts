import { parseFormat } from '../../../common/number-format.ts';
import { FluidLexer } from '../generated/FluidLexer.ts';
import type { Report } from '../report.ts';
import { Characters } from './characters.ts';
import { closerOf, closers, T, type Token, templateStarts, tokenAfter } from './token.ts';

class Lexer extends FluidLexer {
  /** A stray `}` has no mode to go back to. */
  override popMode(): number {
    return this.modeStack.length > 0 ? super.popMode() : this.mode;
  }

  /** Goes back to `offset`, with `depth` modes left on the stack. */
  resume(offset: number, depth: number): void {
    while (this.modeStack.length > depth) this.popMode();
    const modes = [...this.modeStack, this.mode];
    this.reset(false);
    for (const mode of modes.slice(1)) this.pushMode(mode);
    this.inputStream.seek(offset);
  }
}

/** An f-string or paragraph that is being read. `depth` is the size of the mode stack in its text. */
interface Template {
  start: Token;
  depth: number;
  splice?: Splice;
}

interface Splice {
  start: Token;
  brackets: number;
  /** The latest keyword outside its brackets that may have a colon, and whether a colon has followed. */
  keyword?: number;
  hasColon?: boolean;
}

const colonKeywords = new Set([T.DEF, T.LAMBDA, T.MATCH, T.CASE, T.IF, T.ELIF, T.ELSE]);

/** The tokens of a file. Every template and splice among them is closed, whether or not the author closed it. */
export function scan(report: Report): Token[] {
  return new Scanner(report).run();
}

class Scanner {
  private readonly lexer: Lexer;
  private readonly tokens: Token[] = [];
  private readonly templates: Template[] = [];
  private hasOddQuotes?: boolean;
  private hasPrimedF = false;
  private readonly cursor = { offset: 0, line: 0, column: 0, indent: 0 };

  constructor(private readonly report: Report) {
    this.lexer = new Lexer(new Characters(report.text));
    this.lexer.removeErrorListeners();
  }

  run(): Token[] {
    for (;;) {
      const { type, start, stop } = this.lexer.nextToken();
      if (type === T.EOF) break;
      const token = this.locate(type, start, stop + 1);
      const template = this.templates.at(-1);
      if (template?.splice) this.inSplice(token, template, template.splice);
      else if (template) this.inText(token, template);
      else this.inCode(token);
    }
    for (let template = this.templates.at(-1); template; template = this.templates.at(-1)) {
      if (template.splice) this.abandonSplice(template, template.splice);
      this.abandon(template);
    }
    return this.tokens;
  }

  private locate(type: number, start: number, end: number): Token {
    const { cursor, report } = this;
    for (; cursor.offset < start; cursor.offset++) {
      const unit = report.text.charCodeAt(cursor.offset);
      if (unit === 10) [cursor.line, cursor.column] = [cursor.line + 1, 0];
      else if (unit === 9) cursor.column += 8 - (cursor.column % 8);
      else if (unit < 0xdc00 || unit > 0xdfff) cursor.column += 1;
    }
    const previous = this.tokens.at(-1);
    const first = !previous || (previous.line < cursor.line && report.text.slice(previous.end, start).includes('\n'));
    if (first) cursor.indent = cursor.column;
    const { line, column, indent } = cursor;
    return { type, text: report.text.slice(start, end), start, end, line, column, first, indent };
  }

  private inCode(token: Token): void {
    if (token.type === T.SINGLE_QUOTED_START && this.isPrimedF(token)) {
      token.type = T.NAME;
      this.lexer.popMode();
    }
    this.tokens.push(token);
    if (templateStarts.has(token.type)) this.templates.push({ start: token, depth: this.lexer.modeStack.length });
  }

  /** A name may end in a prime, so `f'` starts a string only where it cannot be a name. */
  private isPrimedF({ end }: Token): boolean {
    const rest = this.report.text.slice(end, end + 400).split('\n')[0];
    if (!/^(?:[\s(),:\]]|$)/.test(rest)) return false;
    this.hasPrimedF ||= this.tokens.at(-1)?.type === T.DEF || (rest.length < 400 && !/(?<!\bf)'/.test(rest));
    return this.hasPrimedF;
  }

  private inText(token: Token, template: Template): void {
    if (token.type === T.UNCLOSED_TEMPLATE) {
      this.abandon(template);
      this.lexer.resume(token.start, template.depth - 1);
    } else if (token.type === T.TEMPLATE_END && this.opensNextParagraph(token)) {
      this.abandonParagraph(template, token);
    } else {
      this.tokens.push(token);
      if (token.type === T.TEMPLATE_END) this.templates.pop();
      if (token.type === T.SPLICE_START) template.splice = { start: token, brackets: 0 };
    }
  }

  /** Whether these quotes are plainly those of a later `f"""`, which shows that this paragraph was left open. */
  private opensNextParagraph({ start }: Token): boolean {
    const { text } = this.report;
    if (!/^[\s([{,:]f"""(?:[^\s),\]}]|\s*\n)/.test(text.slice(Math.max(0, start - 2), start + 20))) return false;
    this.hasOddQuotes ??= text.split('"""').length % 2 === 0;
    return this.hasOddQuotes;
  }

  /** Reads as code again from the next definition, or else from the next paragraph. */
  private abandonParagraph(template: Template, quotes: Token): void {
    const { start } = template;
    const swallowed = this.report.text.slice(start.end, quotes.start - 1);
    const code = swallowed.search(/\n[ \t]*(?:def |@)|\n.*$/);
    this.tokens.length = this.tokens.lastIndexOf(start) + 1;
    this.abandon(template);
    Object.assign(this.cursor, { offset: start.start, line: start.line, column: start.column, indent: start.indent });
    this.lexer.resume(start.end + (code === -1 ? swallowed.length : code), template.depth - 1);
  }

  private inSplice(token: Token, template: Template, splice: Splice): void {
    const { type } = token;
    const outermost = splice.brackets === 0;
    if (type === T.RBRACE && this.lexer.modeStack.length === template.depth) {
      this.tokens.push({ ...token, type: T.SPLICE_END });
      template.splice = undefined;
    } else if (this.endsTemplate(token, template, splice)) {
      this.abandonSplice(template, splice);
      const lineEnd = template.start.type !== T.PARAGRAPH_START && token.first;
      this.lexer.resume(lineEnd ? this.report.text.lastIndexOf('\n', token.start) : token.start, template.depth);
    } else if (this.startsFormat(token, splice)) {
      this.lexer.resume(token.start, this.lexer.modeStack.length);
      this.lexer.pushMode(T.SPLICE_FORMAT);
    } else {
      if (closerOf.has(type)) splice.brackets += templateStarts.has(type) ? 0 : 1;
      else if (closers.has(type)) splice.brackets = Math.max(0, splice.brackets - 1);
      else if (outermost && type === T.COLON) splice.hasColon = true;
      else if (outermost && colonKeywords.has(type) && this.tokens.at(-1)?.type !== T.DOT) {
        Object.assign(splice, { keyword: type, hasColon: false });
      }
      this.inCode(token);
    }
  }

  /** A colon in a splice starts its format, unless a keyword needs it. */
  private startsFormat({ type, text, start }: Token, { brackets, keyword, hasColon }: Splice): boolean {
    if (brackets > 0 || text[0] !== ':' || type === T.CONS || type === T.FORMAT) return false;
    if (keyword === undefined) return true;
    if (this.tokens.at(-1)?.type === T.ELSE || (!hasColon && (keyword === T.LAMBDA || keyword === T.CASE)))
      return false;
    const format = /^:([^{}"\n]*)\}/.exec(this.report.text.slice(start, start + 40))?.[1];
    return format !== undefined && parseFormat(format) !== undefined;
  }

  /** Whether a token in a splice can only mean that the splice was left open. */
  private endsTemplate(token: Token, { start }: Template, splice: Splice): boolean {
    if (start.type === T.PARAGRAPH_START) return token.type === T.TRIPLE_QUOTED && token.text[0] === '"';
    if (token.type === T.UNCLOSED_STRING) return token.text[0] === start.text[1];
    return token.first && splice.brackets === 0 && token.column <= start.indent && token.type !== T.RBRACE;
  }

  private abandonSplice(template: Template, { start }: Splice): void {
    this.report.error(
      start,
      'This `{` starts a splice that is never closed.',
      'End the splice with `}`. To show a brace, double it: `{{`.',
    );
    // What followed the brace may be prose, so it is not read as code.
    this.tokens.length = this.tokens.lastIndexOf(start) + 1;
    this.tokens.push(tokenAfter(start, T.DAMAGED), tokenAfter(start, T.SPLICE_END));
    template.splice = undefined;
  }

  private abandon({ start }: Template): void {
    const quotes = start.text.slice(1);
    const [what, hint] =
      start.type === T.PARAGRAPH_START
        ? ['paragraph', 'End it with `"""`.']
        : ['string', `End it with \`${quotes}\` on the same line. Only a paragraph, \`f"""…"""\`, may span lines.`];
    this.report.error(start, `This ${what} has no closing \`${quotes}\`.`, hint);
    this.tokens.push(tokenAfter(this.tokens[this.tokens.length - 1], T.TEMPLATE_END));
    this.templates.pop();
  }
}
