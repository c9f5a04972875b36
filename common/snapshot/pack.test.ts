import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { SnapshotData } from './format.ts';
import { packSnapshot } from './pack.ts';
import { unpackSnapshot } from './unpack.ts';

const none = new Int32Array();

/** A list of these numbers as the output, each vertex with these edges. */
function listOf(items: { value: number; site: number; edges: number[] }[]): SnapshotData {
  const count = items.length;
  const edges = items.map((item) => item.edges);
  const firstEdge = [0, 0];
  for (const { length } of edges) firstEdge.push(firstEdge[firstEdge.length - 1] + length);
  return {
    vertices: {
      kind: Uint8Array.from([5, ...items.map(() => 2)]),
      value: Float64Array.from([0, ...items.map(({ value }) => value)]),
      site: Int32Array.from([0, ...items.map(({ site }) => site)]),
      firstEdge: Int32Array.from(firstEdge),
      edges: Int32Array.from(edges.flat()),
    },
    places: {
      vertex: Int32Array.from({ length: count + 1 }, (_, place) => place),
      context: Int32Array.from({ length: count + 1 }, (_, place) => (place * 7) % (count + 1)),
      size: Int32Array.from([count, ...items.map(() => 0)]),
      first: Int32Array.from([1, ...items.map(() => count + 1)]),
      parent: Int32Array.from([-1, ...items.map(() => 0)]),
    },
    strings: ['', '</script>', '\ud800 alone', '𝄞'],
    shapes: [['__proto__']],
    constructors: [],
    sites: ['+', '-', '*'].map((operation) => ({ operation, style: 'infix' })),
    docs: [],
    intermediates: { doc: none, occurrence: none, value: none, paragraph: none, firstVertex: none, endVertex: none },
    inputs: [],
    output: 0,
  };
}

const numbers = fc.oneof(
  fc.double({ noNaN: true }),
  fc.maxSafeInteger(),
  fc.integer().map((cents) => cents / 100),
  fc.constantFrom(-0, 0.1 + 0.2, 2 ** 48, -(2 ** 48) + 1, 5e-324),
);

const edge = fc.tuple(fc.oneof(fc.nat(20), fc.nat(2 ** 29 - 1)), fc.nat(2)).map(([target, kind]) => target * 4 + kind);

test('unpacking gives back exactly what was packed', async () => {
  const item = fc.record({ value: numbers, site: fc.nat(2), edges: fc.array(edge) });
  const law = fc.asyncProperty(fc.array(item, { maxLength: 40 }), async (items) => {
    const data = listOf(items);
    expect(await unpackSnapshot(new Uint8Array(packSnapshot(data)))).toEqual(data);
  });
  await fc.assert(law, { seed: 1, numRuns: 150 });
});

test('damaged bytes are rejected', async () => {
  const packed = new Uint8Array(packSnapshot(listOf([{ value: 1.5, site: 0, edges: [] }])));
  await expect(unpackSnapshot(packed.slice(0, -10))).rejects.toThrow();
  packed[packed.length >> 1] ^= 1;
  await expect(unpackSnapshot(packed)).rejects.toThrow();
});
