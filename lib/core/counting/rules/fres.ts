import type { Contest } from '../contest';
import type { Outcome } from '../outcome';
import type { CountHooks } from '../result';
import { compareQuotes } from './parts/quotes';
import { least, pricedCandidates, Screen } from './parts/screen';
import { SliceMarket } from './parts/slices';

/** Fractional Equal Shares: buys the cheapest project until it is whole or a supporter runs out. */
export function fres(contest: Contest, { onProgress }: CountHooks): Outcome {
  const market = new SliceMarket(contest, () => true);
  const screen = new Screen(contest.costs.length, (project) => market.estimateSlice(project));
  let open = pricedCandidates(contest);
  for (;;) {
    const quotes = screen.contenders(open).map((project) => market.quoteSlice(project));
    if (quotes.length === 0) return { purchases: market.purchases() };
    const { best, tiedWith } = least(quotes, compareQuotes);
    if (market.buySlice(best, tiedWith)) open = open.filter((project) => project !== best.project);
    onProgress?.({ done: market.tabs.progress });
  }
}
