import { randomBytes } from 'node:crypto';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Choice } from '@/lib/core/counting/election';
import { type StoredBallot, toStoredBallot } from '@/lib/core/election/stored-ballot';
import { trackerOf } from '@/lib/core/election/tracker';
import type { ElectionDefinition, ElectionBudget } from '@/lib/domain/ballots/election-definition';
import { isExceededLimit, refuseExceeded } from '@/lib/domain/ballots/exceeded-limit';
import { asksForDistrict, comesWith, isOpenTo } from '@/lib/domain/ballots/open-budgets';
import type { Voter } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

/** A ballot that `checkBallot` has passed. */
export interface PaperBallot {
  readonly voterId: string;
  readonly budget: ElectionBudget;
  readonly choices: readonly Choice[];
  /** The voter was marked off at a ballot box, and their paper is among its anonymous ones. */
  readonly markOnly?: boolean;
}

export type AnonymousPaper = Pick<PaperBallot, 'budget' | 'choices'>;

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
  return (
    isOpenTo(definition, { districtId }, budget) ||
    (districtId === null && asksForDistrict(definition))
  );
}

/** For each voter, the district that these papers choose: of nested ones, the innermost. */
export function districtsOnPaper(
  ballots: readonly Omit<PaperBallot, 'choices'>[],
): Map<string, string | null> {
  const innermost = new Map<string, ElectionBudget>();
  for (const { voterId, budget } of ballots) {
    const earlier = innermost.get(voterId);
    if (!earlier || comesWith(budget, earlier)) innermost.set(voterId, budget);
  }
  return new Map([...innermost].map(([voterId, { districtId }]) => [voterId, districtId]));
}

/** Casts ballots on paper, through the same door as any other. The caller holds the round's lock. */
export async function storePaperBallots(
  tx: Transaction,
  definition: ElectionDefinition,
  key: Buffer,
  ballots: readonly PaperBallot[],
  batchId?: string,
): Promise<Result> {
  const districts = districtsOnPaper(ballots);
  const given = inTrackerOrder(
    ballots.map((ballot) => ({
      ...toRow(definition, ballot),
      batchId,
      markOnly: ballot.markOnly,
      voter: ballot.voterId,
      district: districts.get(ballot.voterId),
    })),
  );
  if (asksForDistrict(definition)) {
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
  if (failed && isExceededLimit(failed.verdict)) return refuseExceeded(definition, failed.verdict);
  return failed ? refuse(REFUSALS.find((code) => code === failed.verdict) ?? 'conflict') : ok();
}

/** Call it after storing the marks of the box's voters, which checks that paper is still taken. */
export async function storeAnonymousPapers(
  tx: Transaction,
  definition: ElectionDefinition,
  papers: readonly AnonymousPaper[],
  batchId: string,
): Promise<void> {
  const given = inTrackerOrder(papers.map((paper) => toRow(definition, paper)));
  await tx.$executeRaw`
    INSERT INTO "OpenBallot" ("budgetId", "voterTag", "onPaper", tracker, vote, points, "batchId")
    SELECT "budgetId", sha256(uuid_send(gen_random_uuid())), true, tracker, vote, points, ${batchId}::uuid
    FROM json_populate_recordset(NULL::"OpenBallot", ${given}::json)`;
}

type Row = StoredBallot & { readonly budgetId: string; readonly tracker: string };

function toRow({ fingerprint }: ElectionDefinition, { budget, choices }: AnonymousPaper): Row {
  const stored = toStoredBallot(budget.ballotType, choices);
  const tracker = trackerOf(fingerprint, budget.id, stored, randomBytes(16).toString('hex'));
  return { ...stored, budgetId: budget.rowId, tracker };
}

/** As JSON, in an order that says nothing of the spreadsheet's. */
function inTrackerOrder(rows: readonly Row[]): string {
  return JSON.stringify(rows.toSorted((a, b) => (a.tracker < b.tracker ? -1 : 1)));
}
