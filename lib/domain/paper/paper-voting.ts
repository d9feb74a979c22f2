import { ok, refuse, type Result } from '@/lib/core/basics/result';
import {
  ballotKey,
  loadElectionDefinition,
  type ElectionDefinition,
} from '@/lib/domain/ballots/election-definition';
import { takesPaper } from '@/lib/domain/rounds/phases';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { sha256 } from '@/lib/platform/env/secrets';

export interface PaperVoting {
  readonly definition: ElectionDefinition;
  readonly key: Buffer;
}

/** The ballot box and its key, while it takes paper. */
export async function loadPaperVoting(round: Round): Promise<Result<PaperVoting>> {
  const [definition, key, stored] = await Promise.all([
    loadElectionDefinition(round),
    ballotKey(round.id),
    db().roundSecret.findUnique({ where: { roundId: round.id }, select: { keyCheck: true } }),
  ]);
  if (!definition || !key || !stored || !takesPaper(round)) return refuse('voting-not-open');
  return sha256(key).equals(stored.keyCheck)
    ? ok({ definition, key })
    : refuse('wrong-server-secret');
}
