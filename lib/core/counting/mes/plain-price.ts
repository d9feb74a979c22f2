import type { FundedSet } from '../funded-set';
import type { PreparedElection } from '../prepared-election';
import type { PriceBounds } from './price-bounds';
import { priceOf, type Price } from './price';
import type { RoughBalances } from './rough-balances';

/**
 * Real ties are nearly all between projects whose supporters either have nothing or can pay in
 * full. Where that is beyond doubt, the exact price is the cost over the utility of the second
 * kind, and needs no exact balances.
 */
export function plainPrice(
  prepared: PreparedElection,
  { money, starts, groups, utilities }: RoughBalances,
  bounds: PriceBounds,
  fundedSet: FundedSet,
  share: number,
  project: number,
): Price | undefined {
  const { options, costs } = prepared;
  if (options.utility === 'lexicographic') return undefined;
  const from = starts[project];
  const to = starts[project + 1];

  let totalUtility = 0;
  for (let at = from; at < to; at++) if (money[groups[at]] > 0) totalUtility += utilities[at];
  if (totalUtility === 0 || totalUtility > Number.MAX_SAFE_INTEGER) return undefined;

  const rate = Number(costs[project]) / totalUtility;
  const slack = bounds.slack(project);
  const beyondShare = share * (1 + (prepared.longestBallot + 8) * Number.EPSILON);
  for (let at = from; at < to; at++) {
    const held = money[groups[at]];
    const isCertain =
      held > 0
        ? held - rate * utilities[at] > slack
        : leastAskedOf(prepared, bounds, fundedSet, groups[at]) > beyondShare;
    if (!isCertain) return undefined;
  }
  return priceOf(prepared, project, costs[project], BigInt(totalUtility));
}

/** What the winners so far have at least asked of each voter of a group. */
function leastAskedOf(
  prepared: PreparedElection,
  bounds: PriceBounds,
  fundedSet: FundedSet,
  group: number,
): number {
  const { starts, projects, values } = prepared.groups;
  let asked = 0;
  for (let at = starts[group]; at < starts[group + 1]; at++) {
    const project = projects[at];
    // A substitute's factor at the time is not kept, so it counts as having asked nothing.
    if (!fundedSet.has(project) || prepared.limits.substitutes[project]) continue;
    asked += bounds.leastRates[project] * values[at];
  }
  return asked;
}
