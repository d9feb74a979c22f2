// What batches of named papers and ballot boxes have in common.
import type { Refusal } from '@/lib/core/basics/result';
import { checkBallot } from '@/lib/core/election/check-ballot';
import { isOfAge } from '@/lib/core/election/identification';
import type { ElectionBudget } from '@/lib/domain/ballots/election-definition';
import { asksForDistrict } from '@/lib/domain/ballots/open-budgets';
import type { ImportReport, Problem } from '@/lib/domain/imports/report';
import { votersKnownAs } from '@/lib/domain/voters/find-voters';
import type { Voter } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import type { PaperVoting } from './paper-voting';
import type { Row } from './read-batch-row';
import {
  type AnonymousPaper,
  districtsOnPaper,
  mayVoteOn,
  type PaperBallot,
} from './store-paper-ballots';
import { votersOverLimit } from './voters-over-limit';

export interface PlannedRows {
  readonly outcome: Partial<ImportReport>;
  readonly ballots: readonly PaperBallot[];
  readonly anonymous?: readonly AnonymousPaper[];
}

export interface VoterRow {
  readonly row: Row;
  readonly voter: Voter;
  readonly ballot: PaperBallot;
}

/** Each notes on the row what is wrong with it. */
export interface RowChecks {
  voterIn(row: Row): Voter | undefined;
  onlyOnce(row: Row, voter: Voter, budget: ElectionBudget): void;
  /** That each voter may vote on the budget, and stays within the limits once `added` is stored. */
  admit(read: readonly VoterRow[], added: readonly PaperBallot[]): Promise<void>;
  validPaper(row: Row, paper: AnonymousPaper): AnonymousPaper | undefined;
  problems(): Problem[];
}

export async function rowChecks(
  tx: Transaction,
  paperVoting: PaperVoting,
  rows: readonly Row[],
): Promise<RowChecks> {
  const { definition } = paperVoting;
  const named = rows.map((row) => row.id('voter')).filter(Boolean);
  const voters = await votersKnownAs(definition.roundId, named, tx);
  const strikes = await tx.strike.findMany({
    where: { voterId: { in: [...voters.values()].map(({ id }) => id) }, restored: false },
  });
  const struck = new Set(strikes.map(({ voterId }) => voterId));
  const firstRows = new Map<string, number>();
  const refusals = new Map<number, Refusal>();

  return {
    voterIn(row) {
      const voter = voters.get(row.text('voter'));
      if (!voter) row.report('voter', row.peek('voter') ? 'unknown-voter' : 'empty');
      else if (struck.has(voter.id)) row.report('voter', 'voter-struck');
      else if (!isOfAge(definition.settings.access.ages, voter.birthDate)) {
        row.report('voter', 'outside-age-range');
      }
      return voter;
    },
    async admit(read, added) {
      const districts = districtsOnPaper(asksForDistrict(definition) ? added : []);
      const overLimit = await votersOverLimit(tx, paperVoting, added);
      for (const { row, voter, ballot } of read) {
        const districtId = voter.districtId ?? districts.get(voter.id) ?? null;
        if (!mayVoteOn(definition, { districtId }, ballot.budget)) {
          row.report('voter', 'other-district', ballot.budget.name);
        } else if (overLimit.has(voter.id)) {
          row.report('vote', 'invalid-ballot');
          refusals.set(row.number, overLimit.get(voter.id)!);
        }
      }
    },
    onlyOnce(row, voter, budget) {
      const earlier = firstRows.get(voter.id + budget.rowId);
      if (earlier) row.report('voter', 'repeated-ballot', String(earlier));
      else firstRows.set(voter.id + budget.rowId, row.number);
    },
    validPaper(row, { budget, choices }) {
      const checked = checkBallot(budget, choices, definition.settings.currency);
      if (checked.ok) return { budget, choices: checked.value };
      row.report('vote', 'invalid-ballot');
      refusals.set(row.number, checked.error);
    },
    problems: () =>
      rows.flatMap((row) =>
        row.problems.map((problem) =>
          problem.code === 'invalid-ballot'
            ? { ...problem, refusal: refusals.get(row.number) }
            : problem,
        ),
      ),
  };
}

/** A row as it was understood: its number, voter, budget and vote. */
export function sampleOf(row: Row, { budget, choices }: AnonymousPaper, voter?: Voter): string[] {
  const known = [voter?.name, voter?.externalId ?? voter?.email].filter(Boolean).join(', ');
  return [
    String(row.number),
    voter ? known || `…${row.peek('voter').slice(-4)}` : '',
    budget.name,
    choices.map(({ project, points }) => (points ? `${project}:${points}` : project)).join(' '),
  ];
}
