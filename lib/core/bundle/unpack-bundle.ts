import { FileError } from '@/lib/core/formats/file-error';
import { FILE_LIMITS, megabytes } from '@/lib/core/formats/limits';
import { listZip, unpack } from '@/lib/core/formats/zip';
import { addendumFile } from './addendum';
import { Unverifiable } from './findings';
import { type BundleFiles, MANIFEST_FILE } from './manifest';

/** What file managers add to a folder. */
const CLUTTER = /(^|\/)(__MACOSX\/.*|\.DS_Store|Thumbs\.db|desktop\.ini)$|\/$/;

export function unpackBundle(
  zip: Uint8Array,
  wanted = (_name: string): boolean => true,
): BundleFiles {
  try {
    const entries = listZip(zip);
    const seen = new Set<string>();
    for (const { name } of entries) {
      // Two programs could each show a different one of the two.
      if (seen.has(name)) throw new Unverifiable({ code: 'file-twice', file: name });
      seen.add(name);
    }
    return withoutWrapping(
      entries.filter(({ name }) => wanted(name)).map((entry) => [entry.name, unpack(entry)]),
    );
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const limit = megabytes(FILE_LIMITS.unpackedBytes);
    throw new Unverifiable(
      error.code === 'too-large' ? { code: 'too-large', limit } : { code: 'not-a-zip' },
    );
  }
}

/** A bundle that was unpacked and packed again often lies in a folder. */
export function withoutWrapping(entries: readonly (readonly [string, Uint8Array])[]): BundleFiles {
  const files = entries.filter(([name]) => !CLUTTER.test(name));
  const folder = files
    .find(([name]) =>
      [MANIFEST_FILE, addendumFile(1)].some((first) => name.endsWith(`/${first}`)),
    )?.[0]
    .replace(/[^/]*$/, '');
  const isWrapped = folder && files.every(([name]) => name.startsWith(folder));
  return new Map(
    files.map(([name, bytes]) => [isWrapped ? name.slice(folder.length) : name, bytes]),
  );
}
