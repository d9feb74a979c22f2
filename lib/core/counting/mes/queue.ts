/** A binary heap of projects, the one with the least key on top. The keys belong to the caller. */
export class ProjectQueue {
  private readonly heap: Int32Array;
  size = 0;

  constructor(private readonly keys: Float64Array) {
    this.heap = new Int32Array(keys.length);
  }

  get top(): number {
    return this.heap[0];
  }

  get leastKey(): number {
    return this.size === 0 ? Infinity : this.keys[this.heap[0]];
  }

  push(project: number): void {
    const { heap, keys } = this;
    let at = this.size++;
    while (at > 0 && keys[heap[(at - 1) >> 1]] > keys[project]) {
      heap[at] = heap[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    heap[at] = project;
  }

  pop(): number {
    const top = this.heap[0];
    this.heap[0] = this.heap[--this.size];
    this.sinkTop();
    return top;
  }

  /** Restores the order after the key of the top has risen. */
  sinkTop(): void {
    const { heap, keys, size } = this;
    const project = heap[0];
    const key = keys[project];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size) child += +(keys[heap[child + 1]] < keys[heap[child]]);
      if (keys[heap[child]] >= key) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = project;
  }
}
