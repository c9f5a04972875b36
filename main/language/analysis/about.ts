import type { LibraryEntry } from '../../../common/library-entry.ts';
import type { About } from '../../../common/studio/editor.ts';
import type { Declaration, Meaning } from '../resolution.ts';
import { constructorGuides } from './constructor-guide.ts';
import { oneLine } from './outline.ts';
import type { Project } from './project.ts';
import type { Shape } from './shapes/shape.ts';
import type { Tree } from './tree.ts';

/** The parameters of each clause, as they are written. Empty for what is not plainly a function. */
export function clausesOf(project: Project, meaning: Meaning): string[][] {
  if (meaning.kind === 'library') return meaning.entry.parameters ? [meaning.entry.parameters] : [];
  const { origin } = meaning.declaration;
  const tree = project.treeOf(meaning.declaration);
  const isLambda = origin.kind === 'value' && origin.value.kind === 'lambda' ? origin.value : undefined;
  const clauses = origin.kind === 'function' ? origin.clauses : isLambda ? [isLambda] : [];
  return clauses.map(({ parameters }) => parameters.map(({ span }) => oneLine(tree.source(span))));
}

export const parameterList = (parameters: string[]): string => `(${parameters.join(', ')})`;

export function aboutMeaning(project: Project, meaning: Meaning): About {
  if (meaning.kind === 'library') return aboutEntry(meaning.entry);
  const { declaration } = meaning;
  if (declaration.origin.kind === 'self') return { documentation: 'The value that this `@doc` describes.' };
  const comment = commentAbove(project.treeOf(declaration), declaration);
  return comment ? { note: comment } : {};
}

function aboutEntry({ summary, example, module }: LibraryEntry): About {
  const parts = [summary];
  if (example) parts.push(`\`\`\`fluid\n${example[0]}\n# => ${example[1]}\n\`\`\``);
  if (module !== 'prelude') parts.push(`From \`${module}\`.`);
  return { documentation: parts.join('\n\n') };
}

export function aboutConstructor(name: string): About {
  const { summary = '', takes } = constructorGuides.get(name) ?? {};
  const fields = takes?.kind === 'fields' ? Object.entries(takes.fields) : [];
  const lines = fields.map(([key, field]) => `- \`${key}\`${field.required ? ' (required)' : ''}: ${field.summary}`);
  return { documentation: [summary, lines.join('\n')].join('\n\n').trim() };
}

/** The comment lines straight above the `def` that binds a name. */
function commentAbove(tree: Tree, { span, origin }: Declaration): string {
  const lineStart = tree.lineStart(span.start);
  if (origin.kind === 'parameter' || !/^\s*def\b/.test(tree.text.slice(lineStart, span.start))) return '';
  const lines: string[] = [];
  for (let end = lineStart - 1; end > 0; end = tree.lineStart(end) - 1) {
    const line = tree.text.slice(tree.lineStart(end), end).trim();
    if (line.startsWith('#')) lines.unshift(line.replace(/^#+\s*/, ''));
    else if (line !== '@input') break;
  }
  return lines.join(' ').trim();
}

const shortened = (text: string, most: number) =>
  text.length > most ? `${[...text].slice(0, most - 1).join('')}…` : text;

/** The different values in a column, in order of first appearance. */
export function distinctCells(shape: Shape, most: number) {
  const seen = new Set<string | number | boolean>();
  for (const cell of shape.kind === 'cell' ? shape.cells : []) {
    if (cell !== null && seen.add(cell).size >= most) break;
  }
  return [...seen];
}

/** What a column of a data file holds, in a word and in a sentence. */
export function aboutColumn(shape: Shape): (About & { detail: string }) | undefined {
  if (shape.kind !== 'cell') return undefined;
  const cells = distinctCells(shape, 5);
  const detail = { string: 'text', number: 'number', boolean: 'Boolean' }[typeof cells[0] as string] ?? 'empty';
  const shown = cells
    .slice(0, 4)
    .map((cell) =>
      typeof cell === 'string'
        ? JSON.stringify(shortened(cell, 40))
        : cell === true
          ? 'True'
          : cell === false
            ? 'False'
            : cell,
    );
  const examples = cells.length === 0 ? '' : `: ${shown.join(', ')}${cells.length > 4 ? ', …' : ''}`;
  const gaps = shape.cells.includes(null) ? ' Some cells are None.' : '';
  return { detail, note: `From ${shape.file}${examples}${cells.length > 4 ? '' : '.'}${gaps}` };
}
