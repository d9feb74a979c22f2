import type { Actor } from '@/lib/auth/actor';
import type { Transaction } from '@/lib/db/transaction';
import { changedNames } from '@/lib/log/changed-names';
import { logAction } from '@/lib/log/log-action';
import type { Round } from '@/lib/models';
import { ok, refuse, refuseField, type Result } from '@/lib/result';
import { isCommittee } from './committee';
import { RESERVED_SLUG, SLUG_TAKEN, type RoundSettings } from './create-round';
import { findRound } from './find-round';
import { manageRound } from './manage-round';
import { isFrozen } from './phases';

/** Changes a round's settings. Once voting has opened, only its introduction can change. */
export async function updateRound(
  actor: Actor,
  roundId: string,
  settings: Partial<RoundSettings>,
): Promise<Result<Round>> {
  const { slug } = settings;
  const renames = slug !== undefined && (await findRound(slug))?.id !== roundId;
  return manageRound(actor, roundId, (tx, round) => changeSettings(tx, actor, round, settings), {
    lockingRoll: renames,
  });
}

async function changeSettings(
  tx: Transaction,
  actor: Actor,
  round: Round,
  settings: Partial<RoundSettings>,
): Promise<Result<Round>> {
  const changed = changedNames(round, settings);
  if (changed.length === 0) return ok(round);
  if (isFrozen(round) && changed.some((name) => name !== 'description')) {
    return refuse('round-frozen');
  }
  const { slug = round.slug, currency = round.currency } = settings;
  if (isCommittee({ currency }) !== isCommittee(round)) return refuseField('currency', 'currency');
  if (slug !== round.slug) {
    // Residents may hold links to a round that has been public.
    if (round.phase !== 'draft') return refuse('wrong-phase');
    if (slug === RESERVED_SLUG || (await tx.round.count({ where: { slug } }))) return SLUG_TAKEN;
  }
  const updated = await tx.round.update({ where: { id: round.id }, data: settings });
  await logAction(tx, actor, 'round.changed', round.id, { changed });
  return ok(updated);
}
