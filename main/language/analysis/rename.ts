import type { Span, TextEdit } from '../../../common/diagnostic.ts';
import { isAbsolutePath } from '../../../common/file-path.ts';
import { lineAndColumn } from '../../../common/source-text.ts';
import type { Refusal } from '../../../common/studio/editor.ts';
import type { Meaning } from '../resolution.ts';
import { isName, keywords } from '../words.ts';
import { variablesIn } from './lexical.ts';
import { Project } from './project.ts';
import { nameOf, occurrencesOf, projectsMentioning } from './references.ts';
import { holds, placeKey, type Tree } from './tree.ts';

export function renameTarget({ tree }: Project, offset: number): { span: Span; meaning: Meaning } | Refusal {
  const occurrence = tree.occurrenceAt(offset);
  if (!occurrence) return { refusal: 'Only a name that the program defines can be renamed.' };
  const { span, meaning } = occurrence;
  if (meaning.kind === 'library')
    return { refusal: `${meaning.entry.name} belongs to the library, so it cannot be renamed.` };
  const { name, origin, span: home } = meaning.declaration;
  if (origin.kind === 'self') return { refusal: 'self is part of @doc, so it cannot be renamed.' };
  if (home.file.startsWith('../') || isAbsolutePath(home.file))
    return { refusal: `${name} is defined outside this folder.` };
  return { span, meaning };
}

/** The edits that rename a name in every file of the folder, unless any name would then mean something else. */
export function rename(project: Project, offset: number, name: string): { edits: TextEdit[] } | Refusal {
  const target = renameTarget(project, offset);
  if ('refusal' in target) return target;
  const old = nameOf(target.meaning);
  if (name === old) return { edits: [] };
  const unfit = whyNotAName(name);
  if (unfit) return { refusal: unfit };

  const projects = projectsMentioning(project, target.meaning, [old, name]);
  const spans = projects.flatMap((each) => occurrencesOf(each, target.meaning).map(({ span }) => span));
  const startsIn = (file: string) => spans.filter((span) => span.file === file).map(({ start }) => start);
  const texts = new Map(
    projects.map(({ tree }) => [tree.file, replaced(tree.text, startsIn(tree.file), old.length, name)]),
  );
  const moved = ({ file, start }: Span): Span => {
    const at = start + startsIn(file).filter((edit) => edit < start).length * (name.length - old.length);
    return { file, start: at, end: at };
  };
  const where = (tree: Tree, at: number) =>
    `line ${lineAndColumn(tree.text, at).line}${tree === project.tree ? '' : ` of ${tree.file}`}`;

  for (const { tree, trees } of projects) {
    const unread = spans.some(({ file }) => trees.has(file)) ? unreadMention(tree, old) : undefined;
    if (unread !== undefined)
      return { refusal: `Mend the error around ${where(tree, unread)} first: ${old} may be used there.` };
    const after = new Project(project.options, tree.file, texts).tree;
    const meanings = new Map(after.occurrences.map(({ span, meaning }) => [span.start, meaning]));
    for (const { span, meaning, binds } of tree.occurrences) {
      if (nameOf(meaning) !== old && nameOf(meaning) !== name) continue;
      const now = meanings.get(moved(span).start);
      const same =
        meaning.kind === 'library'
          ? now?.kind === 'library'
          : now?.kind === 'declared' && placeKey(now.declaration.span) === placeKey(moved(meaning.declaration.span));
      if (same) continue;
      const place = where(tree, span.start);
      if (binds) return { refusal: `The definition on ${place} would clash with another ${name}.` };
      return { refusal: `The ${nameOf(meaning)} on ${place} would then mean a different ${name}.` };
    }
  }
  const errors = ({ diagnostics }: Project) => diagnostics.filter(({ severity }) => severity === 'error');
  const introduced = errors(new Project(project.options, project.tree.file, texts));
  if (introduced.length > errors(project).length) {
    const known = new Set(errors(project).map(({ span }) => placeKey(moved(span))));
    return { refusal: (introduced.find(({ span }) => !known.has(placeKey(span))) ?? introduced[0]).message };
  }
  return { edits: spans.map((span) => ({ span, text: name })) };
}

function whyNotAName(name: string): string | undefined {
  if (keywords.has(name)) return `${name} is a keyword.`;
  if (name === '_') return '_ ignores a value, so it cannot be used as a name.';
  if (/^\p{Lu}/u.test(name)) return 'A name cannot start with a capital: that would make it a constructor.';
  return isName(name)
    ? undefined
    : 'A name is made of letters, digits and underscores, and does not start with a digit.';
}

function replaced(text: string, starts: number[], length: number, name: string): string {
  const ends = [0, ...starts.map((start) => start + length)];
  return ends.map((from, index) => text.slice(from, starts[index])).join(name);
}

/** Where `name` is written in text that could not be parsed, so that nothing says what it means. */
function unreadMention(tree: Tree, name: string): number | undefined {
  const { damaged } = tree.module.syntax;
  if (damaged.length === 0) return undefined;
  const isKey = (start: number) => tree.expressionAt(start)?.kind === 'string';
  return variablesIn(tree.text, name).find(
    (start) => damaged.some((span) => holds(span, start)) && !tree.occurrenceAt(start) && !isKey(start),
  );
}
