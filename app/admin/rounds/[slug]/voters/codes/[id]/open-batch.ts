import { findRound } from '@/lib/domain/rounds/find-round';
import { findCodeBatch } from '@/lib/domain/voters/code-batches';
import type { CodeBatch, Round } from '@/lib/platform/db/models';
import { rememberedSeed } from '@/lib/web/actions/batch-seed';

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
