import type { Amount } from '@/lib/core/counting/election';
import { sumAmounts } from '@/lib/core/election/amounts';
import { inCategory } from '@/lib/core/election/limits';
import { markedInOrder, numberIn, type Marks } from '@/lib/core/election/marks';
import { byQuestion } from '@/lib/core/election/questions';
import { asksQuestions } from '@/lib/core/election/round-kind';
import type { CategoryLimit } from '@/lib/core/formats/pabulib/types';
import type { BallotStyle, BallotProject } from '@/lib/domain/ballots/ballot-style';

/** What one voter's marks add up to. */
export interface Tally {
  readonly chosen: readonly BallotProject[];
  readonly cost: Amount;
  readonly points: number;
}

export function tallyOf({ kind, ballotType, projects }: BallotStyle, marks: Marks): Tally {
  const byId = new Map(projects.map((project) => [project.id, project]));
  const marked = markedInOrder(ballotType, marks).flatMap((id) => byId.get(id) ?? []);
  const chosen = asksQuestions({ kind })
    ? byQuestion(marked).flatMap(([, answers]) => answers)
    : marked;
  const points = chosen.reduce((sum, { id }) => sum + (numberIn(marks.get(id) ?? '') || 0), 0);
  return {
    chosen,
    cost: sumAmounts(chosen.map(({ cost }) => cost)).toFixed(),
    points: ballotType === 'cardinal' ? points : 0,
  };
}

interface Obstacle {
  readonly kind: 'length' | 'cost';
  /** That of the whole ballot, or of one category. */
  readonly limit: Partial<CategoryLimit>;
}

/** The upper limit that stands in the way of choosing one more project. */
export function obstacleTo(
  { limits }: BallotStyle,
  tally: Tally,
  project: BallotProject,
): Obstacle | undefined {
  if (tally.chosen.includes(project)) return undefined;
  const own = limits.byCategory?.filter(({ category }) => project.categories.includes(category));
  for (const limit of [limits, ...(own ?? [])]) {
    const chosen = 'category' in limit ? inCategory(tally.chosen, limit) : tally.chosen;
    if (chosen.length >= (limit.maxLength ?? Infinity)) return { kind: 'length', limit };
    if (!limit.maxSumCost) continue;
    const before = 'category' in limit ? chosen.map(({ cost }) => cost) : [tally.cost];
    if (sumAmounts([...before, project.cost]).gt(limit.maxSumCost)) return { kind: 'cost', limit };
  }
}
