import type { OutlineItem } from '../../../common/studio/editor.ts';
import { childrenOf, type DefinitionSyntax, type Expression } from '../syntax.ts';
import type { Tree } from './tree.ts';

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** The definitions of a file, each with those inside it, and then its output. */
export function outline(tree: Tree): OutlineItem[] {
  const inside = (expression: Expression): OutlineItem[] =>
    expression.kind === 'block'
      ? [...expression.definitions.map((definition) => itemOf(definition, false)), ...inside(expression.body)]
      : childrenOf(expression).flatMap(inside);

  function itemOf(definition: DefinitionSyntax, topLevel: boolean): OutlineItem {
    const { span, body, input } = definition;
    const children = inside(body);
    if (definition.kind === 'clause') {
      const parameters = `(${definition.parameters.map((pattern) => oneLine(tree.source(pattern.span))).join(', ')})`;
      return {
        name: definition.name.text,
        kind: 'function',
        parameters,
        span,
        nameSpan: definition.name.span,
        children,
      };
    }
    const nameSpan = definition.pattern.span;
    const kind = topLevel && (input || tree.loadsData(body)) ? 'input' : 'value';
    return { name: oneLine(tree.source(nameSpan)).trim() || '_', kind, span, nameSpan, children };
  }

  const { definitions, output } = tree.module.syntax;
  const items = definitions.map((definition) => itemOf(definition, true));
  if (!output || output.kind === 'error') return items;
  const { span } = output;
  return [
    ...items,
    { name: 'output', kind: 'output', span, nameSpan: tree.span(span.start), children: inside(output) },
  ];
}
