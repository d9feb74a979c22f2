import { indexesOf, type Contest } from '../contest';
import { approximate } from '../mes/price';
import type { Outcome } from '../outcome';
import type { CountHooks } from '../result';
import { compareQuotes, type Quote } from './parts/quotes';
import { least, pricedCandidates, Screen } from './parts/screen';
import { SliceMarket } from './parts/slices';
import type { Tabs } from './parts/tabs';

/** Each supporter pays up to `due / among`. */
interface WholeQuote extends Quote {
  readonly due: bigint;
  readonly among: bigint;
}

/**
 * Generalized equal shares: whole projects as in `mes`, divisible ones as in `fres`, the cheapest
 * first. The divisible projects lie on the line in tie order, so the leftmost is the first in it.
 */
export function gmes(contest: Contest, { onProgress }: CountHooks): Outcome {
  const divisible = new Set(indexesOf(contest, contest.options.divisible));
  const market = new SliceMarket(contest, (project) => divisible.has(project));
  const wholeQuotes = new Map<number, WholeQuote>();
  const screen = new Screen(contest.costs.length, (project) => {
    if (divisible.has(project)) return market.estimateSlice(project);
    const quote = quoteWhole(contest, market.tabs, project);
    if (!quote) return Infinity;
    wholeQuotes.set(project, quote);
    return approximate(quote.numerator, quote.denominator);
  });

  let open = pricedCandidates(contest).sort((a, b) => +divisible.has(a) - +divisible.has(b));
  for (;;) {
    const quotes = screen.contenders(open).map((p) => wholeQuotes.get(p) ?? market.quoteSlice(p));
    if (quotes.length === 0) return { purchases: market.purchases() };
    const { best, tiedWith } = least(quotes, compareQuotes);
    const whole = wholeQuotes.get(best.project);
    if (whole) {
      market.openSale(whole, tiedWith);
      market.tabs.charge(whole.project, whole.due, whole.among);
    }
    if (whole || market.buySlice(best, tiedWith)) open = open.filter((p) => p !== best.project);
    onProgress?.({ done: market.tabs.progress });
  }
}

/** Whoever cannot pay an equal part pays all they have, and the others share the rest. */
function quoteWhole(contest: Contest, tabs: Tabs, project: number): WholeQuote | undefined {
  const { rough, error, denominator } = tabs;
  const cost = contest.costs[project];
  let able = Array.from(tabs.solvent(project));
  let due = cost * denominator;
  let voters = tabs.backers[project];
  while (voters > 0) {
    const among = BigInt(voters);
    const part = approximate(due, among * denominator);
    const stillAble: number[] = [];
    const short: number[] = [];
    for (const group of able) {
      const gap = rough[group] - part;
      const canPay = gap > error || (gap >= -error && tabs.balance(group) * among >= due);
      (canPay ? stillAble : short).push(group);
    }
    if (short.length === 0) {
      const numerator = due * contest.unit;
      return { project, due, among, numerator, denominator: among * denominator * cost };
    }
    for (const group of short) voters -= contest.groups.weights[group];
    due -= tabs.heldBy(short);
    able = stillAble;
  }
  return undefined;
}
