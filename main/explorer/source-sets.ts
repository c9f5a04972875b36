/** The number of a set of sources. 0 is the empty set. */
export type SourceSet = number;

const recentCount = 1 << 14;

/**
 * Sets of the nodes that a vertex depends on, each with the strongest kind of path to it. Millions of folded vertices
 * have few distinct sets between them, so each set is stored once and operations on them are remembered.
 */
export class SourceSets {
  /** Each set's entries, `node * 4 + kind`, ascending. */
  readonly entries: number[][] = [[]];
  private readonly numbers = new Map<string, SourceSet>();
  /** Triples of two sets and their union, at a hash of the two. */
  private readonly recent = new Int32Array(3 * recentCount);
  private readonly weakened: SourceSet[] = [0, 0, 0];

  single(node: number): SourceSet {
    return this.intern([node * 4]);
  }

  /** The set as it is seen across an edge of some kind. */
  across(set: SourceSet, kind: number): SourceSet {
    const known = this.weakened[set * 3 + kind];
    return known < 0 ? this.weaken(set, kind) : known;
  }

  union(a: SourceSet, b: SourceSet): SourceSet {
    if (a === b || b === 0) return a;
    if (a === 0) return b;
    const { recent } = this;
    const slot = ((a * 61 + b) & (recentCount - 1)) * 3;
    if (recent[slot] !== a || recent[slot + 1] !== b) {
      recent[slot] = a;
      recent[slot + 1] = b;
      recent[slot + 2] = this.merge(a, b);
    }
    return recent[slot + 2];
  }

  /** Apart from `across`, where its closure would cost an allocation on every call. */
  private weaken(set: SourceSet, kind: number): SourceSet {
    const weaker = this.intern(this.entries[set].map((entry) => Math.max(entry, (entry & ~3) + kind)));
    this.weakened[set * 3 + kind] = weaker;
    return weaker;
  }

  private merge(a: SourceSet, b: SourceSet): SourceSet {
    const all = [...this.entries[a], ...this.entries[b]].sort((x, y) => x - y);
    return this.intern(all.filter((entry, at) => at === 0 || entry >> 2 !== all[at - 1] >> 2));
  }

  private intern(entries: number[]): SourceSet {
    const key = entries.join();
    let set = this.numbers.get(key);
    if (set === undefined) {
      set = this.entries.push(entries) - 1;
      this.numbers.set(key, set);
      this.weakened.push(set, -1, -1);
    }
    return set;
  }
}
