import type { Actor } from '@/lib/auth/actor';
import { changedNames } from '@/lib/log/changed-names';
import { logAction } from '@/lib/log/log-action';
import type { Round } from '@/lib/models';
import { ok, refuse, refuseField, type Result } from '@/lib/result';
import { isCommittee } from './committee';
import { RESERVED_SLUG, SLUG_TAKEN, type RoundSettings } from './create-round';
import { manageRound } from './manage-round';
import { isFrozen } from './phases';

/** Changes a round's settings. Once voting has opened, only its introduction can change. */
export function updateRound(
  actor: Actor,
  roundId: string,
  settings: Partial<RoundSettings>,
): Promise<Result<Round>> {
  return manageRound(actor, roundId, async (tx, round) => {
    const changed = changedNames(round, settings);
    if (changed.length === 0) return ok(round);
    if (isFrozen(round) && changed.some((name) => name !== 'description')) {
      return refuse('round-frozen');
    }
    const { slug = round.slug, currency = round.currency } = settings;
    if (isCommittee({ currency }) !== isCommittee(round))
      return refuseField('currency', 'currency');
    if (slug !== round.slug) {
      // Residents may hold links to a round that has been public.
      if (round.phase !== 'draft') return refuse('wrong-phase');
      if (slug === RESERVED_SLUG || (await tx.round.count({ where: { slug } }))) return SLUG_TAKEN;
    }
    const updated = await tx.round.update({ where: { id: roundId }, data: settings });
    await logAction(tx, actor, 'round.changed', roundId, { changed });
    return ok(updated);
  });
}
