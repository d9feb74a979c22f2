import { createElection } from '@/lib/counting/create-election';
import type { Choice, Election } from '@/lib/counting/election';
import { pool } from '@/lib/db/pool';
import type { BoxBudget } from './ballot-box';
import { choicesOf, type StoredBallot } from './stored-ballot';

export interface SealedElection {
  readonly election: Election;
  /** What each ballot is published under: its tracker, or else a running number. */
  readonly voterIds: readonly string[];
  /** In ascending order. */
  readonly trackers: readonly string[];
}

/**
 * A closed budget's ballots, without their marks for withdrawn projects. They come in tracker
 * order, unless that would undo the separation of trackers; then in the order of their content.
 */
export async function sealedElection(
  budget: BoxBudget,
  separateTrackers = false,
): Promise<SealedElection> {
  const order = separateTrackers ? 'vote COLLATE "C", points COLLATE "C"' : 'tracker COLLATE "C"';
  const { rows } = await pool().query<StoredBallot & { tracker: string }>(
    `SELECT tracker, vote, points FROM "SealedBallot" WHERE "budgetId" = $1 ORDER BY ${order}`,
    [budget.rowId],
  );
  const stands = ({ project }: Choice): boolean => !budget.withdrawn.includes(project);
  function* ballots(): Generator<Choice[]> {
    for (const row of rows) {
      yield budget.withdrawn.length > 0 ? choicesOf(row).filter(stands) : choicesOf(row);
    }
  }
  const { amount, ballotType, projects } = budget;
  const election = createElection({ budget: amount, ballotType, projects, ballots: ballots() });
  const trackers = rows.map(({ tracker }) => tracker);
  return separateTrackers
    ? { election, voterIds: rows.map((_, at) => String(at + 1)), trackers: trackers.sort() }
    : { election, voterIds: trackers, trackers };
}
