import type { Call, Diagnostic, Span } from './diagnostic.ts';
import { lineAndColumn } from './source-text.ts';

/** Characters of a line that are shown. A longer line is cut to a window around the marker. */
const windowWidth = 120;
const windowLead = 40;
const tab = '    ';

const wide =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;

/**
 * A fault as a terminal shows it, with no final line end. `showPath` gives the name under which a file is printed.
 *
 *     main.fld:2:1: error: `totl` is not defined.
 *     2 | totl + 1
 *       | ^^^^
 *     hint: Did you mean `total`?
 */
export function formatDiagnostic(
  { severity, span, message, hint, calls = [] }: Diagnostic,
  sources: ReadonlyMap<string, string>,
  showPath: (file: string) => string = (file) => file,
): string {
  const place = ({ file, start }: Span) => {
    const { line, column } = lineAndColumn(sources.get(file) ?? '', start);
    return `${showPath(file)}:${line}:${column}`;
  };
  const callLine = ({ span, times }: Call) => {
    const source = sources.get(span.file)?.slice(span.start, span.end) ?? '';
    return `  called from ${place(span)}${source && `: ${firstWords(source)}`}${times > 1 ? ` (${times} times)` : ''}`;
  };
  const text = sources.get(span.file);
  return [
    `${place(span)}: ${severity}: ${message}`,
    ...(text === undefined ? [] : excerpt(text, span)),
    ...(hint ? [`hint: ${hint.replaceAll('\n', '\n      ')}`] : []),
    ...calls.map(callLine),
  ]
    .map(printable)
    .join('\n');
}

function excerpt(text: string, span: Span): string[] {
  const start = Math.min(span.start, text.length);
  const { line, column } = lineAndColumn(text, start);
  const lineStart = start - column + 1;
  const nextBreak = text.indexOf('\n', start);
  const lineEnd = nextBreak === -1 ? text.length : nextBreak;
  const from = wholeCharacter(text, Math.max(lineStart, Math.min(start - windowLead, lineEnd - windowWidth)));
  const to = wholeCharacter(text, Math.min(lineEnd, from + windowWidth));
  const lead = from > lineStart ? '…' : '';
  const shown = (end: number) => lead + text.slice(from, end).replaceAll('\t', tab);
  const indent = displayWidth(shown(start));
  const marked = displayWidth(shown(Math.min(span.end, to))) - indent;
  return [
    `${line} | ${shown(to)}${to < lineEnd ? '…' : ''}`.trimEnd(),
    `${' '.repeat(String(line).length)} | ${' '.repeat(indent)}${'^'.repeat(Math.max(1, marked))}`,
  ];
}

/** Moves an offset off the middle of a surrogate pair. */
const wholeCharacter = (text: string, offset: number) =>
  (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;

function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += zeroWidth.test(character) ? 0 : wide.test(character) ? 2 : 1;
  return width;
}

function firstWords(source: string): string {
  const [line] = source.split('\n', 1);
  const cut = line.slice(0, wholeCharacter(line, 60));
  return cut.length < source.length ? `${cut.trimEnd()} …` : cut;
}

/** Source and data reach these lines, and a terminal would obey their control characters. */
export const printable = (text: string) =>
  text.replace(/[^\P{Cc}\n]/gu, (control) => (control === '\t' ? ' ' : '\ufffd'));
