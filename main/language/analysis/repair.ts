import { dictionaryKeyed } from './expectation.ts';
import type { Cursor } from './lexical.ts';
import type { Project } from './project.ts';
import { holds, type Tree } from './tree.ts';

/** What a half-typed name may be waiting for: nothing, a field's value, a block, or the rest of a condition. */
const continuations = ['', ': 0', ': 0,', ' else 0', ' in []', ': 0 else: 0'];

/**
 * The project with the text at the cursor made readable: a letter is put there, so that a name stands at the cursor
 * even after a dot or an operator, and whatever the author has yet to close is closed. Offsets up to the cursor hold.
 */
export function repairedAt(project: Project, { offset, within, start, open }: Cursor): Project {
  const { text } = project.tree;
  const lineEnd = text.indexOf('\n', offset) >>> 0;
  const word = /^[\p{ID_Continue}]*/u.exec(text.slice(offset, lineEnd))?.[0] ?? '';
  const end = within === 'string' ? stringEnd(text, offset, text[start]) : offset + word.length;
  const head = text.slice(0, offset) + (within === 'string' ? text[start] : 'x');
  const closers = open.map(({ closer }) => closer).reverse();

  function* candidates(): Iterable<string> {
    for (let count = 0; count <= Math.min(closers.length, 3); count++) {
      for (const continuation of continuations) {
        yield head + continuation + closers.slice(0, count).join('') + text.slice(end);
      }
    }
    // The fault may lie further on, so the last resort is to do without the rest.
    for (const continuation of continuations) yield head + continuation + closers.join('');
  }

  let tried = 0;
  let readable: Project | undefined;
  for (const candidate of candidates()) {
    const repaired = project.withText(candidate);
    if (isReadAt(repaired.tree, offset)) {
      if (!hidesLaterKeys(repaired.tree, offset)) return repaired;
      readable ??= repaired;
    }
    tried += candidate.length;
    if (tried > mostCharactersTried) break;
  }
  return readable ?? project;
}

const mostCharactersTried = 200_000;

/** Just past the closing quote, or the cursor if the line has none. */
export function stringEnd(text: string, offset: number, quote: string): number {
  for (let at = offset; at < text.length && text[at] !== '\n'; at += text[at] === '\\' ? 2 : 1) {
    if (text[at] === quote) return at + 1;
  }
  return offset;
}

function isReadAt(tree: Tree, offset: number): boolean {
  const expression = tree.expressionAt(offset);
  if (expression?.kind === 'field') return holds(expression.key.span, offset);
  return (
    ['name', 'constructor', 'string'].includes(expression?.kind ?? '') || tree.occurrenceAt(offset)?.binds === true
  );
}

/** A key without its value is read, but the entries after it may not be. */
function hidesLaterKeys(tree: Tree, offset: number): boolean {
  const key = tree.expressionAt(offset);
  return Boolean(key && dictionaryKeyed(tree, key)) && tree.module.syntax.damaged.some((span) => holds(span, offset));
}
