import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { storeBundle } from '@/lib/domain/results/store-bundle';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import type { Actor } from '@/lib/platform/access/actor';
import { requireKnownSecret } from '@/lib/platform/db/check-secret';
import { logAction } from '@/lib/platform/log/log-action';

/** Makes the result and the ballots public, for good. Publishing again changes nothing. */
export function publishRound(actor: Actor, roundId: string): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (round.phase === 'published') return ok();
    if (round.phase !== 'counted') return refuse('not-counted');
    const secretKnown = await requireKnownSecret(tx);
    if (!secretKnown.ok) return secretKnown;

    const results = await tx.budgetResult.findMany({ where: { budget: { roundId } } });
    const funded = results.flatMap(
      ({ record }) => (JSON.parse(record) as { funded: string[] }).funded,
    );
    await tx.project.updateMany({
      where: { roundId, publicId: { in: funded } },
      data: { delivery: 'planned' },
    });
    const published = await tx.round.update({
      where: { id: roundId },
      data: { phase: 'published', publishedAt: new Date() },
    });
    await logAction(tx, actor, 'round.published', roundId);
    await storeBundle(tx, published);
    return ok();
  });
}
