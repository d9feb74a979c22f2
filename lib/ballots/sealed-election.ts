import { createElection } from '@/lib/counting/create-election';
import type { Choice, Election } from '@/lib/counting/election';
import type { BoxBudget } from './ballot-box';
import { choicesOf } from './stored-ballot';

/** No cell holds it, or has a comma at either end: ids are never empty and have no commas. */
export const CELL_SEPARATOR = ',,';

/** A closed budget's ballots, in a form that is quick to hand to a worker. */
export interface SealedBallots {
  readonly budget: BoxBudget;
  readonly separateTrackers: boolean;
  /** The tracker, vote and points of one ballot after another. */
  readonly pages: readonly string[];
}

export interface SealedElection {
  readonly budget: BoxBudget;
  readonly election: Election;
  /** What each ballot is published under: its tracker, or else a running number. */
  readonly voterIds: readonly string[];
  /** In ascending order. */
  readonly trackers: readonly string[];
}

/** The ballots as they are counted and published: without their marks for withdrawn projects. */
export function sealedElection({ budget, separateTrackers, pages }: SealedBallots): SealedElection {
  const trackers: string[] = [];
  const stands = ({ project }: Choice): boolean => !budget.withdrawn.includes(project);
  function* ballots(): Generator<Choice[]> {
    for (const page of pages) {
      const cells = page.split(CELL_SEPARATOR);
      for (let at = 0; at < cells.length; at += 3) {
        trackers.push(cells[at]);
        const choices = choicesOf({ vote: cells[at + 1], points: cells[at + 2] || null });
        yield budget.withdrawn.length > 0 ? choices.filter(stands) : choices;
      }
    }
  }
  const { amount, ballotType, projects } = budget;
  const election = createElection({ budget: amount, ballotType, projects, ballots: ballots() });
  const voterIds = separateTrackers ? trackers.map((_, at) => String(at + 1)) : trackers;
  return { budget, election, voterIds, trackers: separateTrackers ? trackers.sort() : trackers };
}
