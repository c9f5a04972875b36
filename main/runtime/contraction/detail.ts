import type { Run } from '../evaluate.ts';
import type { SiteId } from '../graph/vertex.ts';
import { spreadDownstream } from './spread.ts';
import { DEPENDENT, type States } from './state.ts';

/** Up to this many computed vertices, a snapshot keeps every test, key and index, for "How was this computed?". */
export const mostInFullDetail = 50_000;

/** A larger run keeps the tests of its least busy sites, up to this share of that number. */
const shareForTests = 0.5;

export interface Detail {
  /** By site: whether its values are kept wherever they are reached. */
  keptSites: Uint8Array;
  /** The sites whose tests are too many to keep. One vertex stands for all those of a site. */
  foldedSites: SiteId[];
}

/**
 * Decides what a snapshot keeps beyond its slices, and marks as `DEPENDENT` the vertices that are worth following.
 * In a large run those are the ones that depend on a vertex that `markSources` marks.
 */
export function chooseDetail(run: Run, states: States, fullDetail: number, markSources: () => void): Detail {
  const g = run.graph;
  const keptSites = new Uint8Array(g.sites.length);
  let computed = run.vertexCount;
  for (const { first, end } of g.tables.loaded.values()) computed -= end - first;
  if (computed <= fullDetail) {
    states.fill(DEPENDENT, 1);
    return { keptSites: keptSites.fill(1), foldedSites: [] };
  }
  markSources();
  const tests = spreadDownstream(g, states);
  const sites = [...tests.keys()].filter((site) => tests[site] > 0 && g.sites[site].span);
  const foldedSites: SiteId[] = [];
  let budget = fullDetail * shareForTests;
  for (const site of sites.sort((a, b) => tests[a] - tests[b])) {
    budget -= tests[site];
    if (budget >= 0) keptSites[site] = 1;
    else foldedSites.push(site);
  }
  return { keptSites, foldedSites };
}
