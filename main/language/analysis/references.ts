import type { Span } from '../../../common/diagnostic.ts';
import type { Meaning } from '../resolution.ts';
import { Project } from './project.ts';
import { holds, type Occurrence, placeKey } from './tree.ts';

export const nameOf = (meaning: Meaning): string =>
  meaning.kind === 'library' ? meaning.entry.name : meaning.declaration.name;

const identityOf = (meaning: Meaning): string =>
  meaning.kind === 'library' ? meaning.entry.name : placeKey(meaning.declaration.span);

export function definitions({ tree }: Project, offset: number): Span[] {
  const target = tree.module.imports.find(({ syntax }) => holds(syntax.path.span, offset))?.target;
  if (target?.kind === 'file') return [{ file: target.file, start: 0, end: 0 }];
  const meaning = tree.occurrenceAt(offset)?.meaning;
  return meaning?.kind === 'declared' ? [meaning.declaration.span] : [];
}

/** A project for each file of the folder in which `meaning` could be in scope and one of `words` is written. */
export function projectsMentioning(project: Project, meaning: Meaning, words: string[]): Project[] {
  if (meaning.kind === 'declared' && !meaning.declaration.topLevel) return [project];
  const { effects } = project.options;
  const files = new Set([...project.trees.keys(), ...effects.listFiles().filter((file) => /\.fld$/i.test(file))]);
  return [...files].flatMap((file) => {
    if (file === project.tree.file) return project;
    const text = effects.readSource(file);
    return words.some((word) => text?.includes(word)) ? new Project(project.options, file) : [];
  });
}

export const occurrencesOf = ({ tree }: Project, meaning: Meaning): Occurrence[] =>
  tree.occurrences.filter((occurrence) => identityOf(occurrence.meaning) === identityOf(meaning));

export function references(project: Project, offset: number, local: boolean): { span: Span; binds: boolean }[] {
  const meaning = project.tree.occurrenceAt(offset)?.meaning;
  if (!meaning) return [];
  const projects = local ? [project] : projectsMentioning(project, meaning, [nameOf(meaning)]);
  return projects.flatMap((each) => occurrencesOf(each, meaning)).map(({ span, binds }) => ({ span, binds }));
}
