/** A stretch of a source file, in UTF-16 offsets into its decoded text. `file` is a path with forward slashes. */
export interface Span {
  file: string;
  start: number;
  end: number;
}

export interface TextEdit {
  span: Span;
  text: string;
}

export interface Fix {
  title: string;
  edits: TextEdit[];
}

/** A call of the author's that led to a fault. `times` counts a run of identical calls. */
export interface Call {
  span: Span;
  times: number;
}

/** A fault or a warning, in the author's words. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  span: Span;
  message: string;
  hint?: string;
  fixes?: Fix[];
  /** Innermost first. */
  calls?: Call[];
}
