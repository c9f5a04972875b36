const bits = 4;
const width = 1 << bits;

type Node<Item> = (Node<Item> | Item | undefined)[];

/** A persistent map from small integers, so that updating a large container does not copy it. */
export class Trie<Item> {
  constructor(
    private readonly root: Node<Item> = [],
    private readonly shift = 0,
  ) {}

  /** Roughly the memory that one `with` takes. */
  get bytesPerUpdate(): number {
    return (this.shift / bits + 1) * (width * 8 + 32) + 64;
  }

  get(key: number): Item | undefined {
    if (key >>> this.shift >= width) return undefined;
    let node: Node<Item> | undefined = this.root;
    for (let shift = this.shift; shift > 0 && node; shift -= bits) node = node[(key >>> shift) % width] as Node<Item>;
    return node?.[key % width] as Item | undefined;
  }

  with(key: number, item: Item): Trie<Item> {
    if (key >>> this.shift >= width) return new Trie<Item>([this.root], this.shift + bits).with(key, item);
    const root = this.root.slice();
    let node = root;
    for (let shift = this.shift; shift > 0; shift -= bits) {
      const slot = (key >>> shift) % width;
      node[slot] = (node[slot] as Node<Item> | undefined)?.slice() ?? [];
      node = node[slot];
    }
    node[key % width] = item;
    return new Trie(root, this.shift);
  }

  items(): Item[] {
    let level: unknown[] = this.root;
    for (let shift = this.shift; shift > 0; shift -= bits) level = level.flat();
    return level.filter((item) => item !== undefined) as Item[];
  }
}
