import type { ItemContext } from '../generated/FluidParser.ts';
import { fill, methodSpelling, mutators } from '../python/calls.ts';
import { before } from '../report.ts';
import type { Expression } from '../syntax.ts';
import type { Tree } from './tree.ts';

/** Reports an expression that is not the last item of its block. It is most often meant as a statement. */
export function reportSurplus(tree: Tree, result: Expression, next: ItemContext, topLevel: boolean): void {
  const { report } = tree;
  const { start, line } = tree.first(next);
  const where = topLevel ? 'A document has one output, at its end' : 'A block has one result, at its end';
  if (result.kind === 'call' && result.callee.kind === 'name' && result.callee.name.text === 'print') {
    const hint = `${where}. Show several values with \`MultiView([a, b])\`, or log one with \`debug_log(x)\`.`;
    report.error(result.callee.span, 'Fluid has no `print`.', hint);
  } else if (result.kind === 'call' && result.callee.kind === 'field' && mutators.has(result.callee.key.text)) {
    const { key, target } = result.callee;
    const parts = [target, ...result.args].map(({ span }) => ({ text: report.excerpt(span), isSimple: true }));
    const value = fill(methodSpelling(key.text, result.args.length) ?? '…', parts);
    const hint = `Make a new value and name it: \`def ${target.kind === 'name' ? target.name.text : 'name'}: ${value}\`.`;
    report.error(key.span, `Values never change, so there is no \`.${key.text}(…)\`.`, hint);
  } else if (result.kind === 'binary' && /^\w+ *\/=/.test(report.source(result.span))) {
    const name = report.excerpt(result.left.span);
    report.error(
      result.span,
      'In Fluid `/=` means "is not equal to".',
      `To divide, write \`def ${name}: ${name} / …\`.`,
    );
  } else if (result.kind === 'string') {
    const hint = 'Write a comment with `#`, or describe a value to readers with `@doc(f"""…""")` before it.';
    report.error(result.span, 'This string is not used, and Fluid has no docstrings.', hint);
  } else if (report.text[start] === '-' && !next.definition()) {
    const hint = 'To subtract it from the line above, indent it further.';
    const fixes = report.fix('Indent this line', [before(tree.first(next)), '  ']);
    report.error(tree.span(next), `${where}, but this line starts another.`, hint, fixes);
  } else if (result.kind === 'if' || result.kind === 'match') {
    if (result.kind === 'if' && result.alternative.kind === 'error') return;
    const hint = `It gives a value, and what its branches define stays inside them. Name the value: \`def name: ${result.kind} …\`.`;
    report.error(
      result.span,
      `The value of this \`${result.kind}\` is not used, because line ${line + 1} comes after it.`,
      hint,
    );
  } else {
    const several = topLevel ? 'show several values with `MultiView([a, b])`' : 'remove it';
    const hint = `Name this value with \`def name: …\`, or ${several}.`;
    report.error(result.span, `${where}, but line ${line + 1} comes after this one.`, hint);
  }
}
