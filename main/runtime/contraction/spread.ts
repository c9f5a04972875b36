import type { Graph } from '../graph/graph.ts';
import { BOOLEAN, CHOICE, DERIVED, FORM, JOIN, KIND, MANY, SITE_SHIFT } from '../graph/vertex.ts';
import { DEPENDENT, type States } from './state.ts';

/**
 * Marks as `DEPENDENT` every vertex with a path to one that is marked already, in one ascending pass. It gives the
 * number of such Booleans at each site.
 */
export function spreadDownstream(g: Graph, states: States): Int32Array {
  const { words } = g;
  const parts = g.parts.items;
  const tests = new Int32Array(g.sites.length);
  for (let vertex = 1; vertex < states.length; vertex++) {
    const at = vertex << 2;
    const header = words[at];
    const form = header & FORM;
    let found = states[words[at + 1]];
    if (form === DERIVED || form === CHOICE) found |= states[words[at + 2]];
    else if (form === JOIN) found |= states[words[at + 2]] | states[words[at + 3]];
    else if (form === MANY) {
      const offset = words[at + 2];
      const end = offset + 3 + parts[offset] + parts[offset + 1] + parts[offset + 2];
      for (let edge = offset + 3; edge < end && (found & DEPENDENT) === 0; edge++) found |= states[parts[edge]];
    }
    if ((found & DEPENDENT) === 0) continue;
    states[vertex] |= DEPENDENT;
    if ((header & KIND) === BOOLEAN) tests[header >>> SITE_SHIFT]++;
  }
  return tests;
}
