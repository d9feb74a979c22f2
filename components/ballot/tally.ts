import type { Amount } from '@/lib/core/counting/election';
import { sumAmounts } from '@/lib/core/election/amounts';
import { markedInOrder, numberIn, type Marks } from '@/lib/core/election/marks';
import type { BallotStyle, BallotProject } from '@/lib/domain/ballots/ballot-style';

/** What one voter's marks add up to. */
export interface Tally {
  readonly chosen: readonly BallotProject[];
  readonly cost: Amount;
  readonly points: number;
}

export function tallyOf({ ballotType, projects }: BallotStyle, marks: Marks): Tally {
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
  { limits }: BallotStyle,
  tally: Tally,
  project: BallotProject,
): 'length' | 'cost' | undefined {
  if (tally.chosen.includes(project)) return undefined;
  if (tally.chosen.length >= (limits.maxLength ?? Infinity)) return 'length';
  if (limits.maxSumCost && sumAmounts([tally.cost, project.cost]).gt(limits.maxSumCost))
    return 'cost';
}
