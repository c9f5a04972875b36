import { saxen } from '../libraries.ts';
import type { Archive } from './archive.ts';

export type Attributes = (name: string) => string | undefined;

export interface XmlVisitor {
  open(tag: string, attribute: Attributes): void;
  /** `text` is what came since the last tag opened. */
  close?(tag: string, text: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** The parser's own decoder cuts characters beyond U+FFFF, such as emoji, in half. */
function decodeEntities(text: string, decodeNamed: (text: string) => string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]{1,6}|\d{1,7})|\w+);/gi, (entity, code?: string) =>
    code ? String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)) : decodeNamed(entity),
  );
}

/** Walks a part's elements. Writers differ in their namespace prefixes, so names come without them. */
export function visitXml(archive: Archive, path: string, visitor: XmlVisitor): void {
  const parser = new (saxen().Parser)();
  let text = '';
  parser.on('openTag', (name, attributes, decode) => {
    text = '';
    visitor.open(localName(name), (wanted) => {
      const all = attributes();
      const value = wanted === 'id' ? Object.entries(all).find(([key]) => localName(key) === wanted)?.[1] : all[wanted];
      return value === undefined ? undefined : decodeEntities(value, decode);
    });
  });
  parser.on('text', (piece, decode) => {
    text += decodeEntities(piece, decode);
  });
  parser.on('cdata', (piece) => {
    text += piece;
  });
  parser.on('closeTag', (name) => visitor.close?.(localName(name), text));
  parser.on('error', () => {
    throw archive.damaged(`${path} is not well-formed XML`);
  });
  parser.parse(archive.text(path));
}
