import type { NodeKind } from '../../common/studio/graph.ts';
import type { Graph } from '../runtime/graph/graph.ts';
import {
  CHOICE,
  CLOSURE,
  CONSTRUCT,
  COPY,
  isScalarKind,
  JUNCTION,
  MADE,
  type Vertex,
} from '../runtime/graph/vertex.ts';
import { isCell } from '../runtime/values/constructors.ts';

/** What a vertex is by itself, wherever the document may show it. */
export function plainKind(g: Graph, vertex: Vertex): NodeKind {
  const kind = g.kind(vertex);
  if (kind === JUNCTION) return 'junction';
  const form = g.form(vertex);
  if (form === CHOICE || form === COPY) return 'choice';
  if (kind === CLOSURE) return 'closure';
  if (!isScalarKind(kind) && !(kind === CONSTRUCT && isCell(g, vertex))) return 'structure';
  if (form !== MADE) return 'operation';
  return g.site(vertex).data ? 'input' : 'literal';
}

/** Whether it only carries values about, and neither is one of the document's cells nor computes one. */
export const isPlumbing = (kind: NodeKind): boolean => kind === 'junction' || kind === 'choice' || kind === 'structure';

/** Whether it is a word of a paragraph, or a literal that no branch or call led to, such as a caption. */
export const isConstant = (g: Graph, vertex: Vertex): boolean =>
  g.form(vertex) === MADE && !g.site(vertex).data && (g.a(vertex) === 0 || g.site(vertex).operation === 'paragraph');

/** The vertex that a cell of the output or of an intermediate repeats. It stops at another intermediate. */
export function repeated(g: Graph, cell: Vertex): Vertex {
  let vertex = g.form(cell) === COPY ? g.a(cell) : cell;
  while (g.form(vertex) === CHOICE) vertex = g.a(vertex);
  return vertex;
}
