import Fraction from 'fraction.js';
import { CountError } from '../../errors';
import { compareIntegers } from '../../exact';
import { nearestSimple } from './nearest';

/**
 * A fraction too long to write out: proven bounds, and the formula that gives it exactly.
 * The bounds are whole numbers over 2^bits.
 */
export interface Real {
  readonly low: bigint;
  readonly high: bigint;
  /** A formula is built from values with lower serials. */
  readonly serial: number;
  /** Either a sum of multiples, or `a * b / c`, or neither for a constant. */
  readonly terms?: readonly Term[];
  readonly factors?: readonly [a: Real, b: Real, c: Real];
  exact?: Fraction;
  /** A cheaper way to the exact value, which may not apply. */
  shortcut?: () => Fraction | undefined;
  /** An earlier value proven equal to this one. */
  twin?: Real;
}

export type Term = readonly [times: bigint, value: Real];

const PRECISIONS = [512, 2048, 8192];
/** The most that the squared bit lengths of exact results may add up to. */
const MAX_EXACT_WORK = 2 ** 32;
const DOUBLE_BITS = 400;

class Imprecise extends Error {}
class TooLong extends Error {}

/** Runs a count at rising precision, until every one of its comparisons is proven. */
export function withReals<T>(rule: string, run: (reals: Reals) => T): T {
  for (const bits of PRECISIONS) {
    try {
      return run(new Reals(BigInt(bits)));
    } catch (error) {
      if (error instanceof TooLong) break;
      if (!(error instanceof Imprecise)) throw error;
    }
  }
  throw new CountError(
    'limit-exceeded',
    `${rule} cannot count this election exactly: two amounts are equal or nearly so, and ` +
      'their exact fractions are too long to tell which. Another rule, such as mes, can count it.',
    'rule',
  );
}

/**
 * Arithmetic that decides as exact fractions would, for rules whose fractions can double in length
 * at each step. Bounds settle almost every comparison. Where they overlap, equal parts of the two
 * formulas cancel, and only the rest is worked out exactly.
 */
export class Reals {
  private made = 0;
  private exactWork = 0;

  constructor(private readonly bits: bigint) {}

  of(value: Fraction | bigint): Real {
    const exact = typeof value === 'bigint' ? new Fraction(value) : value;
    const low = (exact.n << this.bits) / exact.d;
    return { low, high: exact.d === 1n ? low : low + 1n, serial: this.made++, exact };
  }

  sum(terms: readonly Term[]): Real {
    let low = 0n;
    let high = 0n;
    for (const [times, value] of terms) {
      if (times === 1n) {
        low += value.low;
        high += value.high;
      } else {
        low += times * (times < 0n ? value.high : value.low);
        high += times * (times < 0n ? value.low : value.high);
      }
    }
    return { low, high, serial: this.made++, terms };
  }

  /** `a * b / c`, of values known to be positive. */
  scaled(a: Real, b: Real, c: Real): Real {
    if (a.low < 0n || b.low < 0n || c.low <= 0n) throw new Imprecise();
    const low = (a.low * b.low) / c.high;
    const high = (a.high * b.high) / c.low + 1n;
    return { low, high, serial: this.made++, factors: [a, b, c] };
  }

  compare(a: Real, b: Real): number {
    if (a.high < b.low) return -1;
    if (a.low > b.high) return 1;
    return this.sign(this.difference(a, b));
  }

  /** `a * timesA - b * timesB`. */
  difference(a: Real, b: Real, timesA = 1n, timesB = 1n): Real {
    return this.sum([
      [timesA, a],
      [-timesB, b],
    ]);
  }

  sign(value: Real): number {
    if (value.low > 0n) return 1;
    if (value.high < 0n) return -1;
    this.requireNarrow(value);
    const { s, n } = this.exact(value);
    return n === 0n ? 0 : Number(s);
  }

