import type { Contest } from '../contest';
import type { Run } from './auction';
import { Ledger, type Offer } from './ledger';
import { comparePrices } from './price';

// Both proofs rest on one fact, shown in docs/exactness.md: after the same purchases, a higher
// share leaves every voter at least as much, so no project's price is higher.

export function haveSameOrder({ basket: low }: Run, { basket: high }: Run): boolean {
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
    const [before, after] = [low, high].map((run) => run.closeCalls.get(step)?.price);
    return before && after && comparePrices(before, after) === 0;
  });
}

/**
 * The same, exactly and slowly, for prices that fall side by side. While the same voters pay in
 * full, prices are straight lines in the share, and an order that holds at both ends holds between.
 */
export function linesHoldBetween(contest: Contest, low: Run, high: Run): boolean {
  const [poorer, richer] = [new Ledger(contest, low.share), new Ledger(contest, high.share)];
  for (const winner of low.basket.funded) {
    const [dearest, cheapest] = [poorer.offer(winner), richer.offer(winner)];
    if (!dearest || !cheapest || !isOneLine(dearest, cheapest)) return false;
    for (const project of contest.candidates) {
      if (project === winner || !richer.basket.isOpen(project)) continue;
      const rival = richer.offer(project);
      if (!rival || comparePrices(dearest.price, rival.price) < 0) continue;
      if (!isOneLine(poorer.offer(project), rival)) return false;
    }
    poorer.buy(dearest);
    richer.buy(cheapest);
  }
  return true;
}

function isOneLine(low: Offer | undefined, high: Offer): boolean {
  return low?.among === high.among && low.price.depth === high.price.depth;
}
