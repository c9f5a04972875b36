import { DataFault } from '../../../common/data.ts';
import { chardet, iconv } from '../libraries.ts';
import { lineAndColumn, listed, quoted } from '../wording.ts';
import { codePageByAlphabet } from './alphabets.ts';

const western = 'windows-1252';
const others = ['windows-1250', 'windows-1251', 'macintosh', 'cp850', 'windows-1253', 'shift_jis', 'gbk', 'euc-kr'];

/** What a wrong code page makes of text, and nobody writes. */
const garbled = new RegExp(
  [
    '[\\ufffd\\x80-\\x9f\\u2500-\\u259f]',
    '\\p{L}[¡-¬¯-³µ¶¸-¿÷†‡ˆ‰˜ƒ‚„‹›]\\p{Ll}',
    '\\p{Ll}[À-ÖØ-ÞŠŒŽŸ]',
    '[À-ÿ]{5}',
    '[a-zA-Z][\\p{Script=Cyrillic}\\p{Script=Greek}\\p{Script=Han}\\p{Script=Hangul}\\uff61-\\uff9f]+[a-z]',
  ].join('|'),
  'u',
);

const decode = (bytes: Uint8Array, encoding: string) => iconv().decode(bytes as Buffer, encoding);

/** Windows-1252, unless the text says otherwise. `word` is one that depends on the choice, for the author to check. */
export function guessCodePage(
  name: string,
  bytes: Uint8Array,
  settle: (encoding: string) => string,
): { encoding: string; text: string; word: string } {
  const sample = cellsBeyondAscii(bytes);
  const reads = (encoding: string) => iconv().encodingExists(encoding) && !looksGarbled(decode(sample, encoding));
  const matches = chardet().analyse(sample);
  const confidence = (names: RegExp) => matches.find((match) => names.test(match.name))?.confidence ?? 0;
  const [best] = matches.filter((match) => !/^(UTF|ASCII)/.test(match.name));
  // A few bytes fit many code pages, so the statistics count only on a fair amount of text.
  const detected =
    best && sample.length >= 60 && best.confidence >= 25 && best.confidence > 2 * confidence(/8859-1$|1252/)
      ? windowsTwin(best.name)
      : undefined;
  const spelled = codePageByAlphabet((page) => decode(sample, page));
  const encoding = spelled ?? [detected, western].find((page) => page !== undefined && reads(page));

  const text = decode(bytes, encoding ?? western);
  const first = text.search(/[^\0-\x7f]/);
  if (encoding) return { encoding, text, word: decode(sample, encoding).split('\n', 1)[0] };

  const doubtful = Math.max(first, text.search(garbled));
  const cell = cellsBeyondAscii(bytes.subarray(text.lastIndexOf('\n', doubtful) + 1));
  const reading = (page: string) => quoted(decode(cell, page).split('\n', 1)[0]);
  const likely = others.filter(reads);
  const readings = likely.map((page) => `${reading(page)} in ${page}`);
  throw new DataFault(
    `${name}, ${lineAndColumn(text, doubtful)}: the file is not UTF-8, and its encoding cannot be told`,
    `${likely.length ? `The text reads ${listed(readings)}. ` : ''}To settle it, ${settle(likely[0] ?? western)}.`,
  );
}

/** One oddity in many cells is a quirk of the data, such as "m²a". */
function looksGarbled(text: string): boolean {
  const cells = text.split('\n');
  return text.includes('\ufffd') || cells.filter((cell) => garbled.test(cell)).length * 10 > cells.length;
}

/** The detector names the ISO page whenever the bytes allow it, but spreadsheets write the Windows one. */
function windowsTwin(encoding: string): string {
  return { 'ISO-8859-9': 'windows-1254', 'ISO-8859-8': 'windows-1255' }[encoding] ?? encoding.toLowerCase();
}

/** The cells that are not plain ASCII, one to a line, since digits and codes only dilute the evidence. */
function cellsBeyondAscii(bytes: Uint8Array): Uint8Array {
  const ends = new Set(Array.from('\n\r\t,;"', (character) => character.charCodeAt(0)));
  const sample: number[] = [];
  let start = 0;
  let beyond = false;
  for (let at = 0; at <= bytes.length && sample.length < 20_000; at++) {
    if (at < bytes.length && !ends.has(bytes[at])) {
      beyond ||= bytes[at] > 127;
      continue;
    }
    if (beyond) sample.push(...bytes.subarray(start, Math.min(at, start + 10_000)), 10);
    start = at + 1;
    beyond = false;
  }
  return Uint8Array.from(sample);
}
