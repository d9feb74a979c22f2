import { damagedFile } from '../zip';

const END_OF_CHAIN = 0xfffffffa;
const HEADER_SECTORS = 109;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const STREAM = 2;

/** The streams at the top of a compound file, which is what holds an XLS workbook, by name. */
export function openCompoundFile(bytes: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(bytes);
  const long = (at: number): number => header.getUint32(at, true);
  const sectorBytes = 2 ** header.getUint16(30, true);
  if (sectorBytes !== 512 && sectorBytes !== 4096) throw damagedFile();
  const sectors = bytes.subarray(sectorBytes);
  const sectorAt = (id: number): Uint8Array =>
    sectors.subarray(id * sectorBytes, (id + 1) * sectorBytes);

  // The table says which sector follows which. Its own sectors are listed in a chain of their own.
  const tableLength = long(44);
  if (tableLength * sectorBytes > bytes.length) throw damagedFile();
  const tableSectors = Array.from({ length: HEADER_SECTORS }, (_, at) => long(76 + at * 4));
  for (let next = long(68); tableSectors.length < tableLength; next = tableSectors.pop()!) {
    const list = viewOf(sectorAt(next));
    for (let at = 0; at < sectorBytes; at += 4) tableSectors.push(list.getUint32(at, true));
  }
  const table = viewOf(joined(tableSectors.slice(0, tableLength), sectors, sectorBytes));
  const read = (first: number): Uint8Array => chain(first, table, sectors, sectorBytes);

  const directory = read(long(48));
  const entries = viewOf(directory);
  const field = (entry: number, at: number): number =>
    entries.getUint32(entry * ENTRY_BYTES + at, true);
  const streamOf = (entry: number): Uint8Array => {
    const [first, size] = [field(entry, 116), field(entry, 120)];
    const stream =
      size < long(56)
        ? chain(first, viewOf(read(long(60))), read(field(0, 116)), MINI_SECTOR_BYTES)
        : read(first);
    if (stream.length < size) throw damagedFile();
    return stream.subarray(0, size);
  };

  // Only the root's own children count: an embedded object may hold a workbook too.
  const streams = new Map<string, () => Uint8Array>();
  const children = new Set([field(0, 76)]);
  for (const entry of children) {
    if (entry >= END_OF_CHAIN) continue;
    children.add(field(entry, 68)).add(field(entry, 72));
    const start = entry * ENTRY_BYTES;
    const name = new TextDecoder('utf-16le').decode(directory.subarray(start, start + 64));
    if (directory[start + 66] === STREAM) {
      streams.set(name.split('\0')[0].toLowerCase(), () => streamOf(entry));
    }
  }
  return streams;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function chain(
  first: number,
  table: DataView,
  sectors: Uint8Array,
  sectorBytes: number,
): Uint8Array {
  const ids: number[] = [];
  for (let id = first; id < END_OF_CHAIN; id = table.getUint32(id * 4, true)) {
    // A chain that is longer than the file runs in a circle.
    if (ids.push(id) > sectors.length / sectorBytes + 1) throw damagedFile();
  }
  return joined(ids, sectors, sectorBytes);
}

function joined(ids: readonly number[], sectors: Uint8Array, sectorBytes: number): Uint8Array {
  const bytes = new Uint8Array(ids.length * sectorBytes);
  ids.forEach((id, at) => {
    if (id * sectorBytes >= sectors.length) throw damagedFile();
    bytes.set(sectors.subarray(id * sectorBytes, (id + 1) * sectorBytes), at * sectorBytes);
  });
  return bytes;
}
