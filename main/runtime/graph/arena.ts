interface Block {
  buffer: ArrayBuffer;
  /** The most bytes that earlier runs wrote. */
  touched: number;
}

/** What the last released run gave back, by purpose. */
const spares = new Map<string, Block>();

/**
 * The large arrays of one run. Writing to a page for the first time costs more than all that a run then does with it,
 * so a run that is no longer needed hands its memory on to the next.
 */
export class Arena {
  private readonly blocks = new Map<string, Block & { used(): number }>();

  /** At least `bytes` of memory, which may hold anything. It replaces any that was claimed for the same purpose. */
  claim(purpose: string, bytes: number, used: () => number): ArrayBuffer {
    const spare = spares.get(purpose);
    spares.delete(purpose);
    const block = spare && spare.buffer.byteLength >= bytes ? spare : { buffer: new ArrayBuffer(bytes), touched: 0 };
    this.blocks.set(purpose, { ...block, used });
    return block.buffer;
  }

  /** An array of zeros. */
  array<Items>(
    purpose: string,
    type: { new (buffer: ArrayBuffer, offset: number, length: number): Items; BYTES_PER_ELEMENT: number },
    length: number,
  ): Items {
    const bytes = length * type.BYTES_PER_ELEMENT;
    const spare = spares.get(purpose)?.buffer;
    // Room to spare costs nothing until it is written, and lets a slightly larger run fit.
    const buffer = this.claim(
      purpose,
      spare && spare.byteLength >= bytes ? bytes : Math.ceil(bytes * 1.25),
      () => bytes,
    );
    if (buffer === spare) new Uint8Array(buffer, 0, bytes).fill(0);
    return new type(buffer, 0, length);
  }

  /** The memory that was last claimed as `scratch`, if it is large enough. It may hold anything. */
  scratch(length: number): Int32Array {
    const own = this.blocks.get('scratch')?.buffer;
    if (own && own.byteLength >= length * 4) return new Int32Array(own, 0, length);
    return this.array('scratch', Int32Array, length);
  }

  /** Nothing may read the run or its snapshots afterwards. Memory that the run had little use for is let go. */
  release(): void {
    for (const [purpose, { buffer, touched, used }] of this.blocks) {
      if (used() * 8 >= touched) spares.set(purpose, { buffer, touched: Math.max(touched, used()) });
    }
    this.blocks.clear();
  }
}
