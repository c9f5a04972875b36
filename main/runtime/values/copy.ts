import type { Graph } from '../graph/graph.ts';
import {
  CHOSEN,
  CONS,
  CONSTRUCT,
  COPY,
  DICTIONARY,
  KIND,
  MATRIX,
  SITE_SHIFT,
  type SiteId,
  type Vertex,
} from '../graph/vertex.ts';
import { argumentsOf, firstArgument, storeArguments, tagOf, templateOf } from './constructors.ts';
import { entriesOf, firstValue, shapeOf, sizeOf, storeEntries } from './dictionaries.ts';
import { headOf, tailOf } from './lists.ts';
import { cellCount, cellOf, cellSlot, columnsVertex, rowsVertex, setCell, storeLayout } from './matrices.ts';

/** A new vertex for the value, whose parts are still those of the original. */
function shallowCopy(g: Graph, site: SiteId, value: Vertex): Vertex {
  const header = (g.words[value << 2] & (KIND | CHOSEN)) | COPY | (site << SITE_SHIFT);
  if (g.kind(value) === CONS) return g.add(header, value, headOf(g, value), tailOf(g, value));
  return g.add(header, value, 0, g.c(value));
}

function copySlots(g: Graph, site: SiteId, first: number, count: number): void {
  for (let slot = first; slot < first + count; slot++) {
    const part = g.parts.items[slot];
    if (part !== 0) g.parts.items[slot] = shallowCopy(g, site, part);
  }
}

function copyDictionary(g: Graph, site: SiteId, copy: Vertex): number {
  const size = sizeOf(g, copy);
  let offset: number;
  if (shapeOf(g, copy) >= 0 && g.parts.items[g.c(copy) + 1] === 0) {
    offset = g.parts.extend(firstValue + size);
    g.parts.items.copyWithin(offset, g.c(copy), g.c(copy) + firstValue + size);
  } else offset = storeEntries(g, entriesOf(g, copy));
  copySlots(g, site, offset + firstValue, size);
  const keys = g.parts.items[offset + 1];
  if (keys !== 0) copySlots(g, site, keys, size);
  return offset;
}

/** Gives a shallow copy parts of its own, which are shallow copies in turn. The result is its new `c`. */
function copyParts(g: Graph, site: SiteId, copy: Vertex): number {
  switch (g.kind(copy)) {
    case CONS: {
      const head = shallowCopy(g, site, g.b(copy));
      g.words[(copy << 2) + 2] = head;
      return shallowCopy(g, site, g.c(copy));
    }
    case CONSTRUCT: {
      const args = argumentsOf(g, copy);
      const offset = storeArguments(g, tagOf(g, copy), args, templateOf(g, copy));
      copySlots(g, site, offset + firstArgument, args.length);
      return offset;
    }
    case DICTIONARY:
      return copyDictionary(g, site, copy);
    case MATRIX: {
      const old = g.c(copy);
      const count = cellCount(g, old);
      const layout = storeLayout(g, rowsVertex(g, old), columnsVertex(g, old));
      for (let index = 0; index < count; index++) setCell(g, layout, index, cellOf(g, old, index));
      copySlots(g, site, cellSlot(layout, 0), count);
      return layout;
    }
    default:
      return g.c(copy);
  }
}

/**
 * The same value with a new vertex for every part, so that a slice can tell whether it passed through this very value.
 * The new vertices run from the result to the end of the graph, and are their own work queue.
 */
export function deepCopy(g: Graph, site: SiteId, value: Vertex): Vertex {
  const root = shallowCopy(g, site, value);
  for (let copy = root; copy < g.count; copy++) {
    const payload = copyParts(g, site, copy);
    g.words[(copy << 2) + 3] = payload;
  }
  return root;
}
