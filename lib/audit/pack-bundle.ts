import { zipSync } from 'fflate';
import type { BundleFiles } from './manifest';

/** A ZIP file that holds no time and nothing of the machine that made it. */
export function packBundle(files: BundleFiles): Uint8Array<ArrayBuffer> {
  // ZIP stores local time, so a local date gives the same bytes in every time zone.
  const options = { level: 1, mtime: new Date(2000, 0, 1, 12) } as const;
  return zipSync(Object.fromEntries(files), options) as Uint8Array<ArrayBuffer>;
}
