import { ok, refuse, type Refused, type Result } from '@/lib/core/basics/result';
import type { Choice } from '@/lib/core/counting/election';
import { Decimal, sumAmounts } from './amounts';
import type { FrozenProject, StandingBudget } from './frozen-settings';
import { inCategory } from './limits';

/** Where a budget sets no limit, this keeps every sum of points a safe whole number. */
const MAX_POINTS = 1_000_000_000;

export type BallotRules = Pick<StandingBudget, 'ballotType' | 'limits' | 'projects' | 'withdrawn'>;

type Mark = Choice & { readonly standing: FrozenProject };

/**
 * The ballot as it is stored, or the first limit that it breaks. Withdrawn projects and marks
 * of no points are dropped, and only a ranking keeps the order in which it was marked.
 */
export function checkBallot(
  budget: BallotRules,
  choices: readonly Choice[],
  currency: string,
): Result<Choice[]> {
  const projects = new Map(budget.projects.map((project) => [project.id, project]));
  const seen = new Set<string>();
  const marks: Mark[] = [];
  for (const { project, points } of choices) {
    if (budget.withdrawn.includes(project)) continue;
    const standing = projects.get(project);
    if (!standing) return refuse('unknown-project', { project });
    if (seen.has(project)) return refuse('repeated-project', { project: standing.name });
    seen.add(project);
    const mark = { project, points, standing };
    const refused = checkPoints(budget, mark);
    if (refused) return refused;
    if (points !== 0) marks.push(mark);
  }

  const refused =
    checkAnswers(marks) ??
    checkLength(budget, marks) ??
    checkCost(budget, marks, currency) ??
    checkTotal(budget, marks) ??
    checkCategories(budget, marks, currency);
  if (refused) return refused;
  if (budget.ballotType !== 'ranked') marks.sort((a, b) => (a.project < b.project ? -1 : 1));
  return ok(marks.map(({ project, points }) => (points ? { project, points } : { project })));
}

function checkPoints(
  { ballotType, limits }: BallotRules,
  { points, standing: { name: project } }: Mark,
): Refused | undefined {
  if (ballotType !== 'cardinal')
    return points === undefined ? undefined : refuse('points-not-used');
  if (points === undefined || !Number.isInteger(points) || points < 0) {
    return refuse('points-needed', { project });
  }
  const { minPoints = 0, maxPoints = MAX_POINTS } = limits;
  if (points < minPoints) return refuse('points-too-low', { project, limit: minPoints });
  if (points > maxPoints) return refuse('points-too-high', { project, limit: maxPoints });
}

function checkAnswers(marks: readonly Mark[]): Refused | undefined {
  const questions = marks.flatMap(({ standing }) => standing.question ?? []);
  const question = questions.find((one, at) => questions.indexOf(one) < at);
  return question === undefined ? undefined : refuse('two-answers', { question });
}

// Each minimum below gives way when too few projects stand for anyone to reach it.

function checkLength(
  { limits, projects }: BallotRules,
  marks: readonly Mark[],
): Refused | undefined {
  if (limits.rankAll && marks.length < projects.length) {
    return refuse('ranking-incomplete', { limit: projects.length });
  }
  const least = Math.min(limits.minLength ?? 0, projects.length);
  if (marks.length < least) return refuse('too-few-projects', { limit: least });
  const most = limits.maxLength ?? Infinity;
  if (marks.length > most) return refuse('too-many-projects', { limit: most });
}

function checkCost(
  { limits: { minSumCost, maxSumCost }, projects }: BallotRules,
  marks: readonly Mark[],
  currency: string,
): Refused | undefined {
  if (minSumCost === undefined && maxSumCost === undefined) return;
  const cost = sumAmounts(marks.map(({ standing }) => standing.cost));
  if (maxSumCost !== undefined && cost.gt(maxSumCost)) {
    return refuse('cost-too-high', { limit: maxSumCost, currency });
  }
  if (minSumCost === undefined) return;
  const least = Decimal.min(minSumCost, sumAmounts(projects.map((project) => project.cost)));
  if (cost.lt(least)) return refuse('cost-too-low', { limit: least.toFixed(), currency });
}

function checkTotal(
  { ballotType, limits, projects }: BallotRules,
  marks: readonly Mark[],
): Refused | undefined {
  if (ballotType !== 'cardinal') return;
  const total = marks.reduce((sum, { points = 0 }) => sum + points, 0);
  const reachable = (limits.maxPoints ?? MAX_POINTS) * projects.length;
  const least = Math.min(limits.minSumPoints ?? 0, reachable);
  if (total < least) return refuse('too-few-points', { limit: least });
  const most = limits.maxSumPoints ?? Infinity;
  if (total > most) return refuse('too-many-points', { limit: most });
}

function checkCategories(
  { limits, projects }: BallotRules,
  marks: readonly Mark[],
  currency: string,
): Refused | undefined {
  const marked = marks.map(({ standing }) => standing);
  for (const limit of limits.byCategory ?? []) {
    const { category, minLength = 0, maxLength = Infinity, maxSumCost } = limit;
    const chosen = inCategory(marked, limit);
    const least = Math.min(minLength, inCategory(projects, limit).length);
    if (chosen.length < least) return refuse('too-few-in-category', { category, limit: least });
    if (chosen.length > maxLength) {
      return refuse('too-many-in-category', { category, limit: maxLength });
    }
    if (maxSumCost !== undefined && sumAmounts(chosen.map(({ cost }) => cost)).gt(maxSumCost)) {
      return refuse('category-cost-too-high', { category, limit: maxSumCost, currency });
    }
  }
}
