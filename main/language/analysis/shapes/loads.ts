import type { DataFormat, DataOptions } from '../../../../common/data.ts';
import { folderOf, joinPath } from '../../../../common/file-path.ts';
import type { Expression } from '../../syntax.ts';
import type { Project } from '../project.ts';
import { type Shape, shapeOfData, unknown } from './shape.ts';

type Call = Expression & { kind: 'call' };

/** What a call of `load_csv` or the like reads, and which of its arguments is the path. */
export function loaderOf(project: Project, call: Call): { format: DataFormat; pathIndex: number } | undefined {
  const match = /^load_(csv|json|xlsx)(_with)?$/.exec(project.treeOf(call).libraryNameOf(call.callee) ?? '');
  return match ? { format: match[1] as DataFormat, pathIndex: match[2] ? 1 : 0 } : undefined;
}

/** The value of an expression that is only literals and names for them. */
function constantOf(project: Project, expression: Expression): unknown {
  const value = (inner: Expression) => constantOf(project, inner);
  switch (expression.kind) {
    case 'int':
    case 'float':
    case 'string':
      return expression.value;
    case 'constructor':
      return expression.name.text === 'True';
    case 'list':
      return expression.items.map(value);
    case 'dictionary':
      return Object.fromEntries(expression.entries.map((entry) => [value(entry.key), value(entry.value)]));
    case 'binary':
      return expression.operator === '++' ? `${value(expression.left)}${value(expression.right)}` : undefined;
    case 'name': {
      const meaning = project.treeOf(expression).meaningOf(expression);
      const origin = meaning?.kind === 'declared' ? meaning.declaration.origin : undefined;
      return origin?.kind === 'value' && origin.pattern.kind === 'name' ? value(origin.value) : undefined;
    }
    default:
      return undefined;
  }
}

/** The data file that a call loads, by reading it. Undefined if the call is not a load. */
export function shapeOfLoad(project: Project, call: Call): Shape | undefined {
  const loader = loaderOf(project, call);
  if (!loader) return undefined;
  const args = call.args.map((arg) => constantOf(project, arg));
  const path = args[loader.pathIndex];
  const options = loader.pathIndex === 0 ? {} : args[0];
  if (typeof path !== 'string' || typeof options !== 'object') return unknown;
  for (const beside of [call.span.file, project.options.document]) {
    const value = project.options.effects.loadData(
      loader.format,
      joinPath(folderOf(beside), path),
      options as DataOptions,
    );
    if (value !== undefined) return shapeOfData(path, [value]);
  }
  return unknown;
}
