import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { BundleFiles } from '@/lib/core/bundle/manifest';
import { withoutWrapping } from '@/lib/core/bundle/unpack-bundle';
import { FILE_LIMITS, megabytes } from '@/lib/core/formats/limits';
import { readInput } from './election-file';

/** From an address, a ZIP file, standard input, or the folder that a browser unpacked it into. */
export async function loadBundle(
  source: string,
): Promise<{ bundle: Uint8Array | BundleFiles; sha256?: string }> {
  if (!isAddress(source) && statSync(source, { throwIfNoEntry: false })?.isDirectory()) {
    const entries = readdirSync(source, { withFileTypes: true }).filter((entry) => entry.isFile());
    return {
      bundle: withoutWrapping(entries.map(({ name }) => [name, readInput(join(source, name))])),
    };
  }
  const bundle = isAddress(source) ? await fetchZip(source) : readInput(source);
  if (!bundle) throw new Error(`Cannot fetch ${source}: it was not found; is the round published?`);
  return { bundle, sha256: createHash('sha256').update(bundle).digest('hex') };
}

/** The addenda that the server of a bundle has for it, if it came from one. */
export async function addendaBeside(source: string): Promise<Uint8Array | undefined> {
  const url = isAddress(source) && bundleUrl(source);
  if (!url || !/\/api\/v1\/rounds\/[^/]+\/audit\.zip$/.test(url.pathname)) return undefined;
  return fetchZip(new URL('addenda.zip', url).href);
}

const isAddress = (source: string): boolean => /^https?:\/\//i.test(source);

/** The address of a round's page stands for its bundle. */
function bundleUrl(address: string): URL {
  const url = new URL(address);
  url.pathname = url.pathname.replace(/^\/rounds\/([^/]+)(\/.*)?$/, '/api/v1/rounds/$1/audit.zip');
  return url;
}

async function fetchZip(address: string): Promise<Uint8Array | undefined> {
  try {
    const response = await fetch(bundleUrl(address));
    if (response.status === 404) return undefined;
    if (!response.ok) throw new Error(`the server answered ${response.status}`);

    const chunks = [];
    const reader = response.body!.getReader();
    for (let size = 0, chunk; (chunk = (await reader.read()).value); chunks.push(chunk)) {
      if ((size += chunk.length) <= FILE_LIMITS.unpackedBytes) continue;
      await reader.cancel();
      throw new Error(`it has more than ${megabytes(FILE_LIMITS.unpackedBytes)}`);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    throw new Error(`Cannot fetch ${address}: ${message || code}`, { cause: error });
  }
}
