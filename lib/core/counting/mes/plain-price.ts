import type { Basket } from '../basket';
import type { Contest } from '../contest';
import type { Brackets } from './brackets';
import { priceOf, type Price } from './price';
import type { Purses } from './purses';

/**
 * Real ties are nearly all between projects whose supporters either have nothing or can pay in
 * full. Where that is beyond doubt, the exact price is the cost over the utility of the second
 * kind, and needs no exact balances.
 */
export function plainPrice(
  contest: Contest,
  { money, starts, groups, stakes }: Purses,
  brackets: Brackets,
  basket: Basket,
  share: number,
  project: number,
): Price | undefined {
  const { options, costs } = contest;
  if (options.utility === 'lexicographic') return undefined;
  const from = starts[project];
  const to = starts[project + 1];

  let staked = 0;
  for (let at = from; at < to; at++) if (money[groups[at]] > 0) staked += stakes[at];
  if (staked === 0 || staked > Number.MAX_SAFE_INTEGER) return undefined;

  const rate = Number(costs[project]) / staked;
  const slack = brackets.slack(project);
  const beyondShare = share * (1 + (contest.longestBallot + 8) * Number.EPSILON);
  for (let at = from; at < to; at++) {
    const held = money[groups[at]];
    const isCertain =
      held > 0
        ? held - rate * stakes[at] > slack
        : leastAskedOf(contest, brackets, basket, groups[at]) > beyondShare;
    if (!isCertain) return undefined;
  }
  return priceOf(contest, project, costs[project], BigInt(staked));
}

/** What the winners so far have at least asked of each voter of a group. */
function leastAskedOf(contest: Contest, brackets: Brackets, basket: Basket, group: number): number {
  const { starts, projects, values } = contest.groups;
  let asked = 0;
  for (let at = starts[group]; at < starts[group + 1]; at++) {
    const project = projects[at];
    // A substitute's factor at the time is not kept, so it counts as having asked nothing.
    if (!basket.has(project) || contest.limits.substitutes[project]) continue;
    asked += brackets.leastRates[project] * values[at];
  }
  return asked;
}
