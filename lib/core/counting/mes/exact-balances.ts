import type Fraction from 'fraction.js';
import { FundedSet } from '../funded-set';
import type { PreparedElection } from '../prepared-election';
import { approximate, priceOf, type Price } from './price';

/** The exact terms on which a project can be bought now. */
export interface Pricing {
  readonly project: number;
  readonly price: Price;
  /** Those who pay in full share `due` (over the exact balances's denominator) among so much utility. */
  readonly due: bigint;
  readonly among: bigint;
  /** Places in the project's list of supporters: who pays in full, and who pays all they have. */
  readonly payers: Int32Array;
  readonly emptied: Int32Array;
}

const NOBODY = new Int32Array(0);

/**
 * Exact balances without a large number for each voter. A voter is either emptied or holds the
 * share less `utility * rate` for each purchase paid for, so any sum of balances is a few exact
 * rates times whole counts. A double beside each balance tells who can pay, unless it is too close.
 */
export class ExactBalances {
  readonly fundedSet: FundedSet;
  private denominator: bigint;
  private share: bigint;
  /** For each purchase, the money paid for each whole utility, over `denominator`. */
  private readonly rates: bigint[] = [];
  private readonly isEmptied: Uint8Array;
  private readonly roughBalances: Float64Array;
  /** More than a rough balance less a rough payment near it can be off. See docs/exactness.md. */
  private readonly tolerance: number;

  // Each group's payments as a linked list. Entry 0 ends a list.
  private readonly lastEntry: Int32Array;
  private readonly earlierEntry: Int32Array;
  private readonly entryPurchase: Int32Array;
  private readonly entryUtility: Float64Array;
  private readonly hugeUtilities = new Map<number, bigint>();
  private entries = 0;

  constructor(
    private readonly prepared: PreparedElection,
    share: Fraction,
  ) {
    const groups = prepared.groups.weights.length;
    const marks = prepared.groups.projects.length + 1;
    const roughShare = approximate(share.n, share.d);
    this.fundedSet = new FundedSet(prepared);
    this.share = share.n;
    this.denominator = share.d;
    this.isEmptied = new Uint8Array(groups);
    this.roughBalances = new Float64Array(groups).fill(roughShare);
    this.tolerance = roughShare * (prepared.longestBallot + 2) * 8 * Number.EPSILON;
    this.lastEntry = new Int32Array(groups);
    this.earlierEntry = new Int32Array(marks);
    this.entryPurchase = new Int32Array(marks);
    this.entryUtility = new Float64Array(marks);
  }

  /** Nothing when the project's supporters cannot afford it. */
  priceProject(project: number): Pricing | undefined {
    const { costs, options, supporters, longestBallot } = this.prepared;
    const lexicographic = options.utility === 'lexicographic';
    let due = costs[project] * this.denominator;
    if (due === 0n) {
      const price = { depth: Number(lexicographic), n: 0n, d: 1n };
      return { project, price, due, among: 1n, payers: NOBODY, emptied: NOBODY };
    }
    const utilities = this.utilities(project);
    const places = this.livePlaces(project, utilities);
    if (!lexicographic) return this.divide(project, utilities, places, 0, due, 0);

    const { values } = supporters[project];
    for (let depth = 1, above = 0; depth <= longestBallot; depth++) {
      const end = moveToFront(places, above, values, longestBallot + 1 - depth);
      const held = this.heldBy(project, places, above, end);
      if (held >= due)
        return this.divide(project, utilities, places.subarray(0, end), above, due, depth);
      due -= held;
      above = end;
    }
    return undefined;
  }

  /** The pricing must be from the exact balances as it now stands. */
  buy({ project, due, among, payers, emptied }: Pricing): void {
    const { rates, roughBalances, lastEntry } = this;
    const { groups } = this.prepared.supporters[project];
    const utilities = this.utilities(project);
    this.denominator *= among;
    this.share *= among;
    for (let at = 0; at < rates.length; at++) rates[at] *= among;
    const purchase = rates.push(due) - 1;

    const roughRate = approximate(due, this.denominator);
    for (let at = 0; at < emptied.length; at++) this.isEmptied[groups[emptied[at]]] = 1;
    for (let at = 0; at < payers.length; at++) {
      const group = groups[payers[at]];
      const utility = utilities[payers[at]];
      const entry = ++this.entries;
      roughBalances[group] -= roughRate * utility;
      this.earlierEntry[entry] = lastEntry[group];
      this.entryPurchase[entry] = purchase;
      this.entryUtility[entry] = utility;
      lastEntry[group] = entry;
      if (utility > Number.MAX_SAFE_INTEGER) {
        this.hugeUtilities.set(entry, this.exactUtility(project, payers[at]));
      }
    }
    this.fundedSet.add(project);
  }

  /** Buys a project that is known to be the next winner. */
  replay(project: number): Pricing {
    const pricing = this.priceProject(project);
    if (!pricing) throw new Error('The count failed its own check: a winner cannot be paid for.');
    this.buy(pricing);
    return pricing;
  }

