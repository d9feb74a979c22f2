/** A set of byte ranges of one array, numbered as they are added and found without any strings. */
export class ByteKeys {
  private size = 0;
  private readonly slots: Int32Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  // Random, so that no file can be built to make every key collide.
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  constructor(
    private readonly keyBytes: Uint8Array,
    capacity: number,
  ) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(Math.max(capacity * 2, 4096))));
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
  }

  /** Adds a range of the key bytes; false if an equal one is there already. */
  add(start: number, end: number): boolean {
    const slot = this.slotOf(this.keyBytes, start, end);
    if (this.slots[slot] !== 0) return false;
    this.starts[this.size] = start;
    this.ends[this.size] = end;
    this.slots[slot] = ++this.size;
    return true;
  }

  /** The number of the key equal to this range of `bytes`, or -1. */
  find(bytes: Uint8Array, start: number, end: number): number {
    return this.slots[this.slotOf(bytes, start, end)] - 1;
  }

  private slotOf(bytes: Uint8Array, start: number, end: number): number {
    const { slots, starts, ends, keyBytes } = this;
    let hash = this.seed;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    const mask = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const key = slots[slot] - 1;
      if (key < 0) return slot;
      let keyAt = starts[key];
      if (ends[key] - keyAt !== end - start) continue;
      let at = start;
      while (at < end && bytes[at] === keyBytes[keyAt++]) at++;
      if (at === end) return slot;
    }
  }
}
