import { ballotKey, loadBallotBox, type BallotBox } from '@/lib/ballots/ballot-box';
import { db } from '@/lib/db/client';
import type { Round } from '@/lib/models';
import { ok, refuse, type Result } from '@/lib/result';
import { takesBallots } from '@/lib/rounds/phases';
import { sha256 } from '@/lib/secrets';

export interface PaperBox {
  readonly box: BallotBox;
  readonly key: Buffer;
}

/** The ballot box and its key, while it takes ballots. */
export async function openPaperBox(round: Round): Promise<Result<PaperBox>> {
  const [box, key, stored] = await Promise.all([
    loadBallotBox(round),
    ballotKey(round.id),
    db().roundSecret.findUnique({ where: { roundId: round.id }, select: { keyCheck: true } }),
  ]);
  if (!box || !key || !stored || !takesBallots(round)) return refuse('voting-not-open');
  return sha256(key).equals(stored.keyCheck) ? ok({ box, key }) : refuse('wrong-server-secret');
}
