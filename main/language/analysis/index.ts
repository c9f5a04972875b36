import type { Answer, Question, QuestionKind } from '../../../common/studio/editor.ts';
import { completions } from './completion/index.ts';
import { description } from './description.ts';
import { lenses } from './lenses.ts';
import { outline } from './outline.ts';
import { Project, type ProjectOptions } from './project.ts';
import { definitions, references } from './references.ts';
import { rename, renameTarget } from './rename.ts';
import { signature } from './signature.ts';

export type { AnalysisEffects, ProjectOptions } from './project.ts';

const answers: { [K in QuestionKind]: (project: Project, question: Question<K>) => Answer<K> } = {
  completions: (project, { offset }) => completions(project, offset),
  signature: (project, { offset }) => signature(project, offset),
  description: (project, { offset }) => description(project, offset),
  definitions: (project, { offset }) => definitions(project, offset),
  references: (project, { offset, local = false }) => references(project, offset, local),
  renameTarget(project, { offset }) {
    const target = renameTarget(project, offset);
    return 'refusal' in target ? target : { span: target.span };
  },
  rename: (project, { offset, name }) => rename(project, offset, name),
  outline: ({ tree }) => outline(tree),
  lenses: ({ tree }) => lenses(tree),
  strayFaults({ options, tree, diagnostics }) {
    const reached = new Project(options, options.document).trees.has(tree.file);
    return reached ? [] : diagnostics.filter(({ span }) => span.file === tree.file);
  },
};

/** Answers one of the editor's questions about `file`, whatever faults its text has. */
export function answer<K extends QuestionKind>(
  file: string,
  question: Question<K>,
  options: ProjectOptions,
): Answer<K> {
  return answers[question.kind](new Project(options, file), question);
}
