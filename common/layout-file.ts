import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import * as v from 'valibot';
import type { Diagnostic } from './diagnostic.ts';
import { arrangements, defaultSettings, type Layout, layoutVersion, lockables, notebookOrders } from './layout.ts';
import { linkModes } from './snapshot/index.ts';

/** A file with a problem holds work that this version cannot read, so it must never be overwritten. */
export interface LayoutProblem extends Diagnostic {
  kind: 'damaged' | 'newer';
}

export type ParsedLayout = { layout: Layout; problem?: undefined } | { layout?: undefined; problem: LayoutProblem };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const anObject = v.custom<Record<string, unknown>>(isObject, 'an object in { }');
const text = v.string('text in quotes');
const flag = v.boolean('true or false');
const listOf = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'a list in [ ]');
const oneOf = <const Options extends readonly string[]>(options: Options) =>
  v.picklist(options, `one of ${options.map((option) => `"${option}"`).join(', ')}`);
const fields = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.pipe(anObject, v.strictObject(entries, Object.keys(entries).join(', ')));

const table = fields({
  sort: v.nullish(fields({ column: text, descending: v.optional(flag) })),
  group: v.nullish(text),
  search: v.optional(text),
  all: v.optional(flag),
});

// By way of a Map, because a record schema drops keys such as `constructor`, which can name an input.
const tables = v.pipe(
  anObject,
  v.transform((entries) => new Map(Object.entries(entries))),
  v.map(v.string(), table),
  v.transform((entries) => Object.fromEntries(entries)),
);

const schema = fields({
  version: v.literal(layoutVersion, String(layoutVersion)),
  inputs: v.optional(listOf(text)),
  arrangement: v.optional(oneOf(arrangements)),
  order: v.optional(oneOf(notebookOrders)),
  link: v.optional(oneOf(linkModes)),
  consulted: v.optional(flag),
  pins: v.optional(listOf(text)),
  hidden: v.optional(listOf(text)),
  tables: v.optional(tables),
  selection: v.optional(listOf(text)),
  compared: v.optional(listOf(text)),
  locks: v.optional(listOf(oneOf(lockables))),
});

const syntaxFaults: Record<string, string> = {
  PropertyNameExpected: 'a name in double quotes should come here',
  ValueExpected: 'a value should come here',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the closing }',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
};

function describeSyntaxFault(json: string, { error, offset, length }: ParseError): string {
  if (/[}\]]/.test(json[offset] ?? '') && json.slice(0, offset).trimEnd().endsWith(',')) {
    return `JSON allows no comma before a closing ${json[offset]}`;
  }
  if (/['‘’“”]/.test(json[offset] ?? '')) return `text needs straight double quotes ("), not ${json[offset]}`;
  const word = json.slice(offset, offset + Math.min(length, 20));
  return syntaxFaults[printParseErrorCode(error)] ?? `${word || 'this'} is not valid JSON`;
}

/** A layout nests four levels deep. The parser recurses, so far deeper text must not reach it. */
function tooDeepAt(json: string): number {
  let depth = 0;
  for (const token of json.matchAll(/"(?:[^"\\\n]|\\.)*"|[[\]{}]/g)) {
    if (token[0] === '[' || token[0] === '{') depth++;
    else if (token[0].length === 1) depth = Math.max(0, depth - 1);
    if (depth > 64) return token.index;
  }
  return -1;
}

function describeIssue(issue: v.BaseIssue<unknown>, root: Node): { node: Node; cause: string } {
  const path = (issue.path ?? []).map((step) => step.key as string | number);
  const node = findNodeAtLocation(root, path);
  const key = path.findLast((step) => typeof step === 'string');
  if (!node) return { node: findNodeAtLocation(root, path.slice(0, -1)) ?? root, cause: `"${key}" is missing` };
  if (issue.type === 'strict_object') {
    return { node: node.parent?.children?.[0] ?? node, cause: `"${key}" is not one of ${issue.message}` };
  }
  const subject = key === undefined ? 'it' : typeof path.at(-1) === 'number' ? `each entry of "${key}"` : `"${key}"`;
  return { node, cause: `${subject} should be ${issue.message}` };
}

/** Reads the text of a layout file. `file` is only for the problem's span. */
export function parseLayout(source: string, file = 'layout.json'): ParsedLayout {
  const json = source.replace(/^\uFEFF/, ' ');
  const refuse = (kind: LayoutProblem['kind'], at: { offset: number; length: number }, message: string) => ({
    problem: {
      kind,
      severity: 'warning' as const,
      span: { file, start: at.offset, end: at.offset + at.length },
      message,
      hint: `${kind === 'newer' ? 'Update Headwater' : 'Correct the file, or delete it'}. Until then it is left as it is, and not used.`,
    },
  });
  const damaged = (at: { offset: number; length: number }, cause: string) =>
    refuse('damaged', at, `The layout file is damaged: ${cause}.`);

  const deep = tooDeepAt(json);
  if (deep >= 0) return damaged({ offset: deep, length: 1 }, 'its brackets nest too deeply');
  const errors: ParseError[] = [];
  const root = parseTree(json, errors, { disallowComments: true });
  if (json.trim() === '') return damaged({ offset: 0, length: 0 }, 'it is empty');
  if (!root || errors.length > 0) return damaged(errors[0], describeSyntaxFault(json, errors[0]));

  const version = findNodeAtLocation(root, ['version']);
  if (version && Number.isInteger(version.value) && version.value > layoutVersion) {
    const message = `The layout file is from a newer Headwater: it has version ${version.value}, and this one reads version ${layoutVersion}.`;
    return refuse('newer', version, message);
  }

  const result = v.safeParse(schema, JSON.parse(json), { abortEarly: true });
  if (result.success) return { layout: result.output };
  const { node, cause } = describeIssue(result.issues[0], root);
  return damaged(node, cause);
}

/** The text of a layout file. Keys come in a fixed order and defaults are left out, so that diffs stay small. */
export function serializeLayout(layout: Layout): string {
  const chosen = Object.entries(defaultSettings).flatMap(([key, fallback]) => {
    const value = layout[key as keyof Layout];
    return JSON.stringify(value) === JSON.stringify(fallback) ? [] : [[key, value]];
  });
  return `${JSON.stringify({ version: layoutVersion, inputs: layout.inputs, ...Object.fromEntries(chosen) }, null, 2)}\n`;
}
