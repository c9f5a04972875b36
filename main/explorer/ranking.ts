import type { GraphView } from '../../common/studio/graph.ts';
import { type Family, isFixedText } from './families.ts';
import { Strength } from './scope.ts';

/** How many more vertices of a bundle are drawn each time that it is opened. */
export const pageSize = 8;

/** Of what the view unfolded, the families nearest the output are drawn, up to this many. */
const mostAsked = 60;

/** What the program fixes is drawn only when there is this little of it. Otherwise it would bury what the data did. */
const mostFixed = 8;

/** Or when there is more room than any first picture has. */
const roomForFixed = 80;

/** The n-th family of a tier, counting back from the output, ranks at `start + n * step`. The lowest come first. */
const tiers = {
  input: { start: 0, step: 1 },
  intermediate: { start: 0, step: 1 },
  output: { start: 0, step: 1.5 },
  operation: { start: 0.5, step: 0.8 },
  consultedInput: { start: 2, step: 1.2 },
  test: { start: 3, step: 2 },
  literal: { start: 4, step: 2 },
  fixed: { start: 1000, step: 1 },
};

function tierOf(family: Family): keyof typeof tiers {
  const { kind, strength, dependent } = family;
  if (isFixedText(family)) return 'literal';
  if (kind === 'input') return strength === Strength.Consulted ? 'consultedInput' : 'input';
  if (kind === 'intermediate') return kind;
  if (kind === 'output') return kind;
  if (strength < Strength.Operand) return dependent && kind !== 'closure' && kind !== 'literal' ? 'test' : 'fixed';
  return kind === 'literal' || !dependent ? 'literal' : 'operation';
}

/** The families that deserve a node, the most telling first. */
export function ranked(families: readonly Family[], { room }: GraphView): { asked: Family[]; others: Family[] } {
  const seen = new Map<string, number>();
  const ranks = new Map<Family, number>();
  const unasked = families.filter(({ asked }) => !asked);
  const fixed = unasked.filter((family) => tierOf(family) === 'fixed');
  const vertices = unasked.reduce((total, { count }) => total + count, 0);
  const drawsFixed = (fixed.length <= mostFixed && vertices <= room) || room >= roomForFixed;
  for (const family of unasked) {
    const tier = tierOf(family);
    const nth = seen.get(tier) ?? 0;
    seen.set(tier, nth + 1);
    if (tier !== 'fixed' || drawsFixed) ranks.set(family, tiers[tier].start + nth * tiers[tier].step);
  }
  const others = [...ranks].sort(([, a], [, b]) => a - b).map(([family]) => family);
  return { asked: families.filter(({ asked }) => asked).slice(0, mostAsked), others };
}

const timesOpened = (view: GraphView, id: string): number => view.opened.filter((opened) => opened === id).length;

/** How many more vertices or families the view has asked of a bundle. */
export const openedOf = (view: GraphView, id: string): number => pageSize * timesOpened(view, id);

/**
 * How many vertices of each family get a node of their own, so that `room` nodes are enough. A family too large to
 * draw whole gives a few examples, if `isNarrow` says that they would all lead to the same few cells.
 */
export function quotas(
  families: readonly Family[],
  view: GraphView,
  room: number,
  isNarrow: boolean,
): Map<Family, number> {
  const isMain = (family: Family) => {
    const { kind, strength, dependent } = family;
    if (kind === 'output') return !isFixedText(family);
    return strength === Strength.Operand && (dependent || kind !== 'operation');
  };
  function plan(whole: number, examples: number, wholeAside: number): Map<Family, number> {
    const quota = (family: Family) => {
      if (family.kind === 'library') return 0;
      if (family.count <= (isMain(family) ? whole : wholeAside)) return family.count;
      return isNarrow && isMain(family) && family.kind !== 'literal' ? examples : 0;
    };
    return new Map(families.map((family) => [family, quota(family)]));
  }
  const size = (tried: Map<Family, number>) =>
    [...tried].reduce((total, [{ count }, quota]) => total + quota + Number(quota < count), 0);
  const widest = Math.max(12, Math.floor(room / 4));
  const examples = Math.max(3, Math.floor(room / 20));
  // A long row of cells is worth its room only if the cells that it feeds are all drawn too.
  const isSmall = families.every((family) => !isMain(family) || family.kind === 'literal' || family.count <= widest);
  const whole = isSmall ? [plan(widest, examples, examples), plan(widest, examples, 1)] : [];
  const plans = [...whole, plan(examples + 1, examples, examples), plan(examples + 1, examples, 1), plan(3, 2, 1)];
  const chosen = plans.find((tried) => size(tried) <= room) ?? plan(1, 0, 1);
  for (const [family, quota] of chosen) {
    const wanted = family.kind === 'library' ? 0 : quota + openedOf(view, family.id);
    chosen.set(family, wanted >= family.count - 1 && family.kind !== 'library' ? family.count : wanted);
  }
  return chosen;
}
