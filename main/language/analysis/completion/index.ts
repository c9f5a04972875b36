import type { Completion } from '../../../../common/studio/editor.ts';
import { dictionaryKeyed, expectedOf } from '../expectation.ts';
import { cursorAt } from '../lexical.ts';
import type { Project } from '../project.ts';
import { repairedAt, stringEnd } from '../repair.ts';
import { fieldCompletions, keyCompletions, stringCompletions } from './fields.ts';
import { moduleCompletions } from './files.ts';
import { annotationCompletions, constructorCompletions, keywordCompletions, nameCompletions } from './names.ts';

/** What could be written at the cursor, the likeliest first. The editor narrows it by what has been typed. */
export function completions(original: Project, offset: number): Completion[] {
  const { text, span, lineStart } = original.tree;
  const cursor = cursorAt(text, offset);
  if (cursor.within === 'text') return [];
  const word = span(cursor.start, offset);
  const line = text.slice(Math.max(lineStart(offset), offset - 200), offset);
  const [, next] = /^\p{ID_Continue}* *(.?)/u.exec(text.slice(offset, offset + 200)) ?? [];

  if (cursor.within === 'code') {
    const module = /^import\s+([\p{ID_Continue}.]*)$/u.exec(line)?.[1];
    if (module !== undefined) return moduleCompletions(original, span(offset - module.length, offset));
    if (text[word.start] === '@' && word.start < offset) return annotationCompletions(word, line.startsWith('@'));
    const inNumber = /(?<![\p{ID_Continue}.])\d\w*\.?\w*$/u.test(line);
    if (inNumber || /\bdef\s+\p{ID_Continue}*$/u.test(line)) return [];
    if (cursor.afterValue)
      return /\s$/.test(text[word.start - 1])
        ? keywordCompletions(word, ['for', 'if', 'in', 'else', 'and', 'or', 'not', 'def'])
        : [];
  }

  const project = repairedAt(original, cursor);
  const { tree } = project;
  const expression = tree.expressionAt(offset);
  if (cursor.within === 'string') {
    const quote = text[cursor.start];
    const end = stringEnd(text, offset, quote);
    return expression?.kind === 'string'
      ? stringCompletions(project, expression, span(cursor.start + 1, end), quote)
      : [];
  }
  if (text[word.start - 1] === '.' && text[word.start - 2] !== '.') {
    return expression?.kind === 'field' ? fieldCompletions(project, expression.target, word) : [];
  }
  const dictionary = expression && dictionaryKeyed(tree, expression);
  if (dictionary && expression.kind === 'string') {
    return keyCompletions(tree, dictionary, expression, word, next === ':');
  }

  const inCase = /\bcase\b[^:]*$/.test(line);
  if (inCase) return /^\p{Ll}|^_/u.test(text.slice(word.start, offset)) ? [] : constructorCompletions(word, [], true);
  if (tree.occurrenceAt(offset)?.binds) return [];
  const expected = expression && expectedOf(tree, expression);
  const wanted = expected?.kind === 'constructors' ? expected.names : [];
  const constructors = constructorCompletions(word, wanted, next === '(');
  return [
    ...constructors.slice(0, wanted.length),
    ...nameCompletions(project, word),
    ...keywordCompletions(word),
    ...constructors.slice(wanted.length),
  ];
}
