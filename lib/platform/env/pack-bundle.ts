import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';
import type { BundleFiles } from '@/lib/core/bundle/manifest';

const DEFLATE = 8;
// Trackers are random, so searching them for repeats would take most of the time and gain nothing.
const PACKING = { strategy: constants.Z_HUFFMAN_ONLY, chunkSize: 2 ** 22 };

/** A ZIP file that holds no time and nothing of the machine that made it. */
export async function packBundle(files: BundleFiles): Promise<Uint8Array<ArrayBuffer>> {
  const packed = await Promise.all(
    [...files.values()].map((one) => promisify(deflateRaw)(one, PACKING)),
  );
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  [...files].forEach(([filename, content], at) => {
    const file: ZipInputFile = {
      filename,
      size: content.length,
      crc: crc32(content),
      compression: DEFLATE,
      // ZIP stores local time, so a local date gives the same bytes in every time zone.
      mtime: new Date(2000, 0, 1, 12),
    };
    zip.add(file);
    file.ondata!(null, packed[at], true);
  });
  zip.end();
  return new Uint8Array(Buffer.concat(chunks));
}
