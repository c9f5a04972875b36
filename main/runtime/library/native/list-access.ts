import { Fault } from '../../fault.ts';
import { addMany, choose, join, partOf } from '../../graph/edges.ts';
import type { Graph } from '../../graph/graph.ts';
import { CHOSEN, DICTIONARY, INT, NIL, type SiteId, STRING, type Vertex } from '../../graph/vertex.ts';
import { membership } from '../../values/comparison.ts';
import { argumentsOf, isTuple } from '../../values/constructors.ts';
import { sizeOf } from '../../values/dictionaries.ts';
import { expectList, headOf, nil, tailOf } from '../../values/lists.ts';
import { charactersOf, derivedNumber, expectInt, stringOf } from '../../values/scalars.ts';
import { dropCells, lengthOf, measure } from '../../values/spines.ts';
import type { Native } from '../definition.ts';

export function expectItems(g: Graph, site: SiteId, list: Vertex): void {
  expectList(g, site, list);
  if (g.kind(list) === NIL)
    throw new Fault(site, `\`${g.sites[site].operation}\` needs at least one item, but the list is empty.`);
}

export const head: Native = (g, site, list) => {
  expectItems(g, site, list);
  return partOf(g, site, list, headOf(g, list));
};

export const tail: Native = (g, site, list) => {
  expectItems(g, site, list);
  return partOf(g, site, list, tailOf(g, list));
};

export const last: Native = (g, site, list) => {
  expectItems(g, site, list);
  const { length, cells } = measure(g, site, list);
  return choose(g, site, headOf(g, dropCells(g, site, list, length - 1, 0)), cells);
};

export const size: Native = (g, site, value) => {
  if (g.kind(value) === STRING) return derivedNumber(g, site, charactersOf(stringOf(g, value)).length, false, value, 0);
  if (g.kind(value) === DICTIONARY) return addMany(g, site, INT, sizeOf(g, value), { control: [value] });
  if (isTuple(g, value)) return addMany(g, site, INT, argumentsOf(g, value).length, { control: [value] });
  return lengthOf(g, site, value);
};

export const drop: Native = (g, site, count, list) => {
  const wanted = expectInt(g, site, count);
  const rest = dropCells(g, site, list, wanted, count);
  if (g.kind(rest) !== NIL) return rest;
  const { length, cells } = measure(g, site, list);
  // Running out of items makes a new empty list, under the count and all the cells that were passed.
  return length >= wanted ? rest : nil(g, site, join(g, site, count, cells, 0), CHOSEN);
};

export const elem: Native = (g, site, item, list) => {
  expectList(g, site, list);
  return membership(g, site, item, list);
};
