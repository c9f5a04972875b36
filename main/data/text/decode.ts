import { constants } from 'node:buffer';
import { DataFault } from '../../../common/data.ts';
import { iconv } from '../libraries.ts';
import { callWith, lineAndColumn, quoted } from '../wording.ts';
import { guessCodePage } from './code-page.ts';

export interface DecodedText {
  text: string;
  notes: string[];
}

const byteOrderMarks: [encoding: string, mark: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** A file's text. A byte-order mark outranks `encoding`, since it cannot be there by accident. */
export function decodeText(format: 'csv' | 'json', name: string, bytes: Uint8Array, encoding?: string): DecodedText {
  if (bytes.length > constants.MAX_STRING_LENGTH) {
    throw new DataFault(
      `${name} is over 512 MB, the most text that can be read at once`,
      'Split it into several files.',
    );
  }
  const settle = (page: string) =>
    format === 'csv' ? `use ${callWith(format, name, `encoding: "${page}"`)}` : 'save it as UTF-8';
  if (encoding !== undefined && !iconv().encodingExists(encoding)) {
    throw new DataFault(
      `${name}: there is no encoding called ${quoted(encoding)}`,
      'Common ones are "utf-8", "utf-16le", "windows-1252", "windows-1250", "windows-1251", "macintosh", "shift_jis" and "gbk".',
    );
  }
  const marked = byteOrderMarks.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes);
  if (known === undefined || /^utf-?8$/i.test(known)) {
    const text = strictUtf8(bytes);
    if (text !== undefined) return { text, notes: [] };
  }

  const text = iconv().decode(bytes as Buffer, known ?? 'utf-8');
  if (known === undefined && !isMostlyUtf8(text)) {
    const guess = guessCodePage(name, bytes, settle);
    const note = `${name} is not UTF-8, and was read as ${guess.encoding}. If ${quoted(guess.word)} looks wrong, ${settle('…')}.`;
    return { text: guess.text, notes: [note] };
  }
  if (known?.startsWith('utf-16') && bytes.length % 2 === 1) {
    throw new DataFault(`${name} ends in the middle of a character`, 'It may have been cut short. Save it again.');
  }
  const damage = text.indexOf('\ufffd');
  if (damage < 0 || /^utf-?(16|32)/i.test(known ?? '')) return { text, notes: [] };
  throw new DataFault(
    `${name}, ${lineAndColumn(text, damage)}: this is not valid ${known ?? 'UTF-8, although other lines are'}`,
    known === undefined || marked
      ? 'The file mixes encodings or is damaged. Retype that character and save it as UTF-8.'
      : 'Try another encoding, or leave the option out.',
  );
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Separators and digits are ASCII, so UTF-16 shows as zero bytes that keep to one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const length = Math.min(bytes.length, 2000);
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2] += 1;
  const [even, odd] = zeros;
  const enough = Math.max(1, length / 16);
  if (odd > enough && odd > even * 8) return 'utf-16le';
  return even > enough && even > odd * 8 ? 'utf-16be' : undefined;
}

/** Text in a code page makes valid UTF-8 sequences only now and then. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}
