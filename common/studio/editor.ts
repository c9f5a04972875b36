import type { Diagnostic, Span, TextEdit } from '../diagnostic.ts';
import type { DocumentRequest } from './run.ts';

export interface About {
  /** Markdown of our own. */
  documentation?: string;
  /** Words from the author's comments or data, to be shown as they are. */
  note?: string;
}

export type CompletionKind = 'value' | 'function' | 'constructor' | 'field' | 'column' | 'module' | 'file' | 'keyword';

export interface Completion extends About {
  label: string;
  kind: CompletionKind;
  /** Shown straight after the label, such as `(f, xs)`. */
  parameters?: string;
  /** Where it comes from, or what it holds. */
  detail?: string;
  edit: TextEdit;
  /** Set when `edit.text` has a `$0` for the cursor, and so escapes `$`, `}` and `\`. */
  snippet?: boolean;
  /** An edit before the cursor that goes with it, such as the import that a name needs. */
  also?: TextEdit;
}

export interface Signature extends About {
  name: string;
  /** The parameters of each clause, as they are written. */
  clauses: string[][];
  /** The argument that holds the cursor. */
  active: number;
}

export interface Description extends About {
  /** What the pointer is on. */
  span: Span;
  /** Fluid source that introduces the name. */
  heading?: string;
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
  /** The whole definition. */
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
  /** The faults of a file that the document does not import, and so no run reports. */
  strayFaults: { ask: object; answer: Diagnostic[] };
}

export type QuestionKind = keyof Questions;
export type Question<K extends QuestionKind = QuestionKind> = { [P in K]: { kind: P } & Questions[P]['ask'] }[K];
export type Answer<K extends QuestionKind = QuestionKind> = Questions[K]['answer'];

export interface EditorRequests {
  /** `path` is the file asked about, and `document` the one being run. */
  'editor/ask': (request: DocumentRequest & { document?: string; question: Question }) => Answer;
}
