import type { Diagnostic, Fix, Span } from '../../common/diagnostic.ts';

/** Anything with a place in the file at hand: a token, or a span. */
export interface Extent {
  start: number;
  end: number;
}

export interface Advice {
  message: string;
  hint?: string;
  fixes?: Fix[];
}

export const before = ({ start }: Extent): Extent => ({ start, end: start });
export const after = ({ end }: Extent): Extent => ({ start: end, end });
export const between = (first: Extent, last: Extent): Extent => ({ start: first.start, end: last.end });

/** In one file, of each severity. Past this, more would not be read. */
export const mostFaults = 100;

/** One file's text, and the faults found in it so far. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  isFull(severity: Diagnostic['severity']): boolean {
    return this.counts[severity] >= mostFaults;
  }

  span(first: Extent, last: Extent = first): Span {
    return { file: this.file, start: first.start, end: Math.max(first.start, last.end) };
  }

  source({ start, end }: Extent): string {
    return this.text.slice(start, end);
  }

  /** The source on one line for a message, or `fallback` when it is too long for that. */
  excerpt(extent: Extent, fallback = '…'): string {
    const text = extent.end - extent.start > 48 ? '' : this.source(extent);
    return text === '' || /[\n`]/.test(text) ? fallback : text;
  }

  /** A list of one fix, which replaces each extent by its text. */
  fix(title: string, ...edits: [Extent, string][]): Fix[] {
    return [{ title, edits: edits.map(([extent, text]) => ({ span: this.span(extent), text })) }];
  }

  /** The fix that writes `text` in place of `extent`. */
  rewrite(extent: Extent, text: string): Fix[] {
    return this.fix(text.length > 60 || text.includes('\n') ? 'Use the Fluid spelling' : `Write \`${text.trim()}\``, [
      extent,
      text,
    ]);
  }

  add(severity: Diagnostic['severity'], at: Extent, { message, hint, fixes }: Advice): void {
    if (this.counts[severity]++ >= mostFaults) return;
    this.diagnostics.push({ severity, span: this.span(at), message, ...(hint && { hint }), ...(fixes && { fixes }) });
  }

  error(at: Extent, message: string, hint?: string, fixes?: Fix[]): void {
    this.add('error', at, { message, hint, fixes });
  }

  warning(at: Extent, message: string, hint?: string, fixes?: Fix[]): void {
    this.add('warning', at, { message, hint, fixes });
  }
}

export const counted = (count: number, noun: string): string =>
  `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`;
