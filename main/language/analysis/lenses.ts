import type { Lens } from '../../../common/studio/editor.ts';
import type { DefinitionSyntax, Expression } from '../syntax.ts';
import { oneLine } from './outline.ts';
import type { Tree } from './tree.ts';

/** The actions above each top-level definition. Each has at least one, so that lines stay put as it is edited. */
export function lenses(tree: Tree): Lens[] {
  const indentUnit = /^\t/m.test(tree.text) ? '\t' : '  ';
  return tree.module.syntax.definitions.flatMap((definition) =>
    [inputLens(tree, definition), docLens(tree, definition, indentUnit)].filter((lens) => lens !== undefined),
  );
}

const extentOf = (tree: Tree, { input, span }: DefinitionSyntax) =>
  tree.span(Math.min(span.start, input?.start ?? span.start), span.end);

function inputLens(tree: Tree, definition: DefinitionSyntax): Lens | undefined {
  if (definition.kind !== 'value') return undefined;
  const span = extentOf(tree, definition);
  const { input } = definition;
  if (input) {
    const gap = tree.text.slice(input.end).search(/\S/);
    return { span, title: 'Unmark as input', edits: [{ span: tree.span(input.start, input.end + gap), text: '' }] };
  }
  if (tree.loadsData(definition.body)) return { span, title: 'Input' };
  const indent = tree.text.slice(tree.lineStart(span.start), span.start).replace(/\S/gu, ' ');
  return { span, title: 'Mark as input', edits: [{ span: tree.span(span.start), text: `@input\n${indent}` }] };
}

const resultOf = (body: Expression): Expression => (body.kind === 'block' ? resultOf(body.body) : body);

function docLens(tree: Tree, definition: DefinitionSyntax, indentUnit: string): Lens | undefined {
  const result = resultOf(definition.body);
  const span = extentOf(tree, definition);
  if (result.kind === 'doc') {
    const { start, end } = result.paragraph.span;
    const select =
      result.paragraph.kind === 'paragraph'
        ? tree.span(start + 'f"""'.length, end - '"""'.length)
        : tree.span(start, end);
    return { span, title: 'Edit the @doc', edits: [], select };
  }
  if (result.kind === 'error') return { span, title: 'Add a @doc' };
  if (tree.loadsData(result)) return undefined;
  const name = definition.kind === 'clause' ? definition.name : definition.pattern;
  const words = `About ${oneLine(tree.source(name.span).replace(/[{}"\\]/g, '')).trim()}`;
  const [from, before, after] = placeDoc(tree, definition, result, indentUnit);
  const opening = `${before}@doc(f"""`;
  return {
    span,
    title: 'Add a @doc',
    edits: [{ span: tree.span(from, startOf(tree, result)), text: `${opening}${words}""")${after}` }],
    select: tree.span(from + opening.length, from + opening.length + words.length),
  };
}

/** A span leaves out the parentheses around its expression. */
function startOf(tree: Tree, { span }: Expression): number {
  return span.start - (/\([( ]*$/.exec(tree.text.slice(tree.lineStart(span.start), span.start))?.[0].length ?? 0);
}

/** Where the edit starts, and the white space before and after the `@doc`. No line below may lose its alignment. */
function placeDoc(
  tree: Tree,
  definition: DefinitionSyntax,
  result: Expression,
  indentUnit: string,
): [number, string, string] {
  const start = startOf(tree, result);
  const lead = tree.text.slice(tree.lineStart(start), start);
  const sameColumn = `\n${lead.replace(/\S/gu, ' ')}`;
  if (lead.trim() === '') return [start, '', sameColumn];
  const [firstLine, ...rest] = tree.text.slice(start, definition.span.end).split('\n');
  if (rest.length === 0) {
    const indent = `\n${/^\s*/.exec(lead)?.[0]}${indentUnit}`;
    return [start - (lead.length - lead.trimEnd().length), indent, indent];
  }
  const onlyOpensBrackets =
    /^[\p{ID_Continue}([{]*[([{]\s*$/u.test(firstLine) && /^\s*[)\]}]+$/.test(rest[rest.length - 1]);
  return [start, '', onlyOpensBrackets ? ' ' : sameColumn];
}
