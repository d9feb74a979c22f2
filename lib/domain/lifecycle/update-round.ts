import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { unitOfCurrency } from '@/lib/core/election/round-kind';
import { findRound } from '@/lib/domain/rounds/find-round';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { changedNames } from '@/lib/platform/log/changed-names';
import { logAction } from '@/lib/platform/log/log-action';
import { RESERVED_SLUG, SLUG_TAKEN, type RoundSettings } from './create-round';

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
  const changed = changedNames<object>(round, settings);
  if (changed.length === 0) return ok(round);
  if (isFrozen(round) && changed.some((name) => name !== 'description')) {
    return refuse('round-frozen');
  }
  const { slug = round.slug, kind = round.kind, currency = round.currency } = settings;
  const suitsKind = unitOfCurrency(currency).kind === kind;
  if (kind !== round.kind || !suitsKind) return refuseField('currency', 'currency');
  if (slug !== round.slug) {
    // Residents may hold links to a round that has been public.
    if (round.phase !== 'draft') return refuse('wrong-phase');
    if (slug === RESERVED_SLUG || (await tx.round.count({ where: { slug } }))) return SLUG_TAKEN;
  }
  const updated = await tx.round.update({ where: { id: round.id }, data: settings });
  await logAction(tx, actor, 'round.changed', round.id, { changed });
  return ok(updated);
}
