import { applyFormat } from '../../../../common/number-format.ts';
import { Fault } from '../../fault.ts';
import { addMany, joinAll } from '../../graph/edges.ts';
import { CHOSEN, INT, STRING, type Vertex } from '../../graph/vertex.ts';
import { record } from '../../values/dictionaries.ts';
import { listOf, walk } from '../../values/lists.ts';
import { expectInt, expectNumber, madeString } from '../../values/scalars.ts';
import type { Native } from '../definition.ts';

const mostBins = 10_000;

/** Writes an edge with just enough digits to tell it from its neighbours. */
function edgeWriter(width: number): (edge: number) => string {
  const digits = Math.min(20, Math.max(0, 1 - Math.floor(Math.log10(width))));
  return (edge) => {
    const text = applyFormat(edge, true, `,.${digits}f`);
    return (digits === 0 ? text : text.replace(/\.?0+$/, '')).replace(/^-0$/, '0');
  };
}

/** The bars of a histogram. A count depends on the values in its bin, and consults the others, which set the edges. */
export const bars: Native = (g, site, binCount, list) => {
  const count = expectInt(g, site, binCount);
  if (count < 1 || count > mostBins)
    throw new Fault(site, `\`histogram\` needs from 1 to ${mostBins} bins, but got ${count}.`, undefined, [binCount]);
  const { items, consulted } = walk(g, site, list);
  if (items.length === 0) return list;
  const numbers = items.map((item) => expectNumber(g, site, item));
  const least = numbers.reduce((best, x, index) => (x < numbers[best] ? index : best), 0);
  const greatest = numbers.reduce((best, x, index) => (x > numbers[best] ? index : best), 0);
  const padding = numbers[least] === numbers[greatest] ? Math.max(0.5, Math.abs(numbers[least]) * 1e-9) : 0;
  const low = numbers[least] - padding;
  const extent = numbers[greatest] + padding - low;
  if (!Number.isFinite(extent * count)) throw new Fault(site, 'These numbers are too far apart to be put in bins.');

  const bins = Array.from({ length: count }, (): Vertex[] => []);
  for (const [index, x] of numbers.entries())
    bins[Math.min(count - 1, Math.floor(((x - low) * count) / extent))].push(items[index]);

  const everything = [joinAll(g, site, [binCount].concat(items, consulted))];
  const edge = edgeWriter(extent / count);
  const [bar, segment] = [g.tables.shape(['x', 'segments']), g.tables.shape(['y', 'z'])];
  const made = bins.map((operands, index) => {
    const text = [index, index + 1].map((at) => edge(low + (extent * at) / count)).join(low < 0 ? ' to ' : '–');
    const label = addMany(g, site, STRING, g.storeString(text, site), {
      control: [binCount, items[least], items[greatest]],
      consulted: everything,
    });
    const height = addMany(g, site, INT, operands.length, { operands, consulted: everything });
    const only = record(g, site, 0, 0, segment, [madeString(g, site, 'count', 0), height]);
    return record(g, site, 0, 0, bar, [label, listOf(g, site, 0, 0, [only])]);
  });
  return listOf(g, site, joinAll(g, site, [binCount, list]), CHOSEN, made);
};
