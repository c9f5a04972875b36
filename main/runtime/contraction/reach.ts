import type { Graph } from '../graph/graph.ts';
import {
  CHOICE,
  CONSTRUCT,
  COPY,
  DERIVED,
  FORM,
  isScalarKind,
  JOIN,
  KIND,
  MANY,
  SITE_SHIFT,
  type Vertex,
} from '../graph/vertex.ts';
import { DEPENDENT, KEPT, REACHED, SHARED, type States } from './state.ts';

/** Whether a formula can show it, so that its operands are kept along with it. */
export const hasFormula = (header: number): boolean => (header & KIND) <= CONSTRUCT;

function reach(states: States, vertex: Vertex): void {
  const state = states[vertex];
  // Adding REACHED to itself gives SHARED.
  if ((state & DEPENDENT) !== 0) states[vertex] = state | REACHED | ((state & REACHED) << 1);
}

/**
 * Marks all that the `REACHED` vertices depend on, in one descending pass. The operands of a kept value are kept. Other
 * edges are followed only to `DEPENDENT` vertices, and a value found that way is kept if `keptSites` has its site.
 * It gives the number of vertices that are kept or shared.
 */
export function reachUpstream(g: Graph, states: States, keptSites: Uint8Array): number {
  let written = 0;
  const { words } = g;
  const parts = g.parts.items;
  for (let vertex = states.length - 1; vertex > 0; vertex--) {
    let state = states[vertex];
    if ((state & REACHED) === 0) continue;
    const at = vertex << 2;
    const header = words[at];
    const form = header & FORM;
    if (form === COPY || (keptSites[header >>> SITE_SHIFT] !== 0 && isScalarKind(header & KIND))) {
      state |= KEPT;
      states[vertex] = state;
    }
    if ((state & (KEPT | SHARED)) !== 0) written++;
    const explained = (state & KEPT) !== 0 && hasFormula(header);
    const a = words[at + 1];
    const b = words[at + 2];
    if (explained && (form === DERIVED || form === CHOICE || form === COPY)) states[a] |= REACHED | KEPT;
    else reach(states, a);
    if (form === DERIVED && explained) states[b] |= REACHED | KEPT;
    else if (form === DERIVED || form === CHOICE || form === JOIN) reach(states, b);
    if (form === JOIN) reach(states, words[at + 3]);
    else if (form === MANY) {
      let edge = b + 3;
      const end = edge + parts[b] + parts[b + 1] + parts[b + 2];
      if (explained) for (const last = edge + parts[b]; edge < last; edge++) states[parts[edge]] |= REACHED | KEPT;
      for (; edge < end; edge++) reach(states, parts[edge]);
    }
  }
  states[0] = 0;
  return written;
}

/** Gives a place's context a vertex of its own, if anything comes of it. */
export function reachContext(states: States, context: Vertex): void {
  if ((states[context] & DEPENDENT) !== 0) states[context] |= REACHED | SHARED;
}
