import { indexesOf, type PreparedElection } from '../prepared-election';
import { approximate } from '../mes/price';
import type { Outcome } from '../outcome';
import type { CountHooks } from '../result';
import { compareExactPrices, type ExactPrice } from './parts/full-prices';
import { least, pricedCandidates, LowerBounds } from './parts/lower-bounds';
import { SlicePurchases } from './parts/slices';
import type { SlicePayments } from './parts/slice-payments';

/** Each supporter pays up to `due / among`. */
interface WholePrice extends ExactPrice {
  readonly due: bigint;
  readonly among: bigint;
}

/**
 * Generalized equal shares: whole projects as in `mes`, divisible ones as in `fres`, the cheapest
 * first. The divisible projects lie on the line in tie order, so the leftmost is the first in it.
 */
export function gmes(prepared: PreparedElection, { onProgress }: CountHooks): Outcome {
  const divisible = new Set(indexesOf(prepared, prepared.options.divisible));
  const slices = new SlicePurchases(prepared, (project) => divisible.has(project));
  const wholePrices = new Map<number, WholePrice>();
  const lowerBounds = new LowerBounds(prepared.costs.length, (project) => {
    if (divisible.has(project)) return slices.estimateSlice(project);
    const exactPrice = priceWhole(prepared, slices.payments, project);
    if (!exactPrice) return Infinity;
    wholePrices.set(project, exactPrice);
    return approximate(exactPrice.numerator, exactPrice.denominator);
  });

  let open = pricedCandidates(prepared).sort((a, b) => +divisible.has(a) - +divisible.has(b));
  for (;;) {
    const prices = lowerBounds
      .mayBeCheapest(open)
      .map((p) => wholePrices.get(p) ?? slices.priceSlice(p));
    if (prices.length === 0) return { purchases: slices.purchases() };
    const { best, tiedWith } = least(prices, compareExactPrices);
    const whole = wholePrices.get(best.project);
    if (whole) {
      slices.record(whole, tiedWith);
      slices.payments.charge(whole.project, whole.due, whole.among);
    }
    if (whole || slices.buySlice(best, tiedWith)) open = open.filter((p) => p !== best.project);
    onProgress?.({ done: slices.payments.progress });
  }
}

/** Whoever cannot pay an equal part pays all they have, and the others share the rest. */
function priceWhole(
  prepared: PreparedElection,
  payments: SlicePayments,
  project: number,
): WholePrice | undefined {
  const { rough, error, denominator } = payments;
  const cost = prepared.costs[project];
  let able = Array.from(payments.withMoney(project));
  let due = cost * denominator;
  let voters = payments.backers[project];
  while (voters > 0) {
    const among = BigInt(voters);
    const part = approximate(due, among * denominator);
    const stillAble: number[] = [];
    const short: number[] = [];
    for (const group of able) {
      const gap = rough[group] - part;
      const canPay = gap > error || (gap >= -error && payments.balance(group) * among >= due);
      (canPay ? stillAble : short).push(group);
    }
    if (short.length === 0) {
      const numerator = due * prepared.unit;
      return { project, due, among, numerator, denominator: among * denominator * cost };
    }
    for (const group of short) voters -= prepared.groups.weights[group];
    due -= payments.heldBy(short);
    able = stillAble;
  }
  return undefined;
}
