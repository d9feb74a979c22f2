import type { CodeBatch, Round } from '@/lib/models';
import { findRound } from '@/lib/rounds/find-round';
import { rememberedSeed } from '@/lib/voters/batch-seed';
import { findCodeBatch } from '@/lib/voters/code-batches';

export interface BatchParams {
  slug: string;
  id: string;
}

/** The batch, if this browser can still make its codes. */
export async function openBatch({
  slug,
  id,
}: BatchParams): Promise<{ round: Round; batch: CodeBatch; seed: string } | undefined> {
  const round = await findRound(slug);
  const batch = round && (await findCodeBatch(round.id, id));
  const seed = await rememberedSeed(id);
  return round && batch && seed ? { round, batch, seed } : undefined;
}
