import type { ParserRuleContext } from 'antlr4ng';
import type {
  BlockContext,
  DefinitionContext,
  ImportLineContext,
  ItemContext,
  LocalBlockContext,
} from '../generated/FluidParser.ts';
import type { DefinitionSyntax, Expression, ImportSyntax } from '../syntax.ts';
import { buildExpression } from './build-expression.ts';
import { buildPatterns, buildTargets } from './build-pattern.ts';
import { reportSurplus } from './surplus.ts';
import { T } from './token.ts';
import type { Maybe, Tree } from './tree.ts';

interface Items {
  imports: ImportSyntax[];
  definitions: DefinitionSyntax[];
  output?: Expression;
  /** Whether an item could not be read, and so may have been anything. */
  damaged: boolean;
}

export function buildBlock(
  tree: Tree,
  context: Maybe<BlockContext | LocalBlockContext>,
  owner: ParserRuleContext,
): Expression {
  if (!context) return tree.missing(owner);
  const { definitions, output, damaged } = buildItems(tree, context.item(), false);
  const last = definitions.at(-1);
  if (!output && !damaged && !tree.interrupted.has(context) && !(last && tree.hasFault(context))) {
    if (last) {
      const name =
        last.kind === 'value' && last.pattern.kind === 'name' ? `, such as \`${last.pattern.name.text}\`` : '';
      const hint = `A block is definitions and then one expression. Add a last line${name}, lined up with this \`def\`.`;
      tree.report.error(
        { start: last.span.start, end: last.span.start + 3 },
        'This block ends without a result.',
        hint,
      );
    } else {
      const opener = tree.last(context);
      const what =
        opener.type === T.COLON
          ? 'This `:` needs a value after it.'
          : 'This `@doc` needs the value that it describes after it.';
      tree.report.error(opener, what, 'Write it on the same line, or indented on the next.');
    }
  }
  const body = output ?? tree.missing(owner);
  return last ? { kind: 'block', definitions, body, span: tree.span(context) } : body;
}

export function buildItems(tree: Tree, contexts: ItemContext[], topLevel: boolean): Items {
  const items: Items = { imports: [], definitions: [], damaged: false };
  let surplusReported = false;
  for (const context of contexts) {
    const [line, definition, written] = [context.importLine(), context.definition(), context.expression()];
    const expression = written && buildExpression(tree, written, context);
    const unread = !line && !definition && (!expression || expression.kind === 'error');
    if (unread || tree.interrupted.has(context) || (line && !topLevel)) items.damaged = true;
    if (items.output && !unread && !items.damaged && !surplusReported && !line) {
      reportSurplus(tree, items.output, context, topLevel);
      surplusReported = true;
    }
    if (line) items.imports.push(buildImport(tree, line, topLevel && !items.output && items.definitions.length === 0));
    if (definition) items.definitions.push(buildDefinition(tree, definition, topLevel));
    // The lines after a definition with no body may be that body.
    if (definition && items.definitions.at(-1)?.body.kind === 'error') items.damaged = true;
    if (expression && !unread) items.output = expression;
  }
  return items;
}

function buildImport(tree: Tree, context: ImportLineContext, inPlace: boolean): ImportSyntax {
  const { report } = tree;
  const span = tree.span(context);
  const words = context.word().filter((word) => word.children.length > 0);
  const text = words.map((word) => tree.first(word).text).join('.');
  if (!inPlace && !tree.interrupted.has(context)) {
    const ownLine = tree.first(context).column === 0;
    const line = { start: span.start, end: report.text[span.end] === '\n' ? span.end + 1 : span.end };
    const fixes = report.fix('Move it to the top', [{ start: 0, end: 0 }, `import ${text}\n`], [line, '']);
    report.error(
      span,
      'An `import` belongs at the top of the file, before any definition.',
      undefined,
      ownLine ? fixes : undefined,
    );
  }
  return {
    path: { text, span: words[0] ? report.span(tree.first(words[0]), span) : tree.missing(context).span },
    span,
  };
}

function buildDefinition(tree: Tree, context: DefinitionContext, topLevel: boolean): DefinitionSyntax {
  const { report } = tree;
  const [mark, keyword, name] = [context.INPUT(), context.DEF(), context.NAME()];
  const input = mark ? report.span(tree.token(mark)) : undefined;
  const span = report.span(keyword ? tree.token(keyword) : tree.first(context), tree.last(context));
  const body = buildBlock(tree, context.block(), context);
  if (input && (name || !topLevel)) {
    const message = name
      ? '`@input` marks a value, but this defines a function.'
      : '`@input` marks only top-level definitions.';
    const fixes = report.fix('Remove `@input`', [{ start: input.start, end: span.start }, '']);
    report.error(input, message, 'Put it before a `def name: …` that is not inside another definition.', fixes);
  }
  if (!name) return { kind: 'value', pattern: buildTargets(tree, context.targets(), context), body, input, span };
  const parameters = buildPatterns(tree, context.parameters()?.patterns());
  return { kind: 'clause', name: tree.name(tree.token(name)), parameters, body, input, span };
}
