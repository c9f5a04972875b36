import { Fault } from '../../fault.ts';
import { gate } from '../../graph/edges.ts';
import type { Graph } from '../../graph/graph.ts';
import { CHOSEN, type SiteId, type Vertex } from '../../graph/vertex.ts';
import { argumentOf, constructNamed, expectPair } from '../../values/constructors.ts';
import {
  combined,
  dictionary,
  type Entry,
  entriesOf,
  expectDictionary,
  keyVertexOf,
  valueAt,
} from '../../values/dictionaries.ts';
import { listOf, walk } from '../../values/lists.ts';
import { expectString } from '../../values/scalars.ts';
import type { Native } from '../definition.ts';

function entries(g: Graph, site: SiteId, value: Vertex): Entry[] {
  expectDictionary(g, site, value);
  const found = entriesOf(g, value);
  g.work(site, found.length);
  return found;
}

export const fromPairs: Native = (g, site, list) => {
  const { items, consulted } = walk(g, site, list);
  const keysAndValues: Vertex[] = [];
  for (const pair of items) {
    expectPair(g, site, pair, 'pairs of a key and a value');
    if (g.chosen(pair) !== 0) consulted.push(pair);
    keysAndValues.push(argumentOf(g, pair, 0), argumentOf(g, pair, 1));
  }
  return dictionary(g, site, keysAndValues, { consulted });
};

export const get: Native = (g, site, key, from) => {
  expectDictionary(g, site, from);
  const value = valueAt(g, from, expectString(g, site, key));
  const mark = g.stack.length;
  if (g.chosen(from) !== 0) g.stack.push(from);
  const control = gate(g, site, key, mark);
  return value === 0
    ? constructNamed(g, site, 'None', [], control, CHOSEN)
    : constructNamed(g, site, 'Some', [value], control, CHOSEN);
};

const listing =
  (item: (g: Graph, site: SiteId, owner: Vertex, entry: Entry) => Vertex): Native =>
  (g, site, owner) =>
    listOf(
      g,
      site,
      owner,
      g.chosen(owner),
      entries(g, site, owner).map((entry) => item(g, site, owner, entry)),
    );

export const keys = listing(keyVertexOf);
export const values = listing((_g, _site, _owner, entry) => entry.value);
export const items = listing((g, site, owner, entry) =>
  constructNamed(g, site, 'Pair', [keyVertexOf(g, site, owner, entry), entry.value], owner),
);

/** `list` was mapped from the dictionary's own values, so its shape adds nothing to the dictionary's. */
export const withValues: Native = (g, site, owner, list) => {
  const replacements = walk(g, site, list).items;
  return combined(
    g,
    site,
    entries(g, site, owner).map((entry, index) => ({ ...entry, value: replacements[index] })),
    [owner],
  );
};

export const difference: Native = (g, site, left, right) => {
  expectDictionary(g, site, right);
  return combined(
    g,
    site,
    entries(g, site, left).filter(({ key }) => valueAt(g, right, key) === 0),
    [left, right],
  );
};

export const disjointUnion: Native = (g, site, left, right) => {
  const [first, second] = [entries(g, site, left), entries(g, site, right)];
  const shared = second.find(({ key }) => valueAt(g, left, key) !== 0);
  if (shared)
    throw new Fault(
      site,
      `Both dictionaries have the key ${JSON.stringify(shared.key)}.`,
      'To replace a value, use `insert`.',
    );
  return combined(g, site, first.concat(second), [left, right]);
};

/** The keys that both have, each with a pair of their values. */
export const paired: Native = (g, site, left, right) => {
  expectDictionary(g, site, right);
  const shared = entries(g, site, left).flatMap((entry) => {
    const other = valueAt(g, right, entry.key);
    return other === 0 ? [] : [{ ...entry, value: constructNamed(g, site, 'Pair', [entry.value, other], 0) }];
  });
  return combined(g, site, shared, [left, right]);
};
