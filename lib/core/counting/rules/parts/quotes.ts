import Fraction from 'fraction.js';
import type { Contest } from '../../contest';
import { compareIntegers } from '../../exact';
import { NOTHING } from './screen';

/** A price of `numerator / denominator`, left unreduced. */
export interface Quote {
  readonly project: number;
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const compareQuotes = (a: Quote, b: Quote): number =>
  compareIntegers(a.numerator * b.denominator, b.numerator * a.denominator);

/** The price of a project whose payers, of total value `among`, all pay in full. */
export class Quotes {
  /** Each project's cost over its scale: the price if one mark of value 1 paid for it all. */
  private readonly bases: readonly Fraction[];
  private readonly roughBases: Float64Array;

  constructor({ costs, scales }: Contest) {
    this.bases = costs.map((cost, p) => (cost > 0n ? new Fraction(cost).div(scales[p]) : NOTHING));
    this.roughBases = Float64Array.from(this.bases, (base) => base.valueOf());
  }

  /** Infinity without payers. */
  estimate(project: number, among: number): number {
    return this.roughBases[project] / among;
  }

  quote(project: number, among: bigint): Quote {
    const { n, d } = this.bases[project];
    return { project, numerator: n, denominator: d * among };
  }
}
