import type { Graph } from '../graph/graph.ts';
import { CONS, CONSTRUCT, DICTIONARY, MATRIX, type SiteId, type Vertex } from '../graph/vertex.ts';
import { argumentsOf } from './constructors.ts';
import { entriesOf } from './dictionaries.ts';
import { headOf, tailOf } from './lists.ts';
import { cellsOf, columnsVertex, rowsVertex } from './matrices.ts';

/** A value's immediate parts, as they are stored. Those of a matrix start with its two dimensions. */
export function partsOf(g: Graph, value: Vertex): Vertex[] {
  switch (g.kind(value)) {
    case CONS:
      return [headOf(g, value), tailOf(g, value)];
    case CONSTRUCT:
      return argumentsOf(g, value);
    case DICTIONARY:
      return entriesOf(g, value).map((entry) => entry.value);
    case MATRIX:
      return [rowsVertex(g, g.c(value)), columnsVertex(g, g.c(value)), ...cellsOf(g, g.c(value))];
    default:
      return [];
  }
}

/** A value and all its parts at any depth, breadth first. */
export function everyPart(g: Graph, site: SiteId, value: Vertex): Vertex[] {
  const found = [value];
  for (let at = 0; at < found.length; at++) {
    for (const part of partsOf(g, found[at])) found.push(part);
    // A value that shares its parts can be far larger than the graph that holds it.
    if (at % 65536 === 65535) g.requireBytes(site, 64 * found.length);
    g.work(site, 1);
  }
  return found;
}
