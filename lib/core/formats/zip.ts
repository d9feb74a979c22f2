import { Inflate } from 'fflate';
import { FileError } from './file-error';
import { FILE_LIMITS, megabytes } from './limits';

export interface ZipEntry {
  readonly name: string;
  readonly stored: boolean;
  readonly data: Uint8Array;
  /** As declared. Unpacking stops as soon as it proves wrong. */
  readonly size: number;
  readonly checksum: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
// Deflate expands at most about a thousandfold, which bounds one piece at 16 MB.
const PIECE = 16 * 1024;

export const damagedFile = (): FileError =>
  new FileError('wrong-format', 'The file is damaged or incomplete. Save it again.');

/** The entries of a ZIP file, still packed. */
export function listZip(bytes: Uint8Array, most: number = FILE_LIMITS.unpackedBytes): ZipEntry[] {
  let entries;
  try {
    entries = readDirectory(bytes);
  } catch {
    throw damagedFile();
  }
  // Entries can share their data, so the packed sizes count too.
  if (entries.reduce((sum, { size, data }) => sum + Math.max(size, data.length), 0) > most) {
    throw new FileError('too-large', `The file unpacks to over ${megabytes(most)}.`);
  }
  return entries;
}

export function* unpackPieces(entry: ZipEntry): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((piece) => ready.push(piece));
  let [size, checksum] = [0, 0];
  for (let at = 0; at < entry.data.length; at += PIECE) {
    const packed = entry.data.subarray(at, at + PIECE);
    const isLast = at + PIECE >= entry.data.length;
    try {
      if (entry.stored) ready.push(packed);
      else inflate.push(packed, isLast);
    } catch {
      throw damagedFile();
    }
    for (const piece of ready) [size, checksum] = [size + piece.length, crc32(piece, checksum)];
    if (size > entry.size || (isLast && checksum !== entry.checksum)) throw damagedFile();
    yield* ready.splice(0);
  }
  if (size !== entry.size) throw damagedFile();
}

export function unpack(entry: ZipEntry): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(entry.size);
  let size = 0;
  for (const piece of unpackPieces(entry)) {
    bytes.set(piece, size);
    size += piece.length;
  }
  return bytes;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

/** fflate checks no checksum, and a damaged entry often still unpacks, to other text. */
function crc32(bytes: Uint8Array, earlier: number): number {
  let crc = ~earlier;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  let at = long(end + 16);
  if (at === IN_ZIP64_FIELD) at = long(long(end - 12) + 48);

  const entries: ZipEntry[] = [];
  const decoder = new TextDecoder();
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
    entries.push({
      name: decoder.decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      stored: short(at + 10) === 0,
      data: bytes.subarray(start, start + packedSize),
      size,
      checksum: long(at + 16),
    });
    at = extraEnd + short(at + 32);
  }
  // A count that is too large for its field is written as all ones.
  if (![entries.length, 0xffff].includes(short(end + 10))) throw damagedFile();
  return entries;
}