  /** A positive value as a double, correct to 52 bits. */
  toNumber({ low, high }: Real): number {
    const top = low >> (this.bits - BigInt(DOUBLE_BITS));
    if (top < 2n ** 60n || (high - low) << 60n > low) throw new Imprecise();
    return Number(top) * 2 ** -DOUBLE_BITS;
  }

  /** The figure for the record: see `nearestSimple`. */
  toFigure(value: Real): Fraction {
    const one = 1n << this.bits;
    const figure = nearestSimple(value.low > 0n ? value.low : 0n, one);
    if (figure.equals(nearestSimple(value.high, one))) return figure;
    this.requireNarrow(value);
    const { n, d } = this.exact(value);
    return nearestSimple(n, d);
  }

  /** Bounds that have drifted apart call for more precision, not for exact fractions. */
  private requireNarrow({ low, high }: Real): void {
    if ((high - low) >> (this.bits / 2n) > 0n) throw new Imprecise();
  }

  private exact(value: Real): Fraction {
    value.exact ??= value.factors ? this.exactProduct(value.factors) : this.exactSum(value);
    return value.exact;
  }

  private exactProduct(factors: readonly Real[]): Fraction {
    const [a, b, c] = factors.map((factor) => this.exact(factor));
    return this.fraction(a.n * b.n * c.d, a.d * b.d * c.n);
  }

  private exactSum(sum: Real): Fraction {
    let total = new Fraction(0);
    for (const [times, value] of this.cancel(flatten(sum))) {
      const { s, n, d } = this.exact(value);
      total = this.fraction(total.s * total.n * d + times * s * n * total.d, total.d * d);
    }
    return total;
  }

  /** Merges the terms whose formulas are alike, and drops those that come to nothing. */
  private cancel(multiples: Map<Real, bigint>): Term[] {
    const merged: [bigint, Real][] = [];
    for (const [value, times] of [...multiples].sort(([a], [b]) => compareIntegers(a.low, b.low))) {
      if (times === 0n) continue;
      let at = merged.length - 1;
      const overlaps = (): boolean => at >= 0 && merged[at][1].high >= value.low;
      while (overlaps() && !this.areAlike(merged[at][1], value)) at--;
      if (overlaps()) merged[at][0] += times;
      else merged.push([times, value]);
    }
    return merged.filter(([times]) => times !== 0n);
  }

  private areAlike(first: Real, second: Real): boolean {
    const [a, b] = [original(first), original(second)].sort((x, y) => x.serial - y.serial);
    if (a === b) return true;
    const alike =
      a.exact && b.exact
        ? a.exact.equals(b.exact)
        : !!a.factors && !!b.factors && this.haveEqualFactors(a.factors, b.factors);
    if (alike) b.twin = a;
    return alike;
  }

  private haveEqualFactors(a: readonly Real[], b: readonly Real[]): boolean {
    return (
      a.every(({ low, high }, at) => low <= b[at].high && b[at].low <= high) &&
      a.every((factor, at) => factor === b[at] || this.compare(factor, b[at]) === 0)
    );
  }

  /** Reducing a fraction takes time by the square of its length, which is what the limit counts. */
  private fraction(numerator: bigint, denominator: bigint): Fraction {
    this.exactWork += (4 * denominator.toString(16).length) ** 2;
    if (this.exactWork > MAX_EXACT_WORK) throw new TooLong();
    return new Fraction(numerator, denominator);
  }
}

function original(value: Real): Real {
  while (value.twin) value = value.twin;
  return value;
}

/** Opens nested sums, down to products and values already known. */
function flatten(sum: Real): Map<Real, bigint> {
  const multiples = new Map<Real, bigint>();
  const pending: Term[] = [[1n, sum]];
  for (let term = pending.pop(); term; term = pending.pop()) {
    const [times, value] = [term[0], original(term[1])];
    value.exact ??= value.shortcut?.();
    value.shortcut = undefined;
    if (value.terms && !value.exact) {
      for (const [inner, part] of value.terms) pending.push([times * inner, part]);
    } else multiples.set(value, (multiples.get(value) ?? 0n) + times);
  }
  return multiples;
}
