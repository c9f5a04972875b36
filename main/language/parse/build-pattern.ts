import type { ParserRuleContext } from 'antlr4ng';
import type {
  PatternContext,
  PatternsContext,
  SimplePatternContext,
  TargetsContext,
} from '../generated/FluidParser.ts';
import type { PatternSyntax } from '../syntax.ts';
import { negated, readLiteral } from './literals.ts';
import { T } from './token.ts';
import type { Maybe, Tree } from './tree.ts';

export function buildPatterns(tree: Tree, context: Maybe<PatternsContext | TargetsContext>): PatternSyntax[] {
  return context ? context.pattern().map((pattern) => buildPattern(tree, pattern, context)) : [];
}

export function buildTargets(tree: Tree, context: Maybe<TargetsContext>, owner: ParserRuleContext): PatternSyntax {
  if (!context) return tree.missing(owner);
  const items = buildPatterns(tree, context);
  return items.length === 1 ? items[0] : { kind: 'tuple', items, span: tree.span(context) };
}

function buildPattern(tree: Tree, context: Maybe<PatternContext>, owner: ParserRuleContext): PatternSyntax {
  if (!context) return tree.missing(owner);
  const parts = context.simplePattern();
  let tail = buildSimplePattern(tree, parts[parts.length - 1]);
  for (const part of parts.slice(0, -1).reverse()) {
    const span = tree.report.span(tree.first(part), tree.last(context));
    tail = { kind: 'cons', head: buildSimplePattern(tree, part), tail, span };
  }
  return tail;
}

function buildSimplePattern(tree: Tree, context: SimplePatternContext): PatternSyntax {
  const span = tree.span(context);
  const token = tree.first(context);
  if (context.children.length === 0) return { kind: 'error', span };
  switch (token.type) {
    case T.NAME:
      return { kind: 'name', name: tree.name(token), span };
    case T.CONSTRUCTOR:
      return {
        kind: 'construct',
        name: tree.name(token),
        args: buildPatterns(tree, context.parameters()?.patterns()),
        span,
      };
    case T.LPAREN: {
      const items = buildPatterns(tree, context.patterns());
      return items.length === 1 ? items[0] : { kind: 'tuple', items, span };
    }
    case T.LBRACKET:
      return { kind: 'list', items: buildPatterns(tree, context.patterns()), span };
    case T.LBRACE: {
      const entries = context.entryPattern().map((entry) => ({
        key: tree.name(tree.first(entry)),
        pattern: buildPattern(tree, entry.pattern(), entry),
      }));
      return { kind: 'dictionary', entries, span };
    }
    default: {
      const written = context.INT() ?? context.FLOAT() ?? context.STRING();
      if (!written) return { kind: 'error', span };
      const literal = readLiteral(tree.token(written), tree.report);
      return { ...(token.type === T.MINUS && literal.kind !== 'string' ? negated(literal) : literal), span };
    }
  }
}
