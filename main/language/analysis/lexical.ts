import { scan } from '../parse/scan.ts';
import { closerOf, closers, closingText, T, type Token, templateStarts, valueEnds } from '../parse/token.ts';
import { Report } from '../report.ts';
import { isName, keywords } from '../words.ts';

const tokensOf = (text: string): Token[] => scan(new Report('', text));

/** Whether `text` can follow a dot, or be a step of a module's path. */
export const isWord = (text: string): boolean => keywords.has(text) || isName(text.replace(/^\p{Lu}/u, '_'));

/** A bracket, paragraph or splice that has been opened and not yet closed. */
export interface Opening {
  closer: string;
  /** The name or constructor that the bracket calls. */
  callee?: { name: string; start: number };
  /** The commas directly inside it so far, apart from those between a lambda's parameters. */
  commas: number;
  inParameters: boolean;
}

/** What the text before the cursor says by its tokens alone, which holds however broken the text is. */
export interface Cursor {
  offset: number;
  /** `text` is a comment, or the literal part of a paragraph or f-string. */
  within: 'code' | 'text' | 'string';
  /** Where the string, or the word being typed, starts. */
  start: number;
  /** A value ends just before the word on the same line, so only a keyword or an operator can come next. */
  afterValue?: boolean;
  /** Outermost first. */
  open: Opening[];
}

export function cursorAt(text: string, offset: number): Cursor {
  // The letter becomes part of whatever the cursor is in, and the braces keep the tokens of an open splice.
  const tokens = tokensOf(`${text.slice(0, offset)}x}}}}`).filter(({ start }) => start <= offset);
  const open: Opening[] = [];
  for (const [index, token] of tokens.entries()) {
    const { type } = token;
    const inner = open.at(-1);
    if (closerOf.has(type)) {
      const closer = templateStarts.has(type) ? token.text.slice(1) : closingText[closerOf.get(type) ?? 0];
      const callee = type === T.LPAREN ? calleeOf(tokens[index - 1], tokens[index - 2]) : undefined;
      open.push({ closer, callee, commas: 0, inParameters: false });
    } else if (closers.has(type)) open.pop();
    else if (type === T.DEF && token.column === 0) open.length = 0;
    else if (inner && (type === T.LAMBDA || type === T.COLON)) inner.inParameters = type === T.LAMBDA;
    else if (inner && type === T.COMMA && !inner.inParameters) inner.commas += 1;
  }
  const last = tokens.at(-1);
  if (last?.type === T.UNCLOSED_STRING && last.end > offset)
    return { offset, within: 'string', start: last.start, open };
  const inCode = last && last.end > offset && [T.NAME, T.CONSTRUCTOR, T.FOREIGN].includes(last.type);
  if (!inCode) return { offset, within: 'text', start: offset, open };
  const previous = tokens.at(-2)?.type ?? T.DOT;
  const afterValue = !last.first && previous !== T.DOT && valueEnds.has(previous);
  return { offset, within: 'code', start: last.start, afterValue, open };
}

function calleeOf(name: Token | undefined, before: Token | undefined): Opening['callee'] {
  const isName = name?.type === T.NAME || name?.type === T.CONSTRUCTOR;
  return isName && before?.type !== T.DEF && before?.type !== T.DOT
    ? { name: name.text, start: name.start }
    : undefined;
}

/** Where `name` is written other than after a dot. */
export function variablesIn(text: string, name: string): number[] {
  return tokensOf(text)
    .filter((token, index, all) => token.type === T.NAME && token.text === name && all[index - 1]?.type !== T.DOT)
    .map(({ start }) => start);
}
