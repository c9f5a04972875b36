import { type ParseTree, TerminalNode } from 'antlr4ng';
import {
  DictionaryContext,
  type EntryContext,
  GroupContext,
  ListContext,
  MatrixContext,
  type QualifierContext,
  TemplateContext,
} from '../generated/FluidParser.ts';
import type { Expression, QualifierSyntax } from '../syntax.ts';
import { buildExpression } from './build-expression.ts';
import { buildTargets } from './build-pattern.ts';
import { buildTemplate } from './build-template.ts';
import { readLiteral } from './literals.ts';
import { bare, type Operand, operatorNamed } from './operators.ts';
import { T, type Token } from './token.ts';
import type { Tree } from './tree.ts';

export function wordExpression(tree: Tree, token: Token): Expression {
  const name = tree.name(token);
  return { kind: token.type === T.CONSTRUCTOR ? 'constructor' : 'name', name, span: name.span };
}

/** A token, or something in brackets. */
export function buildAtom(tree: Tree, part: ParseTree): Operand | undefined {
  if (part instanceof TerminalNode) return bare(buildToken(tree, tree.token(part)));
  if (part instanceof GroupContext) return { expression: buildGroup(tree, part), outer: tree.span(part) };
  if (part instanceof TemplateContext) return bare(buildTemplate(tree, part));
  if (part instanceof ListContext) return bare(buildList(tree, part));
  if (part instanceof DictionaryContext) {
    return bare({
      kind: 'dictionary',
      entries: part.entry().map((entry) => buildEntry(tree, entry)),
      span: tree.span(part),
    });
  }
  if (!(part instanceof MatrixContext)) return undefined;
  const [element, shape] = [0, 1].map((index) => buildExpression(tree, part.expression(index), part));
  return bare({
    kind: 'matrix',
    element,
    pattern: buildTargets(tree, part.targets(), part),
    shape,
    span: tree.span(part),
  });
}

function buildToken(tree: Tree, token: Token): Expression {
  if (token.type === T.NAME || token.type === T.CONSTRUCTOR) return wordExpression(tree, token);
  const span = tree.report.span(token);
  if (token.type === T.DAMAGED) return { kind: 'error', span };
  if (token.type === T.SECTION)
    return { kind: 'section', operator: operatorNamed(token.text.slice(1, -1).trim()), span };
  return Object.assign(readLiteral(token, tree.report), { span });
}

function buildGroup(tree: Tree, context: GroupContext): Expression {
  const span = tree.span(context);
  const items = context.expression().map((item) => buildExpression(tree, item, context));
  if (items.length > 1) return { kind: 'tuple', items, span };
  return items[0] ?? { kind: 'error', span };
}

function buildList(tree: Tree, context: ListContext): Expression {
  const span = tree.span(context);
  const items = context.expression().map((item) => buildExpression(tree, item, context));
  if (context.DOTS()) return { kind: 'range', from: items[0], to: items[1] ?? tree.missing(context), span };
  const qualifiers = context.qualifier().map((qualifier) => buildQualifier(tree, qualifier));
  return qualifiers.length > 0
    ? { kind: 'comprehension', element: items[0], qualifiers, span }
    : { kind: 'list', items, span };
}

function buildQualifier(tree: Tree, context: QualifierContext): QualifierSyntax {
  const span = tree.span(context);
  const value = buildExpression(tree, context.expression(), context);
  if (context.GUARD()) return { kind: 'guard', value, span };
  const pattern = buildTargets(tree, context.targets(), context);
  return { kind: context.FOR() ? 'generator' : 'definition', pattern, value, span };
}

function buildEntry(tree: Tree, context: EntryContext): { key: Expression; value: Expression } {
  const [first, second] = context.expression();
  if (tree.first(context).type === T.LBRACKET)
    return { key: buildExpression(tree, first, context), value: buildExpression(tree, second, context) };
  const { text, span } = tree.name(tree.first(context));
  return { key: { kind: 'string', value: text, span }, value: buildExpression(tree, first, context) };
}
