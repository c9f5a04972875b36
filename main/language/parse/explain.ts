import type { Report } from '../report.ts';
import type { Stumble } from './recovery.ts';
import type { Token } from './token.ts';

export function explain({ index }: Stumble, tokens: Token[], report: Report): void {
  const token = tokens[Math.min(index, tokens.length - 1)];
  report.error(token, token.text ? `\`${token.text}\` cannot stand here.` : 'Something is missing here.');
}
