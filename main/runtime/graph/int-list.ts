/** A growing list of 32-bit integers, which the garbage collector never has to scan. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(capacity = 256) {
    this.items = new Int32Array(capacity);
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

  /** Adds room for `count` items and gives the index of the first. */
  extend(count: number): number {
    if (this.length + count > this.items.length) this.grow(count);
    this.length += count;
    return this.length - count;
  }

  /** The items, sharing this list's memory. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }

  private grow(count: number): void {
    // Pages that are never written cost nothing, so growing fast saves copying without using more memory.
    const items = new Int32Array(Math.max(this.length + count, Math.min(this.items.length * 4, this.length + 2 ** 26)));
    items.set(this.items.subarray(0, this.length));
    this.items = items;
  }
}
