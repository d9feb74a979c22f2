import Fraction from 'fraction.js';
import type { PreparedElection } from '../../prepared-election';
import type { Purchase } from '../../outcome';
import { FullPrices, type ExactPrice } from './full-prices';
import { freePurchases, NOTHING } from './lower-bounds';
import { SlicePayments } from './slice-payments';

const priceOf = ({ numerator, denominator }: ExactPrice): Fraction =>
  new Fraction(numerator, denominator);

interface SlicedPurchase {
  readonly first: Purchase;
  /** The latest slice, and what is then missing, over the denominator of that time. */
  latest?: { exactPrice: ExactPrice; missing: bigint; denominator: bigint };
}

/** Sells projects slice by slice to their supporters, and keeps the record. */
export class SlicePurchases {
  readonly payments: SlicePayments;
  private readonly bySlices = new Map<number, SlicedPurchase>();
  private readonly prices: FullPrices;

  constructor(
    private readonly prepared: PreparedElection,
    private readonly isDivisible: (project: number) => boolean,
  ) {
    this.payments = new SlicePayments(prepared);
    this.prices = new FullPrices(prepared);
  }

  /** Infinity once no supporter has money. */
  estimateSlice(project: number): number {
    return this.prices.estimate(project, Number(this.payments.backing[project]));
  }

  priceSlice(project: number): ExactPrice {
    return this.prices.exactPrice(project, this.payments.backing[project]);
  }

  /** Buys until the project is whole or a supporter runs out. Returns whether it is whole. */
  buySlice(exactPrice: ExactPrice, tiedWith: readonly number[]): boolean {
    const { payments } = this;
    const { project } = exactPrice;
    const purchase = this.bySlices.get(project) ?? this.record(exactPrice, tiedWith);
    const { latest } = purchase;
    let missing = latest?.missing ?? this.prepared.costs[project];
    if (latest?.denominator !== payments.denominator) {
      missing *= payments.denominator / (latest?.denominator ?? 1n);
    }

    const backing = payments.backing[project];
    const { balance, value } = payments.poorest(project);
    if (missing * value <= balance * backing) {
      payments.charge(project, missing, backing);
      missing = 0n;
    } else {
      const growth = payments.charge(project, balance, value);
      missing = missing * growth - ((balance * growth) / value) * backing;
    }
    purchase.latest = { exactPrice, missing, denominator: payments.denominator };
    return missing === 0n;
  }

  /** Records a purchase, or the first slice of one. */
  record(exactPrice: ExactPrice, tiedWith: readonly number[]): SlicedPurchase {
    const { project } = exactPrice;
    const payers = this.payments.backers[project];
    const purchase = { first: { project, price: priceOf(exactPrice), payers, tiedWith } };
    this.bySlices.set(project, purchase);
    return purchase;
  }

  purchases(): Purchase[] {
    const free = freePurchases(this.prepared, NOTHING).map((purchase) =>
      this.isDivisible(purchase.project) ? { ...purchase, fraction: new Fraction(1) } : purchase,
    );
    const priced = Array.from(this.bySlices.values(), ({ first, latest }): Purchase => {
      if (!latest) return first;
      const cost = this.prepared.costs[first.project] * latest.denominator;
      const fraction = new Fraction(cost - latest.missing, cost);
      return { ...first, fraction, lastPrice: priceOf(latest.exactPrice) };
    });
    return [...free, ...priced];
  }
}
