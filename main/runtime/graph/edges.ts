import { Edge } from '../../../common/snapshot/format.ts';
import type { Graph } from './graph.ts';
import type { IntList } from './int-list.ts';
import {
  CHOICE,
  CHOSEN,
  CONS,
  COPY,
  DERIVED,
  FORM,
  JOIN,
  JUNCTION,
  KIND,
  MANY,
  SITE_SHIFT,
  type SiteId,
  type Vertex,
} from './vertex.ts';

const { Operand, Control, Consulted } = Edge;

/** One vertex that stands for up to three. Any may be 0. */
export function join(g: Graph, site: SiteId, a: Vertex, b: Vertex, c: Vertex): Vertex {
  if (c === 0 && (a === 0 || b === 0)) return a | b;
  return g.add(JUNCTION | JOIN | (site << SITE_SHIFT), a, b, c);
}

/** The same value, with a record that `consulted` was looked at to arrive at it. */
export function choose(g: Graph, site: SiteId, value: Vertex, consulted: Vertex): Vertex {
  if (consulted === 0) return value;
  const header = g.words[value << 2];
  const holdsHead = (header & KIND) === CONS && (header & FORM) !== CHOICE;
  return g.add(
    (header & KIND) | CHOICE | CHOSEN | (site << SITE_SHIFT),
    value,
    consulted,
    holdsHead ? value : g.c(value),
  );
}

/** The vertex itself if it is chosen, else 0: what taking a part of it consults. */
export const ifChosen = (g: Graph, container: Vertex): Vertex => (g.chosen(container) === 0 ? 0 : container);

/** A part as it is when taken from its container. */
export function partOf(g: Graph, site: SiteId, container: Vertex, part: Vertex): Vertex {
  return g.chosen(container) === 0 ? part : choose(g, site, part, container);
}

/** Where a value was made, before any branch, lookup or `@doc` passed it on. */
export function origin(g: Graph, value: Vertex): Vertex {
  let vertex = value;
  while (g.form(vertex) === CHOICE || g.form(vertex) === COPY) vertex = g.a(vertex);
  return vertex;
}

export interface ManyEdges {
  operands?: ArrayLike<Vertex>;
  control?: ArrayLike<Vertex>;
  consulted?: ArrayLike<Vertex>;
}

const none: readonly Vertex[] = [];

/** A vertex with any number of edges. `kind` may include `CHOSEN`, and may not be `CONS`. */
export function addMany(g: Graph, site: SiteId, kind: number, payload: number, edges: ManyEdges): Vertex {
  const { operands = none, control = none, consulted = none } = edges;
  const offset = g.parts.extend(3 + operands.length + control.length + consulted.length);
  const parts = g.parts.items;
  parts[offset] = operands.length;
  parts[offset + 1] = control.length;
  parts[offset + 2] = consulted.length;
  let at = offset + 3;
  for (let index = 0; index < operands.length; index++) parts[at++] = operands[index];
  for (let index = 0; index < control.length; index++) parts[at++] = control[index];
  for (let index = 0; index < consulted.length; index++) parts[at++] = consulted[index];
  g.work(site, at - offset);
  return g.add(kind | MANY | (site << SITE_SHIFT), 0, offset, payload);
}

/** A junction with a control edge to each of the vertices. */
export function joinAll(g: Graph, site: SiteId, vertices: ArrayLike<Vertex>): Vertex {
  if (vertices.length > 3) return addMany(g, site, JUNCTION, 0, { control: vertices });
  return join(g, site, vertices[0] ?? 0, vertices[1] ?? 0, vertices[2] ?? 0);
}

/** A junction of `control` and, as consulted, all that is on the stack above `mark`, which it pops. */
export function gate(g: Graph, site: SiteId, control: Vertex, mark: number): Vertex {
  const count = g.stack.length - mark;
  if (count === 0) return control;
  const offset = g.parts.extend(3 + count);
  const parts = g.parts.items;
  const stack = g.stack.items;
  parts[offset] = 0;
  parts[offset + 1] = 0;
  parts[offset + 2] = count;
  for (let index = 0; index < count; index++) parts[offset + 3 + index] = stack[mark + index];
  g.stack.length = mark;
  return g.add(JUNCTION | MANY | (site << SITE_SHIFT), control, offset, 0);
}

/**
 * Pushes each edge of a vertex as `target * 4 + kind`, operands first and in order. An operand that a zero made
 * irrelevant, or that an operation does not have, has the target 0.
 */
export function pushEdges(g: Graph, vertex: Vertex, into: IntList): void {
  const words = g.words;
  const form = words[vertex << 2] & FORM;
  const a = words[(vertex << 2) + 1];
  const b = words[(vertex << 2) + 2];
  if (form === DERIVED || form === CHOICE) {
    into.push(a * 4 + Operand);
    into.push(b * 4 + (form === DERIVED ? Operand : Consulted));
    return;
  }
  if (form === MANY) {
    const parts = g.parts.items;
    let at = b + 3;
    for (let kind = Operand; kind <= Consulted; kind++) {
      for (const end = at + parts[b + kind]; at < end; at++) if (parts[at] !== 0) into.push(parts[at] * 4 + kind);
    }
  }
  if (a !== 0) into.push(a * 4 + (form === COPY ? Operand : Control));
  if (form === JOIN) {
    const c = words[(vertex << 2) + 3];
    if (b !== 0) into.push(b * 4 + Control);
    if (c !== 0) into.push(c * 4 + Control);
  }
}
