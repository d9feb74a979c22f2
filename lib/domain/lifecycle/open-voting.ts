import { randomBytes } from 'node:crypto';
import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { requireKnownSecret } from '@/lib/platform/db/check-secret';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { keyedHash, sha256 } from '@/lib/platform/env/secrets';
import { logAction } from '@/lib/platform/log/log-action';
import { type FromFiles, settingsToFreeze } from './settings-to-freeze';

export async function freezeAndOpen(
  tx: Transaction,
  actor: Actor,
  round: Round,
  fromFiles?: FromFiles,
): Promise<Result<Round>> {
  if (isFrozen(round)) return refuse('round-frozen');
  const secretKnown = await requireKnownSecret(tx);
  if (!secretKnown.ok) return secretKnown;
  const settings = await settingsToFreeze(tx, round, fromFiles);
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
