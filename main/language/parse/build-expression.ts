import { type ParserRuleContext, type ParseTree, TerminalNode } from 'antlr4ng';
import {
  type ConditionalContext,
  type ExpressionContext,
  type MatchingContext,
  OperandContext,
  type OperationContext,
  type OperatorContext,
  type SuffixContext,
} from '../generated/FluidParser.ts';
import { after } from '../report.ts';
import type { Expression } from '../syntax.ts';
import { buildAtom, wordExpression } from './build-atom.ts';
import { buildBlock } from './build-block.ts';
import { buildPatterns, buildTargets } from './build-pattern.ts';
import { bare, type Operand, Operation, operatorNamed, type Step } from './operators.ts';
import { T } from './token.ts';
import type { Maybe, Tree } from './tree.ts';

export function buildExpression(tree: Tree, context: Maybe<ExpressionContext>, owner: ParserRuleContext): Expression {
  if (!context) return tree.missing(owner);
  const parts = context.operation().map((operation) => buildOperation(tree, operation));
  if (parts.length % 2 === 0) parts.push(bare(tree.missing(context)));
  let result = parts[parts.length - 1].expression;
  for (let at = parts.length - 3; at >= 0; at -= 2) {
    const span = tree.report.span(parts[at].outer, tree.last(context));
    result = {
      kind: 'if',
      test: parts[at + 1].expression,
      consequent: parts[at].expression,
      alternative: result,
      span,
    };
  }
  return result;
}

function buildOperation(tree: Tree, context: OperationContext): Operand {
  const children = context.children as (OperandContext | OperatorContext)[];
  const isPrefix = (part: ParseTree) => part instanceof TerminalNode && [T.MINUS, T.NOT].includes(part.symbol.type);
  const [only] = children as OperandContext[];
  if (children.length === 1 && !isPrefix(only.children[0])) return buildOperand(tree, only, 0);
  const operation = new Operation(tree.report);
  for (const child of children) {
    if (child instanceof OperandContext) {
      const prefixes = child.children.filter(isPrefix) as TerminalNode[];
      for (const prefix of prefixes) {
        const at = tree.token(prefix);
        operation.step({ kind: 'prefix', operator: at.type === T.NOT ? 'not' : '-', at });
      }
      operation.operand(buildOperand(tree, child, prefixes.length));
    } else if (child !== children.at(-1)) operation.step(buildOperator(tree, child));
  }
  return operation.finish();
}

function buildOperator(tree: Tree, context: OperatorContext): Step {
  const { type, text } = tree.first(context);
  const word = context.word();
  if (word) return { kind: 'named', callee: wordExpression(tree, tree.first(word)) };
  return { kind: 'infix', operator: type === T.NOT ? 'not in' : operatorNamed(text) };
}

/** The operand proper starts at the child `from`, after any signs. */
function buildOperand(tree: Tree, context: OperandContext, from: number): Operand {
  const { children } = context;
  let operand = buildAtom(tree, children[from]) ?? bare(buildCompound(tree, context));
  for (let at = from + 1; at < children.length; at++)
    operand = bare(buildSuffix(tree, children[at] as SuffixContext, operand));
  return operand;
}

function buildSuffix(tree: Tree, context: SuffixContext, { expression: target, outer }: Operand): Expression {
  const { report } = tree;
  const span = report.span(outer, tree.last(context));
  const call = context.callArguments();
  if (call) {
    const args = call.expression().map((argument) => buildExpression(tree, argument, call));
    // A call that a fault cut short has an unknown number of arguments.
    if (tree.interrupted.has(call)) args.push(tree.missing(call));
    return { kind: 'call', callee: target, args, infix: false, span };
  }
  const subscript = context.subscript();
  if (subscript) {
    const parts = subscript.expression();
    const colon = subscript.COLON();
    if (!colon) return { kind: 'index', target, index: buildExpression(tree, parts[0], subscript), span };
    const [from, to] =
      tree.first(parts[0] ?? subscript).start < tree.token(colon).start ? parts : [undefined, parts[0]];
    const bound = (part?: ExpressionContext) => part && buildExpression(tree, part, subscript);
    return { kind: 'slice', target, from: bound(from), to: bound(to), span };
  }
  const word = context.word();
  if (word) return { kind: 'field', target, key: tree.name(tree.first(word)), span };
  const dot = tree.first(context);
  if (target.kind === 'int') {
    const fixes = report.rewrite(span, `${report.source(span)}0`);
    report.error(span, 'A number needs a digit after its decimal point.', undefined, fixes);
  } else {
    const hint = 'Write `row.year`, or `row["any key"]` for a key that is not a plain name.';
    report.error(dot, 'This `.` needs the name of a field after it.', hint);
  }
  return { kind: 'field', target, key: { text: '', span: report.span(after(dot)) }, span };
}

function buildCompound(tree: Tree, context: OperandContext): Expression {
  const lambda = context.lambda();
  if (lambda) {
    const parameters = buildPatterns(tree, lambda.patterns());
    return { kind: 'lambda', parameters, body: buildBlock(tree, lambda.block(), lambda), span: tree.span(lambda) };
  }
  const doc = context.doc();
  if (doc) {
    const paragraph = buildExpression(tree, doc.expression(), doc);
    const keyword = tree.report.span(tree.first(doc));
    return { kind: 'doc', keyword, paragraph, target: buildBlock(tree, doc.block(), doc), span: tree.span(doc) };
  }
  const conditional = context.conditional();
  if (conditional) return buildConditional(tree, conditional);
  const matching = context.matching();
  return matching ? buildMatch(tree, matching) : buildBlock(tree, context.localBlock(), context);
}

function buildConditional(tree: Tree, context: ConditionalContext): Expression {
  const { report } = tree;
  const keywords = [context.IF(), ...context.ELIF()].map((keyword) => tree.token(keyword));
  if (!context.ELSE() && !tree.interrupted.has(context)) {
    const hint =
      'An `if` gives a value, so it needs one for every case. Add `else:` and a value, lined up with the `if`.';
    report.error(keywords[0], 'This `if` has no `else`.', hint);
  }
  let alternative = buildBlock(tree, context.block(), context);
  for (const [index, branch] of [...context.branch().entries()].reverse()) {
    const test = buildExpression(tree, branch.expression(), branch);
    const consequent = buildBlock(tree, branch.block(), branch);
    alternative = { kind: 'if', test, consequent, alternative, span: report.span(keywords[index], tree.last(context)) };
  }
  return alternative;
}

function buildMatch(tree: Tree, context: MatchingContext): Expression {
  const subject = buildExpression(tree, context.expression(), context);
  const cases = context.matchCase().map((one) => ({
    pattern: buildTargets(tree, one.targets(), one),
    body: buildBlock(tree, one.block(), one),
    span: tree.span(one),
  }));
  if (cases.length === 0 && !tree.interrupted.has(context)) {
    const hint = 'Add lines of the form `case pattern: value` under it, indented.';
    tree.report.error(tree.span(context), 'This `match` has no cases.', hint);
  }
  return { kind: 'match', subject, cases, span: tree.span(context) };
}
