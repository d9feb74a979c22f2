import type { Refusal } from '@/lib/core/basics/result';
import { isOfAge } from '@/lib/core/election/identification';
import { checkBallot } from '@/lib/core/election/check-ballot';
import { asksForDistrict } from '@/lib/domain/ballots/open-budgets';
import { readInWorker, type WholeTable } from '@/lib/domain/imports/read-in-worker';
import { type ImportReport, type Problem, reportOn } from '@/lib/domain/imports/report';
import { votersKnownAs } from '@/lib/domain/voters/find-voters';
import { db } from '@/lib/platform/db/client';
import type { Voter } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import type { PaperVoting } from './paper-voting';
import { BATCH_LAYOUT, paperReader } from './read-batch-row';
import { districtsOnPaper, mayVoteOn, type PaperBallot } from './store-paper-ballots';
import { votersOverLimit } from './voters-over-limit';

interface BatchPlan {
  /** Its sample has every row, for the second person to compare with the papers. */
  readonly report: ImportReport;
  readonly ballots: readonly PaperBallot[];
}

/** What confirming the batch would do. Worked out each time, as it may not be stored in the clear. */
export async function planBatch(
  paperVoting: PaperVoting,
  importId: string,
  tx: Transaction = db(),
): Promise<BatchPlan> {
  const { key } = paperVoting;
  const table = await readInWorker(tx, importId, { kind: 'paper', layout: BATCH_LAYOUT, key });
  return 'report' in table ? { ...table, ballots: [] } : plan(tx, paperVoting, table);
}

async function plan(
  tx: Transaction,
  { definition, key }: PaperVoting,
  table: WholeTable<keyof typeof BATCH_LAYOUT.headings>,
): Promise<BatchPlan> {
  const { rows } = table;
  const voters = await votersKnownAs(
    definition.roundId,
    rows.map((row) => row.id('voter')),
    tx,
  );
  const struck = await struckAmong(tx, [...voters.values()]);
  const readPaper = paperReader(definition.budgets);
  const firstRows = new Map<string, number>();
  const refusals = new Map<number, Refusal>();

  const read = rows.flatMap((row) => {
    const voter = voters.get(row.text('voter'));
    if (!voter) row.report('voter', row.peek('voter') ? 'unknown-voter' : 'empty');
    else if (struck.has(voter.id)) row.report('voter', 'voter-struck');
    else if (!isOfAge(definition.settings.access.ages, voter.birthDate)) {
      row.report('voter', 'outside-age-range');
    }
    const paper = readPaper(row);
    if (!voter || !paper) return [];
    const { budget } = paper;

    const earlier = firstRows.get(voter.id + budget.rowId);
    if (earlier) row.report('voter', 'repeated-ballot', String(earlier));
    else firstRows.set(voter.id + budget.rowId, row.number);

    const checked = checkBallot(budget, paper.choices, definition.settings.currency);
    if (checked.ok)
      return [{ row, voter, ballot: { voterId: voter.id, budget, choices: checked.value } }];
    row.report('vote', 'invalid-ballot');
    refusals.set(row.number, checked.error);
    return [];
  });

  const earlier = await earlierBallots(
    tx,
    key,
    read.map(({ ballot }) => ballot),
  );
  const ballots = read.filter((_, at) => earlier[at] !== 'paper').map(({ ballot }) => ballot);
  const districts = districtsOnPaper(asksForDistrict(definition) ? ballots : []);
  const overLimit = await votersOverLimit(tx, { definition, key }, ballots);
  for (const { row, voter, ballot } of read) {
    const districtId = voter.districtId ?? districts.get(voter.id) ?? null;
    if (!mayVoteOn(definition, { districtId }, ballot.budget)) {
      row.report('voter', 'other-district', ballot.budget.name);
    } else if (overLimit.has(voter.id)) {
      row.report('vote', 'invalid-ballot');
      refusals.set(row.number, overLimit.get(voter.id)!);
    }
  }
  const sample = read.map(({ row, voter, ballot }, at) => [
    String(row.number),
    [voter.name, voter.externalId ?? voter.email].filter(Boolean).join(', ') ||
      `…${row.peek('voter').slice(-4)}`,
    ballot.budget.name,
    ballot.choices
      .map(({ project, points }) => (points ? `${project}:${points}` : project))
      .join(' '),
    earlier[at],
  ]);
  const problems: Problem[] = rows.flatMap((row) =>
    row.problems.map((problem) =>
      problem.code === 'invalid-ballot'
        ? { ...problem, refusal: refusals.get(row.number) }
        : problem,
    ),
  );
  const count = (cast: Earlier): number => earlier.filter((found) => found === cast).length;
  const counts = { added: count('no'), updated: count('online'), unchanged: count('paper') };
  return {
    report: reportOn(table, problems, { ...counts, sample }),
    ballots,
  };
}

async function struckAmong(tx: Transaction, voters: readonly Voter[]): Promise<Set<string>> {
  const where = { voterId: { in: voters.map(({ id }) => id) }, restored: false };
  return new Set((await tx.strike.findMany({ where })).map(({ voterId }) => voterId));
}

type Earlier = 'no' | 'online' | 'paper';

/** Only how each voter has voted. Comparing choices would let a clerk test guesses at a vote. */
async function earlierBallots(
  tx: Transaction,
  key: Buffer,
  ballots: readonly PaperBallot[],
): Promise<Earlier[]> {
  const given = ballots.map(({ voterId, budget }, at) => ({
    at,
    voter: voterId,
    budget: budget.rowId,
  }));
  const rows = await tx.$queryRaw<{ onPaper: boolean | null }[]>`
    SELECT bool_or(o."onPaper") AS "onPaper"
    FROM json_to_recordset(${JSON.stringify(given)}::json) AS g (at int, voter uuid, budget uuid)
    LEFT JOIN "OpenBallot" o
      ON o."budgetId" = g.budget AND o."voterTag" = voter_tag(${key}::bytea, g.budget, g.voter)
        AND NOT o.voided
    GROUP BY g.at ORDER BY g.at`;
  return rows.map(({ onPaper }) => (onPaper === null ? 'no' : onPaper ? 'paper' : 'online'));
}
