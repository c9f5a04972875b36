import { describe, expect, test } from 'vitest';
import { outputOf, runOf, snapshotOf, traceOf } from '../testing/run-source.ts';
import { definitionNamed, library, termOf } from './index.ts';

const imports = 'import lib.matrix\nimport lib.stats\n';

describe.each(library.map((entry) => [entry.name, entry]))('%s', (name, { example, summary, parameters }) => {
  test('is described, and its example holds', () => {
    expect(summary).toMatch(/\.$/);
    const definition = definitionNamed(name);
    if ('source' in definition) expect(termOf(definition).clauses[0].patterns).toHaveLength(parameters.length);
    if (!name.startsWith('load_')) expect(outputOf(imports + example[0])).toBe(example[1]);
  });
});

test.each([
  ['[round(0.5), round(1.5), round(-2.5), round(-0.2)]', '[0, 2, -2, 0]'],
  ['[round_to(2, 2.675), round_to(2, 0.125), round_to(-1, 25), round_to(0, -0.4)]', '[2.67, 0.12, 20, 0.0]'],
  ['[len("a😀"), find_str("b", "😀b"), split("", "a😀"), "a😀"[-1]]', '[2, 1, ["a", "😀"], "😀"]'],
  [
    '[sum([]), sum([1, 2.0]), join([]), any([]), take(-1, [1]), drop(-1, [1]), last_n(5, [1])]',
    '[0, 3.0, "", False, [], [1], [1]]',
  ],
  ['[nub([1, 1.0, 2]), nub([{ a: 1, b: 2 }, { b: 2, a: 1 }])]', '[[1, 2], [{ a: 1, b: 2 }]]'],
  ['sort_by(fst, [(2, "a"), (1, "b"), (2, "c"), (1, "d")])', '[(1, "b"), (1, "d"), (2, "a"), (2, "c")]'],
  ['keys(foldl(lambda d, k: insert(d, k, 0), { b: 1 }, ["z", "b", "a", "z"]))', '["b", "z", "a"]'],
  [
    '[b.x for BarChart(c) in [histogram(2, [-1, 0]), histogram(1, [7])] for b in c.stackedBars]',
    '["-1 to -0.5", "-0.5 to 0", "6.5–7.5"]',
  ],
])('%s', (source, value) => {
  expect(outputOf(source)).toBe(value);
});

test("a histogram's count comes from its own bin, and consults the rest", () => {
  const snapshot = snapshotOf('@input\ndef xs: [1, 2, 9]\nhistogram(2, xs)');
  expect(traceOf(snapshot, 'out(0).stackedBars[0].segments[0].z')).toMatchObject({
    contributed: ['xs[0]', 'xs[1]'],
    consulted: ['xs[2]'],
  });
});

test.each([
  'reverse(xs)',
  'concat(map(lambda x: [x], xs))',
  'nub(xs)',
  'group_on(lambda x: x // 2, xs)',
  'dict([(str(x), x) for x in xs])',
  'sort_by(negate, xs)',
  'foldl(lambda d, x: insert(d, str(x), x), {}, xs)',
  'foldl(lambda m, x: matrixUpdate(m, (0, x), x), [| 0 for (i, j) in (1, len(xs)) |], xs)',
  '[xs[x] + len(xs) + xs[-1] for x in xs]',
])('the graph of %s grows in proportion', (term) => {
  const [small, large] = [200, 2000].map((size) => {
    const { graph } = runOf(`def xs: range(0, ${size})\n${term}`);
    return graph.count + graph.parts.length;
  });
  expect(large / small).toBeLessThan(11);
});
