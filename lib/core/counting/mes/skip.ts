import type { PreparedElection } from '../prepared-election';
import type { Run } from './equal-shares-run';
import { ExactBalances, type Pricing } from './exact-balances';
import { comparePrices } from './price';

// Both proofs rest on one fact, shown in docs/exactness.md: after the same purchases, a higher
// share leaves every voter at least as much, so no project's price is higher.

export function haveSameOrder({ fundedSet: low }: Run, { fundedSet: high }: Run): boolean {
  return (
    low.funded.length === high.funded.length &&
    low.funded.every((project, step) => project === high.funded[step])
  );
}

/**
 * Whether the margins of two runs with the same order prove that order at every share between:
 * each winner at its dearest still beats the others at their cheapest.
 */
export function marginsHoldBetween(low: Run, high: Run): boolean {
  return low.winnerAtMost.every((dearest, step) => {
    if (dearest < high.othersAtLeast[step]) return true;
    const [before, after] = [low, high].map((run) => run.exactSteps.get(step)?.price);
    return before && after && comparePrices(before, after) === 0;
  });
}

/**
 * The same, exactly and slowly, for prices that fall side by side. While the same voters pay in
 * full, prices are straight lines in the share, and an order that holds at both ends holds between.
 */
export function linesHoldBetween(prepared: PreparedElection, low: Run, high: Run): boolean {
  const [poorer, richer] = [
    new ExactBalances(prepared, low.share),
    new ExactBalances(prepared, high.share),
  ];
  for (const winner of low.fundedSet.funded) {
    const [dearest, cheapest] = [poorer.priceProject(winner), richer.priceProject(winner)];
    if (!dearest || !cheapest || !isOneLine(dearest, cheapest)) return false;
    for (const project of prepared.candidates) {
      if (project === winner || !richer.fundedSet.isOpen(project)) continue;
      const rival = richer.priceProject(project);
      if (!rival || comparePrices(dearest.price, rival.price) < 0) continue;
      if (!isOneLine(poorer.priceProject(project), rival)) return false;
    }
    poorer.buy(dearest);
    richer.buy(cheapest);
  }
  return true;
}

function isOneLine(low: Pricing | undefined, high: Pricing): boolean {
  return low?.among === high.among && low.price.depth === high.price.depth;
}
