import { unzipSync } from 'fflate';
import { FILE_LIMITS, megabytes } from '@/lib/formats/limits';
import { Unverifiable } from './findings';
import { type BundleFiles, MANIFEST_FILE } from './manifest';

/** What file managers add to a folder. */
const CLUTTER = /(^|\/)(__MACOSX\/.*|\.DS_Store|Thumbs\.db|desktop\.ini)$|\/$/;

export function unpackBundle(
  zip: Uint8Array,
  wanted = (_name: string): boolean => true,
): BundleFiles {
  const seen = new Set<string>();
  let unpacked = 0;
  try {
    const files = unzipSync(zip, {
      filter({ name, originalSize }) {
        // Two programs could each show a different one of the two.
        if (seen.has(name)) throw new Unverifiable({ code: 'file-twice', file: name });
        seen.add(name);
        if ((unpacked += originalSize) > FILE_LIMITS.unpackedBytes) {
          throw new Unverifiable({
            code: 'too-large',
            limit: megabytes(FILE_LIMITS.unpackedBytes),
          });
        }
        return wanted(name);
      },
    });
    return withoutWrapping(Object.entries(files));
  } catch (error) {
    throw error instanceof Unverifiable ? error : new Unverifiable({ code: 'not-a-zip' });
  }
}

/** A bundle that was unpacked and packed again often lies in a folder. */
export function withoutWrapping(entries: readonly (readonly [string, Uint8Array])[]): BundleFiles {
  const files = entries.filter(([name]) => !CLUTTER.test(name));
  const folder = files
    .find(([name]) => name.endsWith(`/${MANIFEST_FILE}`))?.[0]
    .slice(0, -MANIFEST_FILE.length);
  const isWrapped = folder && files.every(([name]) => name.startsWith(folder));
  return new Map(
    files.map(([name, bytes]) => [isWrapped ? name.slice(folder.length) : name, bytes]),
  );
}
