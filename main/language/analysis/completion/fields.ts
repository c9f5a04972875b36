import type { Span } from '../../../../common/diagnostic.ts';
import type { Completion } from '../../../../common/studio/editor.ts';
import { namesInScope } from '../../resolution.ts';
import type { Expression } from '../../syntax.ts';
import { aboutColumn, distinctCells } from '../about.ts';
import { expectedOf } from '../expectation.ts';
import { isWord } from '../lexical.ts';
import type { Project } from '../project.ts';
import { Inference } from '../shapes/inference.ts';
import { loaderOf } from '../shapes/loads.ts';
import { either, elementOf, fieldOf, fieldsOf, type Shape } from '../shapes/shape.ts';
import type { Tree } from '../tree.ts';
import { dataPaths } from './files.ts';

const mostCellValues = 200;

const escaped = (text: string, quote: string) =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\"|'/g, (mark) => (mark.endsWith(quote) ? `\\${quote}` : mark.slice(-1)));

const fieldEntry = ([label, shape]: [string, Shape]): Omit<Completion, 'edit'> => ({
  label,
  kind: shape.kind === 'cell' ? 'column' : 'field',
  ...aboutColumn(shape),
});

/** A name that nothing binds yet, as in `[r.` before its `for`, is most likely a row of some loaded table. */
function shapeOfTarget(project: Project, target: Expression): Shape {
  const inference = new Inference(project);
  const shape = inference.of(target);
  if (shape.kind !== 'unknown' || target.kind !== 'name') return shape;
  const loaded = [...namesInScope(project.tree.module, target.span.start).values()].filter((meaning) => {
    const origin = meaning.kind === 'declared' ? meaning.declaration.origin : undefined;
    return origin?.kind === 'value' && project.treeOf(origin.value).loadsData(origin.value);
  });
  return either(...loaded.map((meaning) => elementOf(new Inference(project).ofMeaning(meaning))));
}

/** After a dot. A key that is not a name takes the dot's place, in brackets. */
export function fieldCompletions(project: Project, target: Expression, word: Span): Completion[] {
  return [...fieldsOf(shapeOfTarget(project, target))].map((field) => {
    const [key] = field;
    if (isWord(key)) return { ...fieldEntry(field), edit: { span: word, text: key } };
    const dot = { ...word, start: word.start - 1, end: word.start };
    return {
      ...fieldEntry(field),
      edit: { span: word, text: `["${escaped(key, '"')}"]` },
      also: { span: dot, text: '' },
    };
  });
}

/** The fields that a view or loader reads and the dictionary lacks. */
export function keyCompletions(
  tree: Tree,
  dictionary: Expression & { kind: 'dictionary' },
  typed: Expression,
  word: Span,
  hasColon: boolean,
): Completion[] {
  const expected = expectedOf(tree, dictionary);
  if (expected?.kind !== 'fields') return [];
  const present = dictionary.entries.flatMap(({ key }) => (key !== typed && key.kind === 'string' ? key.value : []));
  return Object.entries(expected.fields)
    .filter(([label]) => !present.includes(label))
    .map(([label, { summary, required }]) => ({
      label,
      kind: 'field',
      detail: required ? 'required' : undefined,
      documentation: summary,
      edit: { span: word, text: hasColon ? label : `${label}: ` },
    }));
}

/** Inside quotes. `rest` runs from the opening quote past the closing one, if there is one. */
export function stringCompletions(project: Project, string: Expression, rest: Span, quote: string): Completion[] {
  return choicesFor(project, string).map((choice) => ({
    ...choice,
    edit: { span: rest, text: escaped(choice.label, quote) + quote },
  }));
}

function choicesFor(project: Project, string: Expression): Omit<Completion, 'edit'>[] {
  const { tree } = project;
  const shapeOf = (expression: Expression) => new Inference(project).of(expression);
  const keysOf = (shape: Shape) => [...fieldsOf(shape)].map(fieldEntry);
  const cellsOf = (shape: Shape) =>
    distinctCells(shape, mostCellValues).flatMap((label) =>
      typeof label === 'string' ? { label, kind: 'value' as const } : [],
    );

  const parent = tree.parentOf(string);
  if (parent?.kind === 'index' && parent.index === string) return keysOf(shapeOfTarget(project, parent.target));
  if (parent?.kind === 'binary' && (parent.operator === '==' || parent.operator === '!=')) {
    return cellsOf(shapeOf(parent.left === string ? parent.right : parent.left));
  }
  if (parent?.kind === 'call') {
    const loader = loaderOf(project, parent);
    const [first, second, third] = parent.args;
    if (loader && parent.args[loader.pathIndex] === string)
      return dataPaths(project, loader.format).map((label) => ({ label, kind: 'file' }));
    const name = tree.libraryNameOf(parent.callee);
    if (name === 'get' && first === string && second) return keysOf(shapeOf(second));
    if (name === 'find_with_key' && third) {
      const row = elementOf(shapeOf(third));
      return first === string ? keysOf(row) : first.kind === 'string' ? cellsOf(fieldOf(row, first.value)) : [];
    }
  }
  if (expectedOf(tree, string)?.kind !== 'column') return [];
  const table = parent?.kind === 'list' ? tree.parentOf(parent) : parent;
  return table ? keysOf(elementOf(fieldOf(shapeOf(table), 'rows'))) : [];
}
