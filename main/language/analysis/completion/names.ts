import type { Span, TextEdit } from '../../../../common/diagnostic.ts';
import { baseName } from '../../../../common/file-path.ts';
import type { Completion } from '../../../../common/studio/editor.ts';
import { type Meaning, namesInScope } from '../../resolution.ts';
import { keywords } from '../../words.ts';
import { aboutConstructor, aboutMeaning, clausesOf, parameterList } from '../about.ts';
import { constructorGuides } from '../constructor-guide.ts';
import type { Project } from '../project.ts';
import type { Tree } from '../tree.ts';

/** The author's names, nearest first, then the library's, then those of the library that need an import. */
export function nameCompletions(project: Project, word: Span): Completion[] {
  const { tree } = project;
  const inScope = namesInScope(tree.module, word.end);
  const distance = (meaning: Meaning) => {
    if (meaning.kind === 'library') return Number.MAX_SAFE_INTEGER;
    const { span, topLevel } = meaning.declaration;
    return span.file === tree.file
      ? Math.abs(word.start - span.start) + (topLevel ? tree.text.length : 0)
      : 2 * tree.text.length;
  };
  const completionOf = (label: string, meaning: Meaning): Completion => {
    const [parameters] = clausesOf(project, meaning);
    const file = meaning.kind === 'declared' ? meaning.declaration.span.file : undefined;
    return {
      label,
      kind: parameters ? 'function' : 'value',
      parameters: parameters && parameterList(parameters),
      detail: file && file !== tree.file ? baseName(file) : undefined,
      ...aboutMeaning(project, meaning),
      edit: { span: word, text: label },
    };
  };
  const present = [...inScope]
    .filter(([name, meaning]) => meaning.kind === 'declared' || !name.startsWith('_'))
    .sort(([, a], [, b]) => distance(a) - distance(b))
    .map(([name, meaning]) => completionOf(name, meaning));
  const importable = project.options.library
    .filter(({ name }) => !inScope.has(name) && !name.startsWith('_'))
    .map((entry) => ({
      ...completionOf(entry.name, { kind: 'library', entry }),
      detail: `import ${entry.module}`,
      also: importEdit(tree, entry.module),
    }));
  return [...present, ...importable];
}

/** After the last import, or else after the comment that opens the file, unless that describes a definition. */
function importEdit(tree: Tree, module: string): TextEdit {
  const last = tree.module.syntax.imports.at(-1);
  if (last) return { span: tree.span(tree.text.indexOf('\n', last.span.end) + 1), text: `import ${module}\n` };
  const header = /^(?:#.*\n)+\s*\n/.exec(tree.text)?.[0] ?? '';
  return { span: tree.span(header.length), text: `import ${module}\n\n` };
}

/** `wanted` come first. Unless `bare`, a view comes with its brackets and its one required field. */
export function constructorCompletions(word: Span, wanted: string[], bare: boolean): Completion[] {
  const all = [...constructorGuides].sort(([a], [b]) => Number(wanted.includes(b)) - Number(wanted.includes(a)));
  return all.map(([label, { parameters, takes }]) => {
    const [field] = takes?.kind === 'fields' && !bare ? Object.keys(takes.fields) : [];
    return {
      label,
      kind: 'constructor',
      parameters: parameters.length > 0 ? parameterList(parameters) : undefined,
      ...aboutConstructor(label),
      edit: { span: word, text: field ? `${label}({ ${field}: $0 \\})` : label },
      snippet: field !== undefined,
    };
  });
}

export const keywordCompletions = (word: Span, words = [...keywords]): Completion[] =>
  words.map((label) => ({ label, kind: 'keyword', edit: { span: word, text: label } }));

export function annotationCompletions(word: Span, topLevel: boolean): Completion[] {
  const doc: Completion = {
    label: '@doc',
    kind: 'keyword',
    documentation:
      'Makes the value that follows an intermediate, shown with this paragraph. In it, `self` is the value.',
    edit: { span: word, text: '@doc(f"""$0""")' },
    snippet: true,
  };
  const input: Completion = {
    label: '@input',
    kind: 'keyword',
    documentation: 'Shows the definition on the next line to readers as an input.',
    edit: { span: word, text: '@input' },
  };
  return topLevel ? [doc, input] : [doc];
}
