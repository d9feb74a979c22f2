import { randomUUID } from 'node:crypto';
import type { Election } from '@/lib/core/counting/election';
import { choicesAt, toStoredBallot } from '@/lib/core/election/stored-ballot';
import { trackerOf } from '@/lib/core/election/tracker';
import type { Budget } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

const BALLOTS_PER_STATEMENT = 20_000;

/**
 * Adds ballots that were cast elsewhere and belong to no voter here. The city has accepted them
 * already, so they are not held to the limits again.
 */
export async function importBallots(
  tx: Transaction,
  fingerprint: string,
  budget: Budget,
  election: Election,
): Promise<number> {
  const total = election.ballots.starts.length - 1;
  for (let first = 0; first < total; first += BALLOTS_PER_STATEMENT) {
    const length = Math.min(BALLOTS_PER_STATEMENT, total - first);
    const rows = Array.from({ length }, (_, at) => {
      const ballot = toStoredBallot(election.ballotType, choicesAt(election, first + at));
      return { ...ballot, tracker: trackerOf(fingerprint, budget.publicId, ballot, randomUUID()) };
    });
    await tx.$executeRaw`
      INSERT INTO "OpenBallot" ("budgetId", "voterTag", tracker, vote, points)
      SELECT ${budget.id}::uuid, sha256(uuid_send(gen_random_uuid())), tracker, vote, points
      FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given (tracker text, vote text, points text)`;
  }
  return total;
}
