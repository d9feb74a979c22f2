import { ballotsFile } from '@/lib/core/bundle/manifest';
import { unpackBundle } from '@/lib/core/bundle/unpack-bundle';
import { db, pool } from '@/lib/platform/db/client';
import type { AuditBundle, Round } from '@/lib/platform/db/models';

type BundleFacts = Pick<AuditBundle, 'sha256' | 'publicKey' | 'size'>;
type Bytes = Uint8Array<ArrayBuffer>;

const BYTES_PER_PART = 2 ** 24;
const REMEMBERED_FILES = 4;
// On the day of the results, everybody asks for the same few megabytes.
const remembered = new Map<string, Promise<Bytes | undefined>>();

/** `null` until the round is published. */
export function bundleFacts({ id: roundId }: Round): Promise<BundleFacts | null> {
  const select = { sha256: true, publicKey: true, size: true };
  return db().auditBundle.findUnique({ where: { roundId }, select });
}

export async function publishedBundle(round: Round): Promise<Bytes | undefined> {
  if (round.phase !== 'published') return undefined;
  return remember(round.id, async () => {
    // Bytes arrive as hexadecimal text, and a string holds less than the largest cities' bundles.
    const { rows } = await pool().query<{ part: Bytes }>(
      `SELECT substring(zip FROM start FOR $2::int) AS part
       FROM "AuditBundle", generate_series(1, size, $2) start WHERE "roundId" = $1 ORDER BY start`,
      [round.id, BYTES_PER_PART],
    );
    return rows.length > 0 ? Buffer.concat(rows.map(({ part }) => part)) : undefined;
  });
}

/** One budget's Pabulib file, byte for byte as in the bundle. */
export function publishedBallots(round: Round, budget: string): Promise<Bytes | undefined> {
  return publishedFile(round, ballotsFile(budget));
}

export async function publishedFile(round: Round, file: string): Promise<Bytes | undefined> {
  const zip = await publishedBundle(round);
  const unpack = async () => zip && (unpackBundle(zip, (name) => name === file).get(file) as Bytes);
  return zip && remember(`${round.id}/${file}`, unpack);
}

async function remember(
  key: string,
  load: () => Promise<Bytes | undefined>,
): Promise<Bytes | undefined> {
  const loading = remembered.get(key) ?? load();
  remembered.delete(key);
  remembered.set(key, loading);
  let bytes;
  try {
    return (bytes = await loading);
  } finally {
    if (!bytes) remembered.delete(key);
    if (remembered.size > REMEMBERED_FILES) remembered.delete([...remembered.keys()][0]);
  }
}
