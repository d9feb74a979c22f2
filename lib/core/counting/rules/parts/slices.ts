import Fraction from 'fraction.js';
import type { Contest } from '../../contest';
import type { Purchase } from '../../outcome';
import { Quotes, type Quote } from './quotes';
import { freePurchases, NOTHING } from './screen';
import { Tabs } from './tabs';

const priceOf = ({ numerator, denominator }: Quote): Fraction =>
  new Fraction(numerator, denominator);

interface Sale {
  readonly first: Purchase;
  /** The latest slice, and what is then missing, over the denominator of that time. */
  latest?: { quote: Quote; missing: bigint; denominator: bigint };
}

/** Sells projects slice by slice to their supporters, and keeps the record. */
export class SliceMarket {
  readonly tabs: Tabs;
  private readonly sales = new Map<number, Sale>();
  private readonly quotes: Quotes;

  constructor(
    private readonly contest: Contest,
    private readonly isDivisible: (project: number) => boolean,
  ) {
    this.tabs = new Tabs(contest);
    this.quotes = new Quotes(contest);
  }

  /** Infinity once no supporter has money. */
  estimateSlice(project: number): number {
    return this.quotes.estimate(project, Number(this.tabs.backing[project]));
  }

  quoteSlice(project: number): Quote {
    return this.quotes.quote(project, this.tabs.backing[project]);
  }

  /** Buys until the project is whole or a supporter runs out. Returns whether it is whole. */
  buySlice(quote: Quote, tiedWith: readonly number[]): boolean {
    const { tabs } = this;
    const { project } = quote;
    const sale = this.sales.get(project) ?? this.openSale(quote, tiedWith);
    const { latest } = sale;
    let missing = latest?.missing ?? this.contest.costs[project];
    if (latest?.denominator !== tabs.denominator) {
      missing *= tabs.denominator / (latest?.denominator ?? 1n);
    }

    const backing = tabs.backing[project];
    const { balance, value } = tabs.poorest(project);
    if (missing * value <= balance * backing) {
      tabs.charge(project, missing, backing);
      missing = 0n;
    } else {
      const growth = tabs.charge(project, balance, value);
      missing = missing * growth - ((balance * growth) / value) * backing;
    }
    sale.latest = { quote, missing, denominator: tabs.denominator };
    return missing === 0n;
  }

  /** Records a purchase, or the first slice of one. */
  openSale(quote: Quote, tiedWith: readonly number[]): Sale {
    const { project } = quote;
    const payers = this.tabs.backers[project];
    const sale = { first: { project, price: priceOf(quote), payers, tiedWith } };
    this.sales.set(project, sale);
    return sale;
  }

  purchases(): Purchase[] {
    const free = freePurchases(this.contest, NOTHING).map((purchase) =>
      this.isDivisible(purchase.project) ? { ...purchase, fraction: new Fraction(1) } : purchase,
    );
    const sold = Array.from(this.sales.values(), ({ first, latest }): Purchase => {
      if (!latest) return first;
      const cost = this.contest.costs[first.project] * latest.denominator;
      const fraction = new Fraction(cost - latest.missing, cost);
      return { ...first, fraction, lastPrice: priceOf(latest.quote) };
    });
    return [...free, ...sold];
  }
}