  /** Shares `due` by utility among `places` from `poor` on. Whoever cannot pay joins the poor. */
  private divide(
    project: number,
    utilities: Float64Array,
    places: Int32Array,
    poor: number,
    due: bigint,
    depth: number,
  ): Pricing | undefined {
    for (;;) {
      const among = this.utilityOf(project, utilities, places, poor);
      if (among === 0n) return undefined;
      const end = this.movePoorToFront(project, utilities, places, poor, due, among);
      if (end === poor) {
        const price = priceOf(this.prepared, project, due, among * this.denominator, depth);
        const [emptied, payers] = [places.subarray(0, poor), places.subarray(poor)];
        return { project, price, due, among, payers, emptied };
      }
      due -= this.heldBy(project, places, poor, end);
      poor = end;
    }
  }

  private movePoorToFront(
    project: number,
    utilities: Float64Array,
    places: Int32Array,
    front: number,
    due: bigint,
    among: bigint,
  ): number {
    const { roughBalances, tolerance } = this;
    const { groups } = this.prepared.supporters[project];
    const roughRate = approximate(due, among * this.denominator);
    for (let at = front; at < places.length; at++) {
      const place = places[at];
      const spare = roughBalances[groups[place]] - roughRate * utilities[place];
      if (spare > tolerance) continue;
      if (spare >= -tolerance) {
        const weight = BigInt(this.prepared.groups.weights[groups[place]]);
        const asked = due * weight * this.exactUtility(project, place);
        if (this.heldBy(project, places, at, at + 1) * among >= asked) continue;
      }
      places[at] = places[front];
      places[front++] = place;
    }
    return front;
  }

  /** The money of some supporters, none of them emptied, over `denominator`. */
  private heldBy(project: number, places: Int32Array, from: number, to: number): bigint {
    const { lastEntry, earlierEntry, entryPurchase, entryUtility, rates } = this;
    const { groups } = this.prepared.supporters[project];
    const { weights } = this.prepared.groups;
    const paidFor = new Float64Array(rates.length);
    let voters = 0;
    let paid = 0n;
    for (let at = from; at < to; at++) {
      const weight = weights[groups[places[at]]];
      voters += weight;
      for (let entry = lastEntry[groups[places[at]]]; entry !== 0; entry = earlierEntry[entry]) {
        const purchase = entryPurchase[entry];
        const sum = paidFor[purchase] + weight * entryUtility[entry];
        if (sum <= Number.MAX_SAFE_INTEGER) paidFor[purchase] = sum;
        else {
          const utility = this.hugeUtilities.get(entry) ?? BigInt(entryUtility[entry]);
          paid += BigInt(weight) * utility * rates[purchase];
        }
      }
    }
    for (let purchase = 0; purchase < rates.length; purchase++) {
      if (paidFor[purchase] > 0) paid += BigInt(paidFor[purchase]) * rates[purchase];
    }
    return BigInt(voters) * this.share - paid;
  }

  private utilityOf(
    project: number,
    utilities: Float64Array,
    places: Int32Array,
    from: number,
  ): bigint {
    const { groups } = this.prepared.supporters[project];
    const { weights } = this.prepared.groups;
    let total = 0;
    for (let at = from; at < places.length; at++) {
      total += weights[groups[places[at]]] * utilities[places[at]];
    }
    if (total <= Number.MAX_SAFE_INTEGER) return BigInt(total);
    return places
      .subarray(from)
      .reduce((sum, at) => sum + BigInt(weights[groups[at]]) * this.exactUtility(project, at), 0n);
  }

  private livePlaces(project: number, utilities: Float64Array): Int32Array {
    const { groups } = this.prepared.supporters[project];
    const places = new Int32Array(groups.length);
    let live = 0;
    for (let at = 0; at < groups.length; at++) {
      if (this.isEmptied[groups[at]] === 0 && utilities[at] > 0) places[live++] = at;
    }
    return places.subarray(0, live);
  }

  /** Each supporter's whole utility, which is exact if it is a safe integer. */
  private utilities(project: number): Float64Array {
    const { options, supporters, limits } = this.prepared;
    const { values } = supporters[project];
    if (options.utility === 'lexicographic') return new Float64Array(values.length).fill(1);
    if (!limits.substitutes[project]) return values;
    return values.map((_, place) => Number(this.exactUtility(project, place)));
  }

  private exactUtility(project: number, place: number): bigint {
    if (this.prepared.options.utility === 'lexicographic') return 1n;
    const { groups, values } = this.prepared.supporters[project];
    return BigInt(values[place]) * this.fundedSet.factor(project, groups[place]);
  }
}

/** Gathers from `front` on the places that have a given value, and returns where they end. */
function moveToFront(
  places: Int32Array,
  front: number,
  values: Float64Array,
  value: number,
): number {
  for (let at = front; at < places.length; at++) {
    const place = places[at];
    if (values[place] !== value) continue;
    places[at] = places[front];
    places[front++] = place;
  }
  return front;
}
