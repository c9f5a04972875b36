import type { IMarkdownString } from 'monaco-editor/editor';
import type { About } from '../../../common/studio/editor.ts';

/** Markdown that shows `text` exactly, in a code face, on one line. Nothing in it can become a link, image or tag. */
export function codeSpan(text: string): string {
  const line = text.replace(/\r\n?|[\n\u2028\u2029]/g, '↵');
  const fence = fenceFor(line, 1);
  return `${fence} ${line} ${fence}`;
}

export function codeBlock(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** Markdown that shows `text` as ordinary words. */
export const plainText = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\s*\n\s*/g, ' ');

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

export function markdownOf({ documentation, note }: About): IMarkdownString | undefined {
  const value = [documentation, note && plainText(note)].filter(Boolean).join('\n\n');
  return value ? { value } : undefined;
}
