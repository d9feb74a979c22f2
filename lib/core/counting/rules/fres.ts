import type { PreparedElection } from '../prepared-election';
import type { Outcome } from '../outcome';
import type { CountHooks } from '../result';
import { compareExactPrices } from './parts/full-prices';
import { least, pricedCandidates, LowerBounds } from './parts/lower-bounds';
import { SlicePurchases } from './parts/slices';

/** Fractional Equal Shares: buys the cheapest project until it is whole or a supporter runs out. */
export function fres(prepared: PreparedElection, { onProgress }: CountHooks): Outcome {
  const slices = new SlicePurchases(prepared, () => true);
  const lowerBounds = new LowerBounds(prepared.costs.length, (project) =>
    slices.estimateSlice(project),
  );
  let open = pricedCandidates(prepared);
  for (;;) {
    const prices = lowerBounds.mayBeCheapest(open).map((project) => slices.priceSlice(project));
    if (prices.length === 0) return { purchases: slices.purchases() };
    const { best, tiedWith } = least(prices, compareExactPrices);
    if (slices.buySlice(best, tiedWith)) open = open.filter((project) => project !== best.project);
    onProgress?.({ done: slices.payments.progress });
  }
}
