import { timingSafeEqual } from 'node:crypto';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { db } from '@/lib/platform/db/client';
import type { Round, Strike } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { keyedHash } from '@/lib/platform/env/secrets';
import { mailAdministrators } from '@/lib/platform/mail/mail-administrators';

const ID_BYTES = 16;
const PROOF_BYTES = 14;

const proofOf = (id: Uint8Array): Buffer => keyedHash('objection', id).subarray(0, PROOF_BYTES);

/** Short enough for an SMS. It needs no session, so it still works once online voting has ended. */
export function objectionPath(slug: string, voterId: string): string {
  const id = Buffer.from(voterId.replaceAll('-', ''), 'hex');
  return `/rounds/${slug}/objection?key=${Buffer.concat([id, proofOf(id)]).toString('base64url')}`;
}

export async function findStrike(round: Round, key: string): Promise<Strike | null> {
  const bytes = Buffer.from(key, 'base64url');
  const [id, proof] = [bytes.subarray(0, ID_BYTES), bytes.subarray(ID_BYTES)];
  if (proof.length !== PROOF_BYTES || !timingSafeEqual(proof, proofOf(id))) return null;
  const voterId = id.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  return db().strike.findFirst({ where: { voterId, voter: { roundId: round.id } } });
}

export async function isStruck(voterId: string): Promise<boolean> {
  return (await db().strike.count({ where: { voterId, restored: false } })) > 0;
}

/** A struck voter may object once, until the seal. */
export async function objectToStrike(
  round: Round,
  key: string,
  objection: string,
): Promise<Result> {
  const strike = await findStrike(round, key);
  if (!strike) return refuse('not-found');
  if (round.phase !== 'voting') return refuse('wrong-phase');
  return transaction(async (tx) => {
    const { count } = await tx.strike.updateMany({
      where: { voterId: strike.voterId, objection: null, restored: false },
      data: { objection },
    });
    if (count === 0) return refuse('conflict');
    await mailAdministrators(tx, round, 'voterObjected', {});
    return ok();
  });
}
