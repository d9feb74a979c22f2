import { addendumFile, addendumSignatureFile } from '@/lib/core/bundle/addendum';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { packBundle } from '@/lib/platform/env/pack-bundle';

/** Every addendum of a round with its signature, as a ZIP file. `undefined` if it has none. */
export async function publishedAddenda({
  id: roundId,
}: Round): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const rows = await db().addendum.findMany({ where: { roundId }, orderBy: { number: 'asc' } });
  const files = rows.flatMap(({ number, text, signature }): [string, Uint8Array][] => [
    [addendumFile(number), Buffer.from(text)],
    [addendumSignatureFile(number), signature],
  ]);
  return files.length > 0 ? packBundle(new Map(files)) : undefined;
}
