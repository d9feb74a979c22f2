import { createElection, type Choice, type Election } from '@/lib/counting';
import { pool } from '@/lib/db/client';
import type { BoxBudget } from './ballot-box';
import { choicesOf, type StoredBallot } from './stored-ballot';

export interface SealedElection {
  readonly election: Election;
  /** One for each ballot, in the same order. */
  readonly trackers: readonly string[];
}

/** A closed budget's ballots in tracker order, without their marks for withdrawn projects. */
export async function sealedElection(budget: BoxBudget): Promise<SealedElection> {
  const { rows } = await pool().query<StoredBallot & { tracker: string }>(
    'SELECT tracker, vote, points FROM "SealedBallot" WHERE "budgetId" = $1 ORDER BY tracker',
    [budget.rowId],
  );
  function* ballots(): Generator<Choice[]> {
    for (const row of rows) {
      yield choicesOf(row).filter(({ project }) => !budget.withdrawn.includes(project));
    }
  }
  const { amount, ballotType, projects } = budget;
  return {
    election: createElection({ budget: amount, ballotType, projects, ballots: ballots() }),
    trackers: rows.map(({ tracker }) => tracker),
  };
}
