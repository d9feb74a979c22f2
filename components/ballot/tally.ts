import { sumAmounts } from '@/lib/amounts';
import type { BallotPaper, PaperProject } from '@/lib/ballots/ballot-paper';
import { markedInOrder, numberIn, type Marks } from '@/lib/ballots/marks';
import type { Amount } from '@/lib/counting/election';

/** What one voter's marks add up to. */
export interface Tally {
  readonly chosen: readonly PaperProject[];
  readonly cost: Amount;
  readonly points: number;
}

export function tallyOf({ ballotType, projects }: BallotPaper, marks: Marks): Tally {
  const byId = new Map(projects.map((project) => [project.id, project]));
  const chosen = markedInOrder(ballotType, marks).flatMap((id) => byId.get(id) ?? []);
  const points = chosen.reduce((sum, { id }) => sum + (numberIn(marks.get(id) ?? '') || 0), 0);
  return {
    chosen,
    cost: sumAmounts(chosen.map(({ cost }) => cost)).toFixed(),
    points: ballotType === 'cardinal' ? points : 0,
  };
}

/** The upper limit that stands in the way of choosing one more project. */
export function obstacleTo(
  { limits }: BallotPaper,
  tally: Tally,
  project: PaperProject,
): 'length' | 'cost' | undefined {
  if (tally.chosen.includes(project)) return undefined;
  if (tally.chosen.length >= (limits.maxLength ?? Infinity)) return 'length';
  if (limits.maxSumCost && sumAmounts([tally.cost, project.cost]).gt(limits.maxSumCost))
    return 'cost';
}
