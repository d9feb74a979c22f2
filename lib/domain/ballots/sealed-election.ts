import { assembleElection } from '@/lib/core/counting/create-election';
import type { Election } from '@/lib/core/counting/election';
import { CountError } from '@/lib/core/counting/errors';
import type { ElectionBudget } from './election-definition';

/** No cell holds it, or has a comma at either end: ids are never empty and have no commas. */
export const CELL_SEPARATOR = ',,';

/** Each column of some ballots as one text. */
export type SealedPage = Readonly<Record<'trackers' | 'votes' | 'points', string>>;

/** A closed budget's ballots, in a form that is quick to hand to a worker. */
export interface SealedBallots {
  readonly budget: ElectionBudget;
  readonly separateTrackers: boolean;
  readonly pages: readonly SealedPage[];
}

export interface SealedElection {
  readonly budget: ElectionBudget;
  readonly election: Election;
  /** What each ballot is published under: its tracker, or else a running number. */
  readonly voterIds: readonly string[];
  /** In ascending order. */
  readonly trackers: readonly string[];
}

/** The ballots as they are counted and published: without their marks for withdrawn projects. */
export function sealedElection({ budget, separateTrackers, pages }: SealedBallots): SealedElection {
  const { amount, ballotType, projects, withdrawn } = budget;
  const indexOf = new Map(projects.map(({ id }, index) => [id, index]));
  let trackers: string[] = [];
  const ballots = { starts: [0], marks: [] as number[], points: [] as number[] };

  // `choicesOf` would make objects of every mark, and take longer than the count.
  function addBallot(vote: string, points: readonly string[] | undefined): void {
    for (let from = 0, place = 0; from < vote.length; place++) {
      const comma = vote.indexOf(',', from);
      const id = vote.slice(from, comma < 0 ? vote.length : comma);
      from += id.length + 1;
      const project = indexOf.get(id);
      if (project !== undefined) {
        ballots.marks.push(project);
        if (points) ballots.points.push(Number(points[place]));
      } else if (!withdrawn.includes(id)) {
        throw new CountError('unknown-project', `A ballot names "${id}", which is not a project.`);
      }
    }
    ballots.starts.push(ballots.marks.length);
  }
  for (const page of pages) {
    trackers = trackers.concat(page.trackers.split(CELL_SEPARATOR));
    const points = ballotType === 'cardinal' ? page.points.split(CELL_SEPARATOR) : undefined;
    page.votes
      .split(CELL_SEPARATOR)
      .forEach((vote, at) => addBallot(vote, points?.[at].split(',')));
  }
  const election = assembleElection({ budget: amount, ballotType, projects }, ballots);
  const voterIds = separateTrackers ? trackers.map((_, at) => String(at + 1)) : trackers;
  return { budget, election, voterIds, trackers: separateTrackers ? trackers.sort() : trackers };
}
