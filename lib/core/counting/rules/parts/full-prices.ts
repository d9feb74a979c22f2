import Fraction from 'fraction.js';
import type { PreparedElection } from '../../prepared-election';
import { compareIntegers } from '../../exact';
import { NOTHING } from './lower-bounds';

/** A price of `numerator / denominator`, left unreduced. */
export interface ExactPrice {
  readonly project: number;
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const compareExactPrices = (a: ExactPrice, b: ExactPrice): number =>
  compareIntegers(a.numerator * b.denominator, b.numerator * a.denominator);

/** The price of a project whose payers, of total value `among`, all pay in full. */
export class FullPrices {
  /** Each project's cost over its scale: the price if one mark of value 1 paid for it all. */
  private readonly bases: readonly Fraction[];
  private readonly roughBases: Float64Array;

  constructor({ costs, scales }: PreparedElection) {
    this.bases = costs.map((cost, p) => (cost > 0n ? new Fraction(cost).div(scales[p]) : NOTHING));
    this.roughBases = Float64Array.from(this.bases, (base) => base.valueOf());
  }

  /** Infinity without payers. */
  estimate(project: number, among: number): number {
    return this.roughBases[project] / among;
  }

  exactPrice(project: number, among: bigint): ExactPrice {
    const { n, d } = this.bases[project];
    return { project, numerator: n, denominator: d * among };
  }
}
