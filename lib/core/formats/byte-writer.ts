const encoder = new TextEncoder();

/** Collects text as UTF-8. For a line a ballot, this is several times as fast as joining strings. */
export class ByteWriter {
  length = 0;
  private buffer = new Uint8Array(1 << 16);

  write(text: string): this {
    if (this.length + text.length * 3 > this.buffer.length) this.grow(text.length * 3);
    const { buffer, length } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) {
        this.length += encoder.encodeInto(text, buffer.subarray(length)).written;
        return this;
      }
      buffer[length + at] = code;
    }
    this.length += text.length;
    return this;
  }

  /** Writes `textAt(from)` and so on until before `to`, with commas between. */
  writeList(from: number, to: number, textAt: (at: number) => string): this {
    for (let at = from; at < to; at++) (at > from ? this.write(',') : this).write(textAt(at));
    return this;
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  private grow(needed: number): void {
    const larger = new Uint8Array(Math.max(this.buffer.length * 2, this.length + needed));
    larger.set(this.bytes);
    this.buffer = larger;
  }
}
