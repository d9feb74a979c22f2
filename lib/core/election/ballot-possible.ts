import type { Amount } from '@/lib/core/counting/election';
import type { CategoryLimit } from '@/lib/core/formats/pabulib/types';
import { Decimal, sumAmounts } from './amounts';
import type { FrozenProject } from './frozen-settings';
import { inCategory, type BallotLimits } from './limits';

type Priced = Pick<FrozenProject, 'cost' | 'categories'>;

const byCost = (a: Amount, b: Amount): number => new Decimal(a).cmp(b);

/** The costs in a category, cheapest first: those a ballot must have, and those it can add. */
function reachOf(
  limit: CategoryLimit,
  projects: readonly Priced[],
): { needed: Amount[]; further: Amount[]; most: Amount } | undefined {
  const costs = inCategory(projects, limit)
    .map(({ cost }) => cost)
    .sort(byCost);
  const { minLength = 0, maxLength = costs.length, maxSumCost = 'Infinity' } = limit;
  const fitting = costs
    .slice(0, maxLength)
    .filter((_, at) => sumAmounts(costs.slice(0, at + 1)).lte(maxSumCost));
  if (fitting.length < Math.min(minLength, costs.length)) return undefined;
  const dearest = sumAmounts(costs.slice(costs.length - fitting.length));
  return {
    needed: fitting.slice(0, minLength),
    further: fitting.slice(minLength),
    most: Decimal.min(dearest, maxSumCost).toFixed(),
  };
}

/** Whether a ballot fits the whole ballot's limits, given categories that share no project. */
function isPossibleWith(
  limits: BallotLimits,
  categories: readonly CategoryLimit[],
  projects: readonly Priced[],
): boolean {
  const reaches = categories.map((limit) => reachOf(limit, projects));
  if (!reaches.every((reach) => reach !== undefined)) return false;
  const limited = new Set(categories.flatMap((limit) => inCategory(projects, limit)));
  const free = projects.filter((project) => !limited.has(project)).map(({ cost }) => cost);
  const needed = reaches.flatMap((reach) => reach.needed);
  const further = [...free, ...reaches.flatMap((reach) => reach.further)].sort(byCost);

  const { minLength = 0, maxLength = Infinity, minSumCost = '0', maxSumCost = 'Infinity' } = limits;
  const { minPoints = 1, maxPoints = Infinity, minSumPoints = 0, maxSumPoints = Infinity } = limits;
  const wanted = Math.max(minLength, 1, Math.ceil(minSumPoints / maxPoints));
  const length = Math.max(needed.length, Math.min(wanted, projects.length));
  const cheapest = [...needed, ...further].slice(0, length);
  if (cheapest.length < length || length > maxLength) return false;
  if (length * Math.max(minPoints, 1) > maxSumPoints) return false;
  if (sumAmounts(cheapest).gt(maxSumCost)) return false;

  const costs = projects.map(({ cost }) => cost).sort(byCost);
  const most = Decimal.min(
    sumAmounts(costs.slice(-maxLength)),
    sumAmounts([...free, ...reaches.map((reach) => reach.most)]),
  );
  return most.gte(Decimal.min(minSumCost, sumAmounts(costs)));
}

/**
 * False when the limits leave no project, or no ballot, to choose. Categories that share a project
 * are tried one at a time, so some conflicts between them pass.
 */
export function isBallotPossible(limits: BallotLimits, projects: readonly Priced[]): boolean {
  const { byCategory = [] } = limits;
  const apart: CategoryLimit[] = [];
  for (const limit of byCategory) {
    const members = inCategory(projects, limit);
    if (apart.every((other) => inCategory(members, other).length === 0)) apart.push(limit);
  }
  const tried = [apart, ...byCategory.map((limit) => [limit])];
  return tried.every((categories) => isPossibleWith(limits, categories, projects));
}
