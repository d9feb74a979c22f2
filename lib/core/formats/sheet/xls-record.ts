import { damagedFile } from '../zip';
import { viewOf } from './compound-file';

const CONTINUE = 0x3c;

/** One record of an XLS workbook, read from its start. A long one goes on in further pieces. */
export class XlsRecord {
  private piece = 0;
  private at = 0;

  constructor(
    readonly type: number,
    private readonly pieces: readonly Uint8Array[],
  ) {}

  get isRead(): boolean {
    return this.piece === this.pieces.length - 1 && this.at === this.pieces[this.piece].length;
  }

  get length(): number {
    return this.pieces[0].length;
  }

  byte(): number {
    while (this.at === this.pieces[this.piece].length) this.nextPiece();
    return this.pieces[this.piece][this.at++];
  }

  short(): number {
    return this.byte() + this.byte() * 2 ** 8;
  }

  long(): number {
    return this.short() + this.short() * 2 ** 16;
  }

  eightBytes(): DataView {
    return viewOf(Uint8Array.from({ length: 8 }, () => this.byte()));
  }

  skip(bytes: number): void {
    for (let left = bytes; left > 0; left--) this.byte();
  }

  /** Letters take one byte or two, and each piece says anew which. */
  text(length = this.short()): string {
    const flags = this.byte();
    const runs = flags & 8 ? this.short() : 0;
    const phoneticBytes = flags & 4 ? this.long() : 0;
    let isWide = flags & 1;
    const codes: number[] = [];
    while (codes.length < length) {
      if (this.at === this.pieces[this.piece].length) isWide = this.byte() & 1;
      codes.push(isWide ? this.short() : this.byte());
    }
    this.skip(runs * 4 + phoneticBytes);
    return String.fromCharCode(...codes)
      .replace(/\p{Cs}/gu, '\ufffd')
      .replaceAll('\0', '');
  }

  private nextPiece(): void {
    if (++this.piece === this.pieces.length) throw damagedFile();
    this.at = 0;
  }
}

export const BEGIN = 0x809;
const END = 0x0a;

/** The records of the part that starts at `offset`, without those of the charts inside it. */
export function* recordsFrom(stream: Uint8Array, offset: number): Generator<XlsRecord> {
  const short = (at: number): number => stream[at] + stream[at + 1] * 2 ** 8;
  if (short(offset) !== BEGIN) throw damagedFile();
  let [at, depth] = [offset, 0];
  do {
    const type = short(at);
    const pieces = [];
    do {
      const end = at + 4 + short(at + 2);
      if (!(end <= stream.length)) throw damagedFile();
      pieces.push(stream.subarray(at + 4, end));
      at = end;
    } while (type !== END && short(at) === CONTINUE);
    if (type === BEGIN) depth++;
    if (depth === 1) yield new XlsRecord(type, pieces);
    if (type === END) depth--;
  } while (depth > 0);
}
