import type { Graph } from '../graph/graph.ts';
import { CLOSURE, MADE, SITE_SHIFT, type SiteId, type Vertex } from '../graph/vertex.ts';
import type { FunctionInfo } from './tables.ts';

// A closure's parts are its function's number, then the values that it captures.
// Those of a partial application are `partial`, the closure, a count, then that many arguments.
export const partial = -1;

/** The captured values are filled in afterwards, since functions defined together capture each other. */
export function makeClosure(
  g: Graph,
  site: SiteId,
  control: Vertex,
  chosen: number,
  id: number,
  captures: number,
): Vertex {
  const offset = g.parts.extend(1 + captures);
  g.parts.items[offset] = id;
  return g.add(CLOSURE | MADE | chosen | (site << SITE_SHIFT), control, 0, offset);
}

export function capture(g: Graph, closure: Vertex, index: number, value: Vertex): void {
  g.parts.items[g.c(closure) + 1 + index] = value;
}

export const captured = (g: Graph, closure: Vertex, index: number): Vertex => g.parts.items[g.c(closure) + 1 + index];

export const functionId = (g: Graph, closure: Vertex): number => g.parts.items[g.c(closure)];

export interface Application {
  closure: Vertex;
  info: FunctionInfo;
  args: Vertex[];
}

/** The closure underneath any function value, and the arguments that it has been given so far. */
export function applicationOf(g: Graph, value: Vertex): Application {
  const offset = g.c(value);
  const parts = g.parts.items;
  const isPartial = parts[offset] === partial;
  const closure = isPartial ? parts[offset + 1] : value;
  const args: Vertex[] = [];
  if (isPartial) for (let index = 0; index < parts[offset + 2]; index++) args.push(parts[offset + 3 + index]);
  return { closure, info: g.tables.functions[functionId(g, closure)], args };
}

export function makePartial(g: Graph, site: SiteId, callee: Vertex, closure: Vertex, args: readonly Vertex[]): Vertex {
  const value = makeClosure(g, site, callee, g.chosen(callee), partial, 2 + args.length);
  g.parts.items.set([closure, args.length, ...args], g.c(value) + 1);
  return value;
}
