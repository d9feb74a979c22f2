// A batch's seed lives in the browser that issued it, so that a failed download can be repeated
// although the server keeps nothing from which the codes could be made.
import { cookies } from 'next/headers';
import type { IssuedBatch } from '@/lib/domain/voters/issue-codes';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';

export const SEED_HOURS = 12;

const nameOf = (batchId: string): string => `evenshare-codes-${batchId}`;

export const batchPath = (slug: string, batchId: string): string =>
  `/admin/rounds/${slug}/voters/codes/${batchId}`;

/** Gives the page from which the batch can be downloaded. */
export async function rememberSeed(slug: string, batch: IssuedBatch): Promise<string> {
  const path = batchPath(slug, batch.id);
  await setPrivateCookie(nameOf(batch.id), batch.seed, path, SEED_HOURS * 60);
  return path;
}

export async function rememberedSeed(batchId: string): Promise<string | undefined> {
  return (await cookies()).get(nameOf(batchId))?.value;
}
