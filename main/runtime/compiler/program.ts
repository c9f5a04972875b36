import { folderOf, relativePath } from '../../../common/file-path.ts';
import type { Program } from '../../language/core.ts';
import { under, VertexSet } from './context.ts';
import { Frame } from './frame.ts';
import { compileDefinition } from './functions.ts';
import { bindingsOf } from './patterns.ts';
import { compileValue } from './terms.ts';
import type { Unit } from './unit.ts';

/** Compiles the modules in order and then the output, as one function, and gives its number. */
export function compileProgram(unit: Unit, program: Program): number {
  const main = unit.declare({ arity: 0 });
  const frame = new Frame(unit, { module: '', names: [] });
  const { document } = unit.g.tables;
  let active = VertexSet.empty;
  for (const { file, definitions } of program.modules) {
    const module = file === document ? '' : `${relativePath(folderOf(document), file).replace(/\.fld$/, '')}:`;
    frame.where = { module, names: [] };
    active = VertexSet.empty;
    for (const definition of definitions) {
      const bindings =
        definition.kind === 'value' ? bindingsOf(definition.pattern) : definition.functions.map((term) => term.binding);
      for (const binding of bindings) if (binding) unit.globals.set(binding, unit.globals.size);
      const compile = () => {
        active = compileDefinition(frame, definition, active);
      };
      // Only a pattern's matched values are needed in registers afterwards.
      if (definition.kind === 'value' && definition.pattern.kind !== 'bind') compile();
      else frame.scoped(compile);
    }
  }
  frame.emit(`return ${compileValue(frame, program.output, under(active))}`);
  unit.define(main, frame);
  return main;
}
