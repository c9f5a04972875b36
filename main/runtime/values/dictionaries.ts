import { addMany, ifChosen, type ManyEdges } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import { CHOSEN, DICTIONARY, MADE, SITE_SHIFT, type SiteId, type Vertex } from '../graph/vertex.ts';
import { mismatch } from './mismatch.ts';
import { expectString, madeString } from './scalars.ts';
import { Trie } from './trie.ts';

// A dictionary's parts are its shape, the offset of its keys' vertices, then its values. That offset is 0 when all the
// keys were written or came from a file: such a key depends on just what the dictionary does, and gets its vertex only
// when it is asked for. The parts of a dictionary made by `insert` are `patched` and an index into the patches.
const patched = -1;
export const firstValue = 2;

export interface Entry {
  key: string;
  value: Vertex;
  /** 0 until it is asked for. */
  keyVertex: Vertex;
}

/** Entries added to a plain dictionary, by the number of their key. */
export interface Patch {
  base: Vertex;
  entries: Trie<Entry & { position: number }>;
  size: number;
}

export function storeValues(g: Graph, shape: number, values: readonly Vertex[]): number {
  const offset = g.parts.extend(firstValue + values.length);
  const parts = g.parts.items;
  parts[offset] = shape;
  parts[offset + 1] = 0;
  for (let index = 0; index < values.length; index++) parts[offset + firstValue + index] = values[index];
  return offset;
}

export function storeEntries(g: Graph, entries: readonly Entry[]): number {
  const shape = g.tables.shape(entries.map((entry) => entry.key));
  const offset = storeValues(
    g,
    shape,
    entries.map((entry) => entry.value),
  );
  g.otherBytes += 16 * entries.length;
  if (entries.some((entry) => entry.keyVertex !== 0)) {
    const keys = g.parts.extend(entries.length);
    g.parts.items[offset + 1] = keys;
    for (const [index, entry] of entries.entries()) g.parts.items[keys + index] = entry.keyVertex;
  }
  return offset;
}

/** A dictionary whose keys were all written. */
export const record = (
  g: Graph,
  site: SiteId,
  control: Vertex,
  chosen: number,
  shape: number,
  values: readonly Vertex[],
): Vertex => g.add(DICTIONARY | MADE | chosen | (site << SITE_SHIFT), control, 0, storeValues(g, shape, values));

/**
 * A dictionary with computed keys, which any lookup in it consults. Keys and values come in turn, and of two equal keys
 * the last gives the value.
 */
export function dictionary(g: Graph, site: SiteId, keysAndValues: readonly Vertex[], edges: ManyEdges): Vertex {
  const entries = new Map<string, Entry>();
  const consulted = Array.from(edges.consulted ?? []);
  for (let at = 0; at < keysAndValues.length; at += 2) {
    const keyVertex = keysAndValues[at];
    const key = expectString(g, site, keyVertex);
    entries.set(key, { key, value: keysAndValues[at + 1], keyVertex });
    consulted.push(keyVertex);
  }
  return addMany(g, site, DICTIONARY | CHOSEN, storeEntries(g, [...entries.values()]), { ...edges, consulted });
}

export function expectDictionary(g: Graph, site: SiteId, value: Vertex): void {
  if (g.kind(value) !== DICTIONARY) throw mismatch(g, site, 'a dictionary', value);
}

/** -1 for a dictionary made by `insert`. */
export const shapeOf = (g: Graph, value: Vertex): number => g.parts.items[g.c(value)];

const patchOf = (g: Graph, value: Vertex): Patch | undefined =>
  shapeOf(g, value) === patched ? g.tables.dictionaryPatches[g.parts.items[g.c(value) + 1]] : undefined;

function patchedEntry(g: Graph, patch: Patch, key: string) {
  const id = g.tables.insertedKeys.find(key);
  return id === undefined ? undefined : patch.entries.get(id);
}

const slotOf = (g: Graph, plain: Vertex, key: string) => g.tables.shapes.items[shapeOf(g, plain)].slots.get(key);

/** The value as it is stored, or 0. The caller consults the dictionary if it is chosen. */
export function valueAt(g: Graph, value: Vertex, key: string): Vertex {
  const patch = patchOf(g, value);
  if (patch) return patchedEntry(g, patch, key)?.value ?? valueAt(g, patch.base, key);
  const slot = slotOf(g, value, key);
  return slot === undefined ? 0 : g.parts.items[g.c(value) + firstValue + slot];
}

export const sizeOf = (g: Graph, value: Vertex): number =>
  patchOf(g, value)?.size ?? g.tables.shapes.items[shapeOf(g, value)].keys.length;

/** In insertion order. */
export function entriesOf(g: Graph, value: Vertex): Entry[] {
  const patch = patchOf(g, value);
  if (patch) {
    const entries = entriesOf(g, patch.base);
    for (const entry of patch.entries.items().sort((a, b) => a.position - b.position)) entries[entry.position] = entry;
    return entries;
  }
  const offset = g.c(value);
  const parts = g.parts.items;
  const keys = parts[offset + 1];
  return g.tables.shapes.items[parts[offset]].keys.map((key, slot) => ({
    key,
    value: parts[offset + firstValue + slot],
    keyVertex: keys === 0 ? 0 : parts[keys + slot],
  }));
}

export const keyVertexOf = (g: Graph, site: SiteId, owner: Vertex, entry: Entry): Vertex =>
  entry.keyVertex || madeString(g, site, entry.key, owner);

export function insert(g: Graph, site: SiteId, into: Vertex, keyVertex: Vertex, value: Vertex): Vertex {
  expectDictionary(g, site, into);
  const key = expectString(g, site, keyVertex);
  const patch = patchOf(g, into) ?? { base: into, entries: new Trie(), size: sizeOf(g, into) };
  const position = patchedEntry(g, patch, key)?.position ?? slotOf(g, patch.base, key) ?? patch.size;
  const entries = patch.entries.with(
    g.tables.insertedKeys.intern(key, () => key),
    { key, value, keyVertex, position },
  );
  g.otherBytes += entries.bytesPerUpdate;
  const offset = storeValues(g, patched, []);
  const size = Math.max(patch.size, position + 1);
  g.parts.items[offset + 1] = g.tables.dictionaryPatches.push({ base: patch.base, entries, size }) - 1;
  return addMany(g, site, DICTIONARY | CHOSEN, offset, { control: [into], consulted: [keyVertex] });
}

/** A dictionary made from the entries of others. It is chosen if any of them is. */
export function combined(g: Graph, site: SiteId, entries: readonly Entry[], sources: readonly Vertex[]): Vertex {
  const chosen = sources.some((source) => ifChosen(g, source) !== 0) ? CHOSEN : 0;
  return addMany(g, site, DICTIONARY | chosen, storeEntries(g, entries), { control: sources });
}
