import type { GraphPicture } from '../../../../common/studio/graph.ts';

/** Nodes that stand side by side in one layer: some or all of a group, or one node alone. */
export interface Block {
  /** Indexes into the picture's nodes. */
  nodes: number[];
  group?: string;
  layer: number;
}

/** Each block's successors. */
type Successors = Map<Block, Set<Block>>;

function reaches(next: Successors, from: Block, to: Block): boolean {
  const reached = new Set([from]);
  for (const block of reached) for (const other of next.get(block) ?? []) reached.add(other);
  return reached.has(to);
}

function merge(next: Successors, kept: Block, gone: Block): void {
  kept.nodes.push(...gone.nodes);
  for (const other of next.get(gone) ?? []) next.get(kept)?.add(other);
  next.delete(gone);
  for (const successors of next.values()) if (successors.delete(gone)) successors.add(kept);
}

/** One block for each node. Bundles can depend on each other both ways, and an edge that closes a cycle is left out. */
function acyclic({ nodes, edges }: GraphPicture): Successors {
  const blocks = new Map(nodes.map(({ id }, index): [string, Block] => [id, { nodes: [index], layer: 0 }]));
  const next: Successors = new Map([...blocks.values()].map((block) => [block, new Set()]));
  const pairs = edges.map(({ from, to }) => [blocks.get(from), blocks.get(to)] as [Block, Block]);
  for (const [from, to] of pairs) if (from.nodes[0] < to.nodes[0]) next.get(from)?.add(to);
  for (const [from, to] of pairs) if (from.nodes[0] > to.nodes[0] && !reaches(next, to, from)) next.get(from)?.add(to);
  return next;
}

/** Brings each group's nodes into as few blocks as the edges between them allow. */
function gatherGroups({ nodes }: GraphPicture, next: Successors): void {
  const gathered: Block[] = [];
  for (const block of [...next.keys()]) {
    const { group, kind } = nodes[block.nodes[0]];
    // A cell of the output that feeds another stands where it is used.
    if (!group || (kind === 'output' && next.get(block)?.size)) continue;
    block.group = group;
    const fits = (other: Block) =>
      other.group === group && !reaches(next, other, block) && !reaches(next, block, other);
    const home = gathered.find(fits);
    if (home) merge(next, home, block);
    else gathered.push(block);
  }
}

/** Gives each node a layer, with the inputs first and the output last, so that edges lead to later layers. */
export function blocksOf(picture: GraphPicture): Block[] {
  const next = acyclic(picture);
  gatherGroups(picture, next);
  const incoming = new Map<Block, number>();
  for (const successors of next.values()) for (const to of successors) incoming.set(to, (incoming.get(to) ?? 0) + 1);
  const waiting = new Map(incoming);
  const sorted = [...next.keys()].filter((block) => !incoming.has(block));
  for (const block of sorted) {
    for (const to of next.get(block) ?? []) {
      to.layer = Math.max(to.layer, block.layer + 1);
      waiting.set(to, (waiting.get(to) ?? 0) - 1);
      if (waiting.get(to) === 0) sorted.push(to);
    }
  }
  const last = Math.max(0, ...sorted.map(({ layer }) => layer));
  for (const block of sorted.toReversed()) {
    const { kind } = picture.nodes[block.nodes[0]];
    const successors = [...(next.get(block) ?? [])];
    if (successors.length === 0) block.layer = kind === 'output' ? last : block.layer;
    else if (kind !== 'input' && successors.length >= (incoming.get(block) ?? 0))
      block.layer = Math.min(...successors.map(({ layer }) => layer)) - 1;
  }
  return [...next.keys()];
}
