import { randomBytes } from 'node:crypto';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Choice } from '@/lib/core/counting/election';
import { toStoredBallot } from '@/lib/core/election/stored-ballot';
import { trackerOf } from '@/lib/core/election/tracker';
import type { ElectionDefinition, ElectionBudget } from '@/lib/domain/ballots/election-definition';
import type { Voter } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

/** A ballot that `checkBallot` has passed. */
export interface PaperBallot {
  readonly voterId: string;
  readonly budget: ElectionBudget;
  readonly choices: readonly Choice[];
}

const REFUSALS = [
  'voting-not-open',
  'wrong-server-secret',
  'not-your-district',
  'paper-ballot-final',
  'voter-struck',
  'outside-age-range',
] as const;

/** Where voters choose their district, handing in its ballot paper is that choice. */
export function mayVoteOn(
  definition: ElectionDefinition,
  { districtId }: Pick<Voter, 'districtId'>,
  budget: ElectionBudget,
): boolean {
  if (budget.districtId === null || budget.districtId === districtId) return true;
  return districtId === null && definition.settings.access.districtChoice;
}

/** Casts ballots on paper, through the same door as any other. The caller holds the round's lock. */
export async function storePaperBallots(
  tx: Transaction,
  definition: ElectionDefinition,
  key: Buffer,
  ballots: readonly PaperBallot[],
  batchId?: string,
): Promise<Result> {
  const rows = ballots.map(({ voterId, budget, choices }) => {
    const stored = toStoredBallot(budget.ballotType, choices);
    const tracker = trackerOf(
      definition.fingerprint,
      budget.id,
      stored,
      randomBytes(16).toString('hex'),
    );
    return {
      ...stored,
      tracker,
      batchId,
      voter: voterId,
      budgetId: budget.rowId,
      district: budget.districtId,
    };
  });
  // In tracker order, so that the table's order says nothing of the spreadsheet's.
  const given = JSON.stringify(rows.sort((a, b) => (a.tracker < b.tracker ? -1 : 1)));
  if (definition.settings.access.districtChoice) {
    await tx.$executeRaw`
      UPDATE "Voter" v SET "districtId" = g.district, "districtChosen" = true
      FROM json_to_recordset(${given}::json) AS g (voter uuid, district uuid)
      WHERE v.id = g.voter AND v."districtId" IS NULL AND g.district IS NOT NULL`;
  }
  const verdicts = await tx.$queryRaw<{ verdict: string }[]>`
    SELECT cast_ballots(
      ${definition.roundId}::uuid, ${definition.fingerprint}, ${definition.amendments}::int, ${key}::bytea,
      (ballot->>'voter')::uuid, NULL, NULL, true, jsonb_agg(ballot)
    ) AS verdict
    FROM jsonb_array_elements(${given}::jsonb) AS ballot
    GROUP BY ballot->>'voter' ORDER BY min(ballot->>'tracker')`;
  const failed = verdicts.find(({ verdict }) => verdict !== 'cast');
  return failed ? refuse(REFUSALS.find((code) => code === failed.verdict) ?? 'conflict') : ok();
}
