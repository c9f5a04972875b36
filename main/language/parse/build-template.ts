import { TerminalNode } from 'antlr4ng';
import { parseFormat } from '../../../common/number-format.ts';
import { SpliceContext, type TemplateContext } from '../generated/FluidParser.ts';
import type { Expression, SpliceSyntax } from '../syntax.ts';
import { buildExpression } from './build-expression.ts';
import { resolveEscapes } from './literals.ts';
import { T, type Token } from './token.ts';
import type { Tree } from './tree.ts';

export function buildTemplate(tree: Tree, context: TemplateContext): Expression {
  const isParagraph = tree.first(context).type === T.PARAGRAPH_START;
  const texts = [''];
  const splices: SpliceSyntax[] = [];
  for (const child of context.children) {
    if (child instanceof SpliceContext) {
      splices.push(buildSplice(tree, child));
      texts.push('');
    } else if (child instanceof TerminalNode) texts[splices.length] += textOf(tree, tree.token(child), isParagraph);
  }
  const span = tree.span(context);
  return isParagraph
    ? { kind: 'paragraph', texts: dedent(texts), splices, span }
    : { kind: 'format', texts, splices, span };
}

/** A paragraph's backslashes belong to Markdown and TeX, except the one that shields a quote. */
function textOf({ report }: Tree, { type, text, start }: Token, isParagraph: boolean): string {
  if (type === T.DOUBLED_BRACE) return text[0];
  if (type === T.TEMPLATE_END) return text.slice(3);
  if (type !== T.TEXT) return '';
  if (!isParagraph) return resolveEscapes(text, start, report);
  return text === '\\"' ? '"' : text;
}

function buildSplice(tree: Tree, context: SpliceContext): SpliceSyntax {
  const splice = { value: buildExpression(tree, context.expression(), context), span: tree.span(context) };
  const written = context.FORMAT();
  const format = written && tree.token(written).text.slice(1);
  if (!written || !format) return splice;
  if (parseFormat(format)) return { ...splice, format };
  tree.report.error(
    tree.token(written),
    `\`${format}\` is not a format.`,
    'Formats are as in Python: `,` for thousands, `.2f` for two decimals, `.0%` for a percentage. To show braces, double them: `{{` and `}}`.',
  );
  return splice;
}

/** Removes the indent that the lines after the first have in common. A splice counts as text on its line. */
function dedent(texts: string[]): string[] {
  let common = Number.POSITIVE_INFINITY;
  texts.forEach((text, index) => {
    const lines = index < texts.length - 1 ? `${text}{` : text;
    for (const [, indent] of lines.matchAll(/\n([ \t]*)[^ \t\n]/g)) common = Math.min(common, indent.length);
  });
  return texts.map((text) => text.replace(/\n([ \t]+)/g, (_, indent: string) => `\n${indent.slice(common)}`));
}
