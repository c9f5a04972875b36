import type { Literal } from '../core.ts';
import type { Report } from '../report.ts';
import { T, type Token } from './token.ts';

export function readLiteral(token: Token, report: Report): Literal {
  if (token.type === T.STRING) {
    const from = token.text[0] === 'f' ? 2 : 1;
    return { kind: 'string', value: resolveEscapes(token.text.slice(from, -1), token.start + from, report) };
  }
  const value = Number(token.text.replaceAll('_', ''));
  if (token.type === T.INT && !Number.isSafeInteger(value)) {
    const hint = 'Ints are exact up to 9007199254740991. For an approximate number, write a Float such as `1e20`.';
    const fixes = /^[\d_]+$/.test(token.text) ? report.rewrite(token, `${token.text}.0`) : undefined;
    report.error(token, 'This Int is too large to be exact.', hint, Number.isFinite(value) ? fixes : undefined);
  } else if (!Number.isFinite(value)) {
    report.error(token, 'This number is too large for a Float.', 'The largest is about `1.8e308`.');
  }
  return { kind: token.type === T.INT ? 'int' : 'float', value };
}

/** The literal with a minus sign before it. There is no Int `-0`. */
export const negated = (literal: Literal & { kind: 'int' | 'float' }): Literal => ({
  kind: literal.kind,
  value: literal.kind === 'int' ? 0 - literal.value : -literal.value,
});

const escaped: Record<string, string | undefined> = {
  ...{ n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v' },
  ...{ '\\': '\\', '"': '"', "'": "'", '\n': '' },
};

const escapes = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{1,3})|(.))/gsu;

/** Python's escapes. As there, a backslash before any other character is kept. `offset` is where `text` starts. */
export function resolveEscapes(text: string, offset: number, report: Report): string {
  if (!text.includes('\\')) return text;
  return text.replace(
    escapes,
    (whole: string, x?: string, u?: string, wide?: string, octal?: string, other = '', at = 0) => {
      const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(x ?? u ?? wide ?? '', 16);
      if (code <= 0x10ffff) return String.fromCodePoint(code);
      if (wide || 'xuU'.includes(other)) {
        const place = { start: offset + at, end: offset + at + whole.length };
        report.error(
          place,
          `\`${whole}\` is not the code of a character.`,
          'A code looks like `\\xe9` or `\\u20ac`. For a backslash write `\\\\`, and in a path use `/`.',
        );
      }
      return escaped[other] ?? whole;
    },
  );
}
