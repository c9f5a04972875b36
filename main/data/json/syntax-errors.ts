import type { printParseErrorCode } from 'jsonc-parser';
import { quoted } from '../wording.ts';

/** A JSON syntax error in an author's words, with the fix for the usual ways that one comes about. */
export function explainSyntaxError(
  code: ReturnType<typeof printParseErrorCode>,
  name: string,
  text: string,
  offset: number,
  length: number,
): [problem: string, hint?: string] {
  const found = text.slice(offset, offset + length);
  const before = text.slice(0, offset).trimEnd();
  if (offset >= text.length) {
    if (before === '') return ['there is no JSON in this file'];
    return ['the file ends before its brackets are closed', 'It may have been cut short.'];
  }
  if (found.startsWith('```')) return ['this is a Markdown code fence', 'Remove the lines that start with ```.'];
  if (/^-?(NaN|Inf)/.test(text.slice(offset, offset + 4))) {
    return ['JSON has no NaN or Infinity', 'Write null for a missing number.'];
  }
  if (/^(None|True|False)$/.test(found) || found.startsWith("'")) {
    return [`${quoted(found)} is Python, not JSON`, 'JSON has double quotes, true, false and null. Use json.dump.'];
  }
  if (/^[\]}]$/.test(found) && before.endsWith(',')) {
    return [`JSON allows no comma before ${quoted(found)}`, 'Remove the comma.'];
  }
  if (!/^\s*[[{]/.test(text) && /^.*[,;\t]/.test(text.slice(0, 1000)) && code !== 'InvalidCommentToken') {
    return ['this is not JSON', `If it is CSV, use load_csv(${JSON.stringify(name)}).`];
  }
  switch (code) {
    case 'InvalidCommentToken':
    case 'UnexpectedEndOfComment':
      return ['JSON does not allow comments', 'Remove the comment.'];
    case 'EndOfFileExpected':
      return [
        'there is more after the end of the JSON value',
        'If there is one record to a line, put commas between them and [ ] around them all.',
      ];
    case 'UnexpectedEndOfString':
      return ['this string has no closing quote on its line', 'A line break in a string is written \\n.'];
    case 'InvalidEscapeCharacter':
    case 'InvalidUnicode':
      return ['this string has a backslash that starts no escape', 'A backslash itself is written \\\\.'];
    case 'InvalidCharacter':
      return ['this string holds a tab or another control character', 'A tab in a string is written \\t.'];
    case 'InvalidNumberFormat':
    case 'UnexpectedEndOfNumber':
      return [`${quoted(found)} is not a complete number`];
    case 'CommaExpected':
      return /^\d/.test(found) && before.length === offset && before.endsWith('0')
        ? ['a JSON number cannot start with 0', 'If it is a code, put it in quotes.']
        : [`a comma is missing before ${quoted(found)}`];
    case 'ColonExpected':
      return [`a colon is missing before ${quoted(found)}`];
    case 'PropertyNameExpected':
      return [`expected a key in double quotes, but found ${quoted(found)}`];
    case 'InvalidSymbol':
      return [`${quoted(found)} is not JSON`, 'Keys and text go in straight double quotes.'];
    default:
      return [`${quoted(found)} was not expected here`];
  }
}
