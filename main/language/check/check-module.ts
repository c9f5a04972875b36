import type { Definition, Term } from '../core.ts';
import { reportOverflow } from '../parse/nesting.ts';
import { before, type Report } from '../report.ts';
import type { Declaration, Reference } from '../resolution.ts';
import type { Expression, ModuleSyntax } from '../syntax.ts';
import { checkOutput } from './calls.ts';
import { desugarDefinitions } from './definitions.ts';
import { desugar } from './expressions.ts';
import { Scope, type Surroundings } from './scope.ts';
import { reportUnknownNames } from './unknown-names.ts';

export interface CheckedModule {
  definitions: Definition[];
  output?: Term;
  declarations: Declaration[];
  references: Reference[];
}

/** Resolves, checks and desugars one file. */
export function checkModule(syntax: ModuleSyntax, report: Report, surroundings: Surroundings): CheckedModule {
  try {
    return walk(new Scope(report, syntax, surroundings));
  } catch (fault) {
    reportOverflow(fault, report);
    return { definitions: [], declarations: [], references: [] };
  }
}

function walk(scope: Scope): CheckedModule {
  const { syntax, report } = scope;
  const definitions = desugarDefinitions(scope, syntax.definitions, report.text.length, true);
  const output = syntax.output && desugar(scope, syntax.output);
  if (output) checkOutput(scope, output);
  if (syntax.output) checkDecorator(scope, syntax.output);
  reportUnknownNames(scope);
  return { definitions, output, declarations: scope.declarations, references: scope.references };
}

/** A `@doc` above a top-level `def` looks like a decorator of Python's, but it takes in the rest of the file. */
function checkDecorator(scope: Scope, output: Expression): void {
  if (output.kind !== 'doc' || output.target.kind !== 'block') return;
  const { report } = scope;
  const [{ span, body }] = output.target.definitions;
  const doc = { start: output.span.start, end: span.start };
  const margin = report.text.slice(report.text.lastIndexOf('\n', body.span.start) + 1, body.span.start);
  const moved = report.source(doc).trimEnd() + (margin.trim() === '' ? `\n${margin}` : ' ');
  const isMovable =
    /:\s*$/.test(report.text.slice(span.start, body.span.start)) &&
    !(margin.trim() && report.source(body.span).includes('\n'));
  report.add(
    output.target.body.kind === 'error' || scope.surroundings.isImported ? 'error' : 'warning',
    output.keyword,
    {
      message: 'This `@doc` describes the rest of the file, not the definition under it.',
      hint: 'Put it after the colon: `def name: @doc(f"""…""") value`.',
      fixes: isMovable ? report.fix('Move it inside the definition', [doc, ''], [before(body.span), moved]) : undefined,
    },
  );
}
