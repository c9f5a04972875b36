import type { Signature } from '../../../common/studio/editor.ts';
import { namesInScope } from '../resolution.ts';
import { aboutMeaning, clausesOf } from './about.ts';
import { constructorGuides } from './constructor-guide.ts';
import { cursorAt } from './lexical.ts';
import type { Project } from './project.ts';
import { repairedAt } from './repair.ts';

/** The call whose arguments hold the cursor. Inside a list or dictionary, which may run for pages, there is none. */
export function signature(project: Project, offset: number): Signature | null {
  const cursor = cursorAt(project.tree.text, offset);
  const call = cursor.open.findLast(({ callee, closer }) => callee || closer !== ')');
  if (!call?.callee || cursor.within === 'text') return null;
  const { name, start } = call.callee;
  const active = call.commas;

  const guide = constructorGuides.get(name);
  if (guide)
    return guide.parameters.length > 0
      ? { name, clauses: [guide.parameters], active, documentation: guide.summary }
      : null;
  const readable = project.tree.occurrenceAt(start) ? project : repairedAt(project, cursor);
  const meaning = namesInScope(readable.tree.module, start).get(name);
  const clauses = meaning ? clausesOf(readable, meaning) : [];
  if (!meaning || clauses.length === 0) return null;
  const about = meaning.kind === 'library' ? { documentation: meaning.entry.summary } : aboutMeaning(readable, meaning);
  return { name, clauses, active, ...about };
}
