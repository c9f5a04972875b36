import type { Span, TextEdit } from '../diagnostic.ts';

export type CompletionKind = 'value' | 'function' | 'constructor' | 'field' | 'column' | 'module' | 'file' | 'keyword';

export interface Completion {
  label: string;
  kind: CompletionKind;
  /** Shown straight after the label, such as `(f, xs)`. */
  parameters?: string;
  /** Where it comes from, or what it holds. */
  detail?: string;
  /** Markdown. */
  documentation?: string;
  edit: TextEdit;
  /** Set when `edit.text` has a `$0` for the cursor, and so escapes `$`, `}` and `\`. */
  snippet?: boolean;
  /** What the text that `edit` replaces is matched against, when that is not the label. */
  filter?: string;
  /** An import that the name needs. */
  also?: TextEdit;
}

export interface Signature {
  name: string;
  /** The parameters of each clause, as they are written. */
  clauses: string[][];
  /** The argument that holds the cursor. */
  active: number;
  /** Markdown. */
  documentation?: string;
}

export interface Description {
  /** What the pointer is on. */
  span: Span;
  /** Fluid source that introduces the name. */
  heading?: string;
  /** Markdown. */
  documentation?: string;
  /** The expression whose values answer a hover here. */
  expression?: Span;
}

export interface OutlineItem {
  name: string;
  kind: 'value' | 'function' | 'input' | 'output';
  parameters?: string;
  span: Span;
  nameSpan: Span;
  children: OutlineItem[];
}

/** An action shown above a definition. */
export interface Lens {
  span: Span;
  title: string;
  /** Absent when the lens only states a fact. */
  edits?: TextEdit[];
  /** What to select afterwards, in the edited text. */
  select?: Span;
}

export interface Refusal {
  refusal: string;
}

interface At {
  offset: number;
}

/** Each question that the editor can ask about a file, and its answer. */
export interface Questions {
  completions: { ask: At; answer: Completion[] };
  signature: { ask: At; answer: Signature | null };
  description: { ask: At; answer: Description | null };
  definitions: { ask: At; answer: Span[] };
  /** With `local`, only those in the file itself. */
  references: { ask: At & { local?: boolean }; answer: { span: Span; binds: boolean }[] };
  renameTarget: { ask: At; answer: { span: Span } | Refusal };
  rename: { ask: At & { name: string }; answer: { edits: TextEdit[] } | Refusal };
  outline: { ask: object; answer: OutlineItem[] };
  lenses: { ask: object; answer: Lens[] };
}

export type QuestionKind = keyof Questions;
export type Question<K extends QuestionKind = QuestionKind> = { [P in K]: { kind: P } & Questions[P]['ask'] }[K];
export type Answer<K extends QuestionKind = QuestionKind> = Questions[K]['answer'];
