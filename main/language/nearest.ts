import { distance } from 'fastest-levenshtein';

const loose = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

/** Edits between two words, where swapping neighbours is one edit. */
function edits(a: string, b: string): number {
  const count = distance(a, b);
  if (count !== 2 || a.length !== b.length) return count;
  const at = a.split('').findIndex((unit, index) => unit !== b[index]);
  return a[at] === b[at + 1] && a[at + 1] === b[at] ? 1 : 2;
}

/** The candidate that `word` most likely misspells, if any is close. The earlier wins a tie. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = loose(word);
  const allowed = wanted.length < 3 ? 0 : Math.min(3, Math.floor(wanted.length / 3));
  let best: string | undefined;
  let fewest = allowed + 1;
  for (const candidate of candidates) {
    const offered = loose(candidate);
    if (candidate === word || Math.abs(offered.length - wanted.length) >= fewest) continue;
    const count = edits(wanted, offered);
    if (count < fewest) [best, fewest] = [candidate, count];
  }
  return best;
}
