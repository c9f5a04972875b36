import type { Span } from '../../../common/diagnostic.ts';
import type { Description } from '../../../common/studio/editor.ts';
import type { Meaning } from '../resolution.ts';
import type { Expression } from '../syntax.ts';
import { aboutColumn, aboutConstructor, aboutMeaning, clausesOf, parameterList } from './about.ts';
import { constructorGuides } from './constructor-guide.ts';
import { dictionaryKeyed, expectedOf } from './expectation.ts';
import { cursorAt } from './lexical.ts';
import type { Project } from './project.ts';
import { nameOf } from './references.ts';
import { Inference } from './shapes/inference.ts';
import type { Occurrence, Tree } from './tree.ts';

const mostClauses = 6;

/** What to say of the character at `offset`, and which expression's values belong with it. */
export function description(project: Project, offset: number): Description | null {
  const { tree } = project;
  if (!/\S/.test(tree.text[offset] ?? ' ')) return null;
  const covers = ({ span }: { span: Span }) => span.start <= offset && offset < span.end;
  const expression = tree.expressions.findLast(covers);
  const occurrence = tree.occurrences.find(covers);
  if (occurrence) {
    const { span, meaning } = occurrence;
    const isUse = expression?.kind === 'name';
    const shown = isUse ? callOrSelf(tree, expression) : standInFor(tree, occurrence);
    return { span, heading: headingOf(project, meaning), ...aboutMeaning(project, meaning), expression: shown?.span };
  }
  if (!expression) return null;

  const { span } = expression;
  const dictionary = dictionaryKeyed(tree, expression);
  if (dictionary && expression.kind === 'string') {
    const expected = expectedOf(tree, dictionary);
    const documentation = expected?.kind === 'fields' ? expected.fields[expression.value]?.summary : undefined;
    return { span, documentation, expression: dictionary.entries.find(({ key }) => key === expression)?.value.span };
  }
  switch (expression.kind) {
    case 'constructor': {
      const name = expression.name.text;
      const parameters = constructorGuides.get(name)?.parameters;
      if (!parameters) return null;
      const call = callOrSelf(tree, expression);
      const heading = name + (parameters.length > 0 ? parameterList(parameters) : '');
      return { span, heading, ...aboutConstructor(name), expression: call === expression ? undefined : call.span };
    }
    case 'field':
    case 'index':
      return { span, note: aboutColumn(new Inference(project).of(expression))?.note, expression: span };
    case 'paragraph':
      // Its words are for reading, so only its opening quotes answer.
      return offset < span.start + 4 ? { span, expression: span } : null;
    case 'string': {
      const parent = tree.parentOf(expression);
      return parent?.kind === 'index' ? description(project, parent.span.end - 1) : null;
    }
    case 'int':
    case 'float':
    case 'error':
    case 'block':
    case 'lambda':
    case 'section':
      return null;
    default: {
      const mayBeComment = tree.text.slice(tree.lineStart(offset), offset + 1).includes('#');
      return mayBeComment && cursorAt(tree.text, offset + 1).within === 'text' ? null : { span, expression: span };
    }
  }
}

/** A function's own value says little, so its name answers with what the call gave. */
function callOrSelf(tree: Tree, expression: Expression): Expression {
  const parent = tree.parentOf(expression);
  return parent?.kind === 'call' && parent.callee === expression ? parent : expression;
}

/** The place that binds a name has no value of its own. */
function standInFor(tree: Tree, { meaning, span }: Occurrence): Expression | undefined {
  if (meaning.kind !== 'declared') return undefined;
  const { origin } = meaning.declaration;
  if (origin.kind === 'function') return origin.clauses.find(({ name }) => name.span.start === span.start)?.body;
  if (origin.kind === 'value' && origin.pattern.kind === 'name') return origin.value;
  return tree.usesOf(meaning.declaration)[0];
}

function headingOf(project: Project, meaning: Meaning): string | undefined {
  const name = nameOf(meaning);
  const clauses = clausesOf(project, meaning).map((parameters) => name + parameterList(parameters));
  if (meaning.kind === 'library') return clauses[0] ?? name;
  const { file } = meaning.declaration.span;
  const home = file === project.tree.file ? [] : [`# ${file}`];
  if (clauses.length === 0 && home.length === 0) return undefined;
  const lines = (clauses.length > 0 ? clauses : [name]).slice(0, mostClauses).map((clause) => `def ${clause}`);
  return [...home, ...lines, ...(clauses.length > mostClauses ? ['…'] : [])].join('\n');
}
