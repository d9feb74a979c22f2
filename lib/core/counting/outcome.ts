import type Fraction from 'fraction.js';
import type { PreparedElection } from './prepared-election';
import type { CountHooks, ShareRaise, Step } from './result';

/** A `Step` before it is written down. */
export interface Purchase {
  readonly project: number;
  /** Absent when the rule itself bought it. */
  readonly by?: Step['by'];
  /** In units of money, as are all amounts of an outcome; the record converts them. */
  readonly price?: Fraction;
  readonly depth?: number;
  /** The part bought, all slices together; the whole project when absent. */
  readonly fraction?: Fraction;
  readonly lastPrice?: Fraction;
  readonly payers?: number;
  readonly covered?: Fraction;
  readonly load?: Fraction;
  readonly portion?: Fraction;
  readonly gain?: Fraction;
  /** In tie order. */
  readonly tiedWith?: readonly number[];
}

/** What a rule hands back, before the top-up and the comparison step. */
export interface Outcome {
  readonly purchases: readonly Purchase[];
  /** Each voter's final share; `prepared.share` when absent. */
  readonly share?: Fraction;
  /** The first project that did not fit, where that ends the count. */
  readonly stoppedAt?: number;
  readonly raise?: {
    readonly from: Fraction;
    readonly fundedAtStart: readonly number[];
    readonly stoppedBy: ShareRaise['stoppedBy'];
  };
}

/** A rule, with those of its completions that raise the share. There is at least one voter. */
export type RuleEngine = (prepared: PreparedElection, hooks: CountHooks) => Outcome;

/** In order of first purchase. */
export function projectsOf(purchases: readonly Purchase[]): number[] {
  return [...new Set(purchases.map(({ project }) => project))];
}
