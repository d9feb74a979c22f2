import { Inflate } from 'fflate';
import { FileError } from '../file-error';
import { FILE_LIMITS, megabytes } from '../limits';

interface ZipEntry {
  readonly stored: boolean;
  readonly data: Uint8Array;
  readonly size: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
// Deflate expands at most about a thousandfold, which bounds one piece at 16 MB.
const PIECE = 16 * 1024;

export const damagedWorkbook = (): FileError =>
  new FileError('wrong-format', 'The workbook is damaged or incomplete. Save it again.');

/** A ZIP file whose entries unpack piece by piece, and never past their declared size. */
export class Zip {
  private readonly entries: ReadonlyMap<string, ZipEntry>;

  constructor(bytes: Uint8Array) {
    try {
      this.entries = readDirectory(bytes);
    } catch {
      throw damagedWorkbook();
    }
    const unpacked = [...this.entries.values()].reduce((sum, entry) => sum + entry.size, 0);
    if (unpacked > FILE_LIMITS.unpackedBytes) {
      const reason = `The workbook unpacks to over ${megabytes(FILE_LIMITS.unpackedBytes)}.`;
      throw new FileError('too-large', reason);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  sizeOf(path: string): number {
    return this.entries.get(path.toLowerCase())?.size ?? 0;
  }

  *pieces(path: string): Generator<Uint8Array> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damagedWorkbook();
    const ready: Uint8Array[] = [];
    const inflate = new Inflate((piece) => ready.push(piece));
    let size = 0;
    for (let at = 0; at < entry.data.length; at += PIECE) {
      const packed = entry.data.subarray(at, at + PIECE);
      try {
        if (entry.stored) ready.push(packed);
        else inflate.push(packed, at + PIECE >= entry.data.length);
      } catch {
        throw damagedWorkbook();
      }
      for (const piece of ready.splice(0)) {
        size += piece.length;
        if (size > entry.size) throw damagedWorkbook();
        yield piece;
      }
    }
    if (size !== entry.size) throw damagedWorkbook();
  }
}

function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  let at = long(end + 16);
  if (at === IN_ZIP64_FIELD) at = long(long(end - 12) + 48);

  const entries = new Map<string, ZipEntry>();
  while (long(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let wide = extra + 4 - 8;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64_FIELD
        ? Number(view.getBigUint64((wide += 8), true))
        : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    entries.set(path.replaceAll('\\', '/').toLowerCase(), {
      stored: short(at + 10) === 0,
      data: bytes.subarray(start, start + packedSize),
      size,
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}
