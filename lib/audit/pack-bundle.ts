import { constants, deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';
import type { BundleFiles } from './manifest';

const DEFLATE = 8;

class PackedFile extends ZipPassThrough {
  override compression = DEFLATE;
  // ZIP stores local time, so a local date gives the same bytes in every time zone.
  override mtime = new Date(2000, 0, 1, 12);

  // Trackers are random, so searching them for repeats would take most of the time and gain nothing.
  protected override process(content: Uint8Array, final: boolean): void {
    this.ondata(null, deflateRawSync(content, { strategy: constants.Z_HUFFMAN_ONLY }), final);
  }
}

/** A ZIP file that holds no time and nothing of the machine that made it. */
export function packBundle(files: BundleFiles): Uint8Array<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [name, content] of files) {
    const file = new PackedFile(name);
    zip.add(file);
    file.push(content, true);
  }
  zip.end();
  return new Uint8Array(Buffer.concat(chunks));
}
