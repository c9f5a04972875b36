import type { Graph } from '../graph/graph.ts';
import { CONSTRUCT, isScalarKind, MADE, SITE_SHIFT, type SiteId, type Vertex } from '../graph/vertex.ts';
import { mismatch } from './mismatch.ts';

export const firstArgument = 2;

export function storeArguments(g: Graph, tag: number, args: readonly Vertex[], template = -1): number {
  const offset = g.parts.extend(firstArgument + args.length);
  const parts = g.parts.items;
  parts[offset] = tag;
  parts[offset + 1] = template;
  for (let index = 0; index < args.length; index++) parts[offset + firstArgument + index] = args[index];
  return offset;
}

export const construct = (g: Graph, site: SiteId, control: Vertex, chosen: number, payload: number): Vertex =>
  g.add(CONSTRUCT | MADE | chosen | (site << SITE_SHIFT), control, 0, payload);

/** For library functions, which name their constructors. */
export const constructNamed = (
  g: Graph,
  site: SiteId,
  name: string,
  args: readonly Vertex[],
  control: Vertex,
  chosen = 0,
): Vertex => construct(g, site, control, chosen, storeArguments(g, g.tables.tag(name, args.length), args));

/** -1 for a value that is no constructor. */
export const tagOf = (g: Graph, value: Vertex): number =>
  g.kind(value) === CONSTRUCT ? g.parts.items[g.c(value)] : -1;

/** Undefined for a value that is no constructor. */
export const constructorOf = (g: Graph, value: Vertex): { name: string; arity: number } | undefined =>
  g.kind(value) === CONSTRUCT ? g.tables.tags.items[tagOf(g, value)] : undefined;

export const templateOf = (g: Graph, value: Vertex): number => g.parts.items[g.c(value) + 1];

export const argumentOf = (g: Graph, value: Vertex, index: number): Vertex =>
  g.parts.items[g.c(value) + firstArgument + index];

export const argumentsOf = (g: Graph, value: Vertex): Vertex[] =>
  Array.from({ length: constructorOf(g, value)?.arity ?? 0 }, (_, index) => argumentOf(g, value, index));

/** Whether it is a number, a string, a Boolean or a constructor without arguments: what a reader can point at. */
export function isCell(g: Graph, value: Vertex): boolean {
  const kind = g.kind(value);
  return isScalarKind(kind) || (kind === CONSTRUCT && constructorOf(g, value)?.arity === 0);
}

export function isTuple(g: Graph, value: Vertex): boolean {
  const name = constructorOf(g, value)?.name;
  return name === 'Pair' || name === 'Tuple';
}

export function expectPair(g: Graph, site: SiteId, value: Vertex, expected = 'a pair'): void {
  if (constructorOf(g, value)?.name !== 'Pair') throw mismatch(g, site, expected, value);
}
