import type { Arena } from './arena.ts';

const firstCapacity = 256;

/** A growing list of 32-bit integers, which the garbage collector never has to scan. */
export class IntList {
  items: Int32Array;
  length = 0;

  /** A list that may grow large should name its arena and its purpose there. */
  constructor(
    private readonly arena?: Arena,
    private readonly purpose = '',
  ) {
    this.items = this.allocate(firstCapacity);
  }

  push(item: number): void {
    if (this.length === this.items.length) this.grow(1);
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** Removes and gives all the items from `mark` on. */
  popAbove(mark: number): number[] {
    const popped: number[] = [];
    for (let at = mark; at < this.length; at++) popped.push(this.items[at]);
    this.length = mark;
    return popped;
  }

  /** Like `popAbove` without the copy, so the result holds only until the next push. */
  dropAbove(mark: number): Int32Array {
    const dropped = this.items.subarray(mark, this.length);
    this.length = mark;
    return dropped;
  }

  /** Adds room for `count` items, which hold anything until they are set, and gives the index of the first. */
  extend(count: number): number {
    if (this.length + count > this.items.length) this.grow(count);
    this.length += count;
    return this.length - count;
  }

  /** The items, sharing this list's memory. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  private allocate(capacity: number): Int32Array {
    return this.arena
      ? new Int32Array(this.arena.claim(this.purpose, 4 * capacity, () => 4 * this.length))
      : new Int32Array(capacity);
  }

  private grow(count: number): void {
    // Pages that are never written cost nothing, so growing fast saves copying without using more memory.
    const items = this.allocate(Math.max(this.length + count, Math.min(this.items.length * 16, this.length + 2 ** 26)));
    items.set(this.view());
    this.items = items;
  }
}
