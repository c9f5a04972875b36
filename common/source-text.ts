export type SourceEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
export type LineEnd = '\n' | '\r\n' | '\r';

/** How a source file was stored, so that a save can keep it. */
export interface SourceFormat {
  encoding: SourceEncoding;
  bom: boolean;
  lineEnd: LineEnd;
}

export interface DecodedSource extends SourceFormat {
  /** Without a byte-order mark, and with `\n` line ends. Every span indexes this text. */
  text: string;
}

/** Bytes 0x80 to 0x9f. Spelled out because some Node versions decode Windows-1252 as Latin-1. */
const windowsHighCharacters = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Windows-1252. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const { raw, encoding } = decodeBytes(bytes);
  return { text: normaliseSource(raw), encoding, bom: raw.startsWith('\ufeff'), lineEnd: commonLineEnd(raw) };
}

/** Drops a byte-order mark and writes every line end as `\n`. */
export const normaliseSource = (text: string): string => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

/** The inverse of `decodeSource`. Text that Windows-1252 cannot hold is written as UTF-8, so nothing is lost. */
export function encodeSource(text: string, { encoding, bom, lineEnd }: SourceFormat): Uint8Array {
  const lines = text.replace(/\r\n?|\n/g, lineEnd);
  const marked = bom ? `\ufeff${lines}` : lines;
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return encodeUtf16(marked, encoding === 'utf-16le');
  return (encoding === 'windows-1252' && encodeWindows(lines)) || new TextEncoder().encode(marked);
}

/** Both count from 1. A column counts UTF-16 units, as editors do. */
export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const end = Math.max(0, Math.min(offset, text.length));
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at !== -1 && at < end; at = text.indexOf('\n', at + 1)) {
    line += 1;
    lineStart = at + 1;
  }
  return { line, column: end - lineStart + 1 };
}

function decodeBytes(bytes: Uint8Array): { raw: string; encoding: SourceEncoding } {
  const utf16 = utf16Order(bytes);
  if (utf16) return { raw: decodeUtf16(bytes, utf16 === 'utf-16le'), encoding: utf16 };
  const markedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return { raw: new TextDecoder('utf-8', { fatal: !markedUtf8, ignoreBOM: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const units = Uint16Array.from(bytes, (byte) =>
      byte >= 0x80 && byte < 0xa0 ? windowsHighCharacters.charCodeAt(byte - 0x80) : byte,
    );
    return { raw: unitsToText(units), encoding: 'windows-1252' };
  }
}

/** Source is largely ASCII, so UTF-16 without a mark shows as zeros on one side of many pairs of bytes. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 === 1) return undefined;
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  for (let at = 0; at < sample.length; at++) if (sample[at] === 0) zeros[at % 2] += 1;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 20 <= sample.length) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = new Uint16Array(bytes.length >> 1);
  for (let at = 0; at < units.length; at++) units[at] = view.getUint16(at * 2, littleEndian);
  return unitsToText(units);
}

function unitsToText(units: Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += 8192) text += String.fromCharCode(...units.subarray(at, at + 8192));
  return text;
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

function encodeWindows(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const direct = unit < 0x80 || (unit >= 0xa0 && unit <= 0xff);
    const high = direct ? 0 : windowsHighCharacters.indexOf(text[at]);
    if (high === -1) return undefined;
    bytes[at] = direct ? unit : 0x80 + high;
  }
  return bytes;
}

function commonLineEnd(text: string): LineEnd {
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [end] of text.matchAll(/\r\n?|\n/g)) counts[end as LineEnd] += 1;
  return (['\r\n', '\r'] as const).reduce<LineEnd>((best, end) => (counts[end] > counts[best] ? end : best), '\n');
}
