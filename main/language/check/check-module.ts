import type { Definition, Term } from '../core.ts';
import type { Report } from '../report.ts';
import type { Declaration, Reference } from '../resolution.ts';
import type { ModuleSyntax } from '../syntax.ts';
import { desugarDefinitions } from './definitions.ts';
import { desugar } from './expressions.ts';
import { Scope, type Surroundings } from './scope.ts';

export interface CheckedModule {
  definitions: Definition[];
  output?: Term;
  declarations: Declaration[];
  references: Reference[];
}

/** Resolves, checks and desugars one file. */
export function checkModule(syntax: ModuleSyntax, report: Report, surroundings: Surroundings): CheckedModule {
  const scope = new Scope(report, syntax, surroundings);
  const definitions = desugarDefinitions(scope, syntax.definitions, report.text.length, true);
  const output = syntax.output && desugar(scope, syntax.output);
  return { definitions, output, declarations: scope.declarations, references: scope.references };
}
