import { randomBytes } from 'node:crypto';
import type { Actor } from '@/lib/auth/actor';
import { canonicalJson } from '@/lib/canonical-json';
import type { Transaction } from '@/lib/db/transaction';
import { requireKnownSecret } from '@/lib/installation/check-secret';
import { logAction } from '@/lib/log/log-action';
import type { Round } from '@/lib/models';
import { ok, refuse, type Result } from '@/lib/result';
import { keyedHash, sha256 } from '@/lib/secrets';
import { manageRound } from './manage-round';
import { isFrozen } from './phases';
import { settingsToFreeze } from './settings-to-freeze';

export async function freezeAndOpen(
  tx: Transaction,
  actor: Actor,
  round: Round,
  fileOrder?: readonly string[],
): Promise<Result<Round>> {
  if (isFrozen(round)) return refuse('round-frozen');
  const secretKnown = await requireKnownSecret(tx);
  if (!secretKnown.ok) return secretKnown;
  const settings = await settingsToFreeze(tx, round, fileOrder);
  if (!settings.ok) return settings;

  const frozenSettings = canonicalJson(settings.value);
  const fingerprint = sha256(frozenSettings).toString('hex');
  const secret = randomBytes(32);
  await tx.roundSecret.create({
    data: { roundId: round.id, secret, keyCheck: sha256(keyedHash('ballot-key', secret)) },
  });
  const opened = await tx.round.update({
    where: { id: round.id },
    data: { phase: 'voting', frozenSettings, fingerprint, openedAt: settings.value.openedAt },
  });
  await logAction(tx, actor, 'round.voting-opened', round.id, { fingerprint });
  return ok(opened);
}

/** Freezes the settings, draws the tie order, and starts taking ballots. It cannot be undone. */
export function openVoting(actor: Actor, roundId: string): Promise<Result<Round>> {
  return manageRound(actor, roundId, (tx, round) => freezeAndOpen(tx, actor, round));
}
