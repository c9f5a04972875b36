import type { Snapshot } from '../../common/snapshot/index.ts';
import type { Graph } from '../runtime/graph/graph.ts';
import { CHOICE, COPY, SITE_SHIFT } from '../runtime/graph/vertex.ts';
import type { TakenSnapshot } from '../runtime/index.ts';
import { isConstant } from './vertex-kind.ts';

/** For each place: the vertex that stands there, and what else was consulted to put it there, or 0. */
export type ShownVertices = Pick<TakenSnapshot['raw'], 'vertex' | 'context'>;

/**
 * A cell of the output may be the very vertex of an input or an intermediate, as after a sort, and what put it there
 * is no edge of that vertex. Each such cell gets a new vertex, which passes the value on and consults its context.
 */
export function withOwnOutput(g: Graph, snapshot: Snapshot, raw: ShownVertices): ShownVertices {
  const [vertex, context] = [raw.vertex.slice(), raw.context.slice()];
  const isInput = new Uint8Array(g.count);
  for (let place = 0; place < snapshot.output; place++) isInput[vertex[place]] = 1;
  for (let place = snapshot.output, end = snapshot.outputEnd; place < end; place++) {
    const value = vertex[place];
    if (snapshot.size(place) > 0) continue;
    const isBorrowed = isInput[value] === 1 || g.form(value) === COPY;
    if (!isBorrowed && (context[place] === 0 || isConstant(g, value))) continue;
    vertex[place] = g.add(g.kind(value) | CHOICE | (g.siteId(value) << SITE_SHIFT), value, context[place], g.c(value));
    context[place] = 0;
  }
  return { vertex, context };
}
