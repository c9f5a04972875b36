import { Fault } from '../fault.ts';
import { addMany, choose, ifChosen, join, joinAll, partOf } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { CHOSEN, CONS, DICTIONARY, MATRIX, NIL, type SiteId, STRING, type Vertex } from '../graph/vertex.ts';
import { argumentsOf, isTuple } from './constructors.ts';
import { firstValue, shapeOf, valueAt } from './dictionaries.ts';
import { headOf, isList, ListBuilder, tailOf } from './lists.ts';
import { matrixLookupPair } from './matrices.ts';
import { mismatch, missingField, noFields } from './mismatch.ts';
import { charactersOf, derivedString, expectInt, expectString, stringOf } from './scalars.ts';
import { dropCells, measure } from './spines.ts';

/** One `.key` in the source. It remembers the slot for the last shape seen, since rows of a table share a shape. */
export class FieldLookup {
  private shape = -2;
  private slot = 0;

  constructor(
    private readonly site: SiteId,
    private readonly key: string,
  ) {}

  from(g: Graph, target: Vertex): Vertex {
    if (g.kind(target) !== DICTIONARY || shapeOf(g, target) !== this.shape) return this.search(g, target);
    return partOf(g, this.site, target, g.parts.items[g.c(target) + this.slot]);
  }

  private search(g: Graph, target: Vertex): Vertex {
    if (g.kind(target) !== DICTIONARY) throw noFields(g, this.site, target, this.key);
    const value = valueAt(g, target, this.key);
    if (value === 0) throw missingField(g, this.site, target, this.key, 0);
    const shape = shapeOf(g, target);
    if (shape >= 0) {
      this.shape = shape;
      this.slot = firstValue + (g.tables.shapes.items[shape].slots.get(this.key) ?? 0);
    }
    return partOf(g, this.site, target, value);
  }
}

function outOfRange(site: SiteId, position: number, length: number, what: string, index: Vertex): Fault {
  const size = length === 0 ? `an empty ${what}` : `a ${what} of length ${length}`;
  const hint = length === 0 ? undefined : `Positions run from 0 to ${length - 1}.`;
  return new Fault(site, `There is no position ${position} in ${size}.`, hint, [index]);
}

/** A negative position counts from the end. */
export function itemAt(g: Graph, site: SiteId, list: Vertex, index: Vertex): Vertex {
  const position = expectInt(g, site, index);
  const whole = position < 0 ? measure(g, site, list) : undefined;
  const at = position + (whole?.length ?? 0);
  const cell = dropCells(g, site, list, at, join(g, site, index, whole?.cells ?? 0, 0));
  if (at < 0 || g.kind(cell) === NIL) throw outOfRange(site, position, measure(g, site, list).length, 'list', index);
  return choose(g, site, headOf(g, cell), cell);
}

function positionIn(g: Graph, site: SiteId, index: Vertex, length: number, what: string): number {
  const position = expectInt(g, site, index);
  if (position < -length || position >= length) throw outOfRange(site, position, length, what, index);
  return position < 0 ? position + length : position;
}

/** `target[index]`. */
export function lookUp(g: Graph, site: SiteId, target: Vertex, index: Vertex): Vertex {
  const kind = g.kind(target);
  if (kind === CONS || kind === NIL) return itemAt(g, site, target, index);
  if (kind === MATRIX) return matrixLookupPair(g, site, target, index);
  if (kind === STRING) {
    const characters = charactersOf(stringOf(g, target));
    return derivedString(g, site, characters[positionIn(g, site, index, characters.length, 'string')], target, index);
  }
  let value: Vertex;
  if (kind === DICTIONARY) {
    const key = expectString(g, site, index);
    value = valueAt(g, target, key);
    if (value === 0) throw missingField(g, site, target, key, index);
  } else if (isTuple(g, target)) {
    const items = argumentsOf(g, target);
    value = items[positionIn(g, site, index, items.length, 'tuple')];
  } else throw mismatch(g, site, 'a list, a dictionary or a string', target);
  return choose(g, site, value, join(g, site, index, ifChosen(g, target), 0));
}

/** `target[from:to]`. A bound that was left out is 0. */
export function slice(g: Graph, site: SiteId, target: Vertex, from: Vertex, to: Vertex): Vertex {
  const start = from === 0 ? 0 : expectInt(g, site, from);
  const stop = to === 0 ? Number.POSITIVE_INFINITY : expectInt(g, site, to);
  if (g.kind(target) === STRING) {
    const characters = charactersOf(stringOf(g, target)).slice(start, stop);
    const text = typeof characters === 'string' ? characters : characters.join('');
    return addMany(g, site, STRING, g.storeString(text, site), { operands: [target, from, to] });
  }
  if (!isList(g, target)) throw mismatch(g, site, 'a list or a string', target);
  const whole = start < 0 || stop < 0 ? measure(g, site, target) : { length: 0, cells: 0 };
  const [first, end] = [start, stop].map((bound) => (bound < 0 ? Math.max(0, bound + whole.length) : bound));
  let cell = dropCells(g, site, target, first, join(g, site, from, whole.cells, 0));
  if (to === 0) return cell;
  const bounds = joinAll(g, site, [from, to, whole.cells]);
  const built = new ListBuilder(g, site);
  for (let at = first; at < end; at++, cell = tailOf(g, cell)) {
    if (g.kind(cell) === NIL) return built.end(join(g, site, bounds, cell, 0), CHOSEN);
    built.add(headOf(g, cell), join(g, site, bounds, cell, 0), CHOSEN);
  }
  return built.end(bounds, CHOSEN);
}
