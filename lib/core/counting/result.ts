import type { Amount, Ratio } from './election';
import type { CountOptions } from './options';

export const FUNDED_BY = [
  'rule',
  'utilitarian',
  'comparison',
  'reserve',
  'top-up',
  'last-part',
  'most-votes',
] as const;

/** What leaves a project out before the count. */
export const BARS = [
  'withdrawn',
  'min-support',
  'min-score',
  'min-share',
  'min-cost-share',
] as const;
export type Bar = (typeof BARS)[number];

export const EXCLUSIONS = [...BARS, 'category-cap', 'exclusive-group', 'substitute'] as const;

/**
 * One purchase, in the order made. Its figures are exact, except that under `bos` and `ear` each
 * is the nearest fraction whose denominator is at most 10^30.
 */
export interface Step {
  readonly project: string;
  /**
   * What funded it: the rule itself, the `utilitarian` completion, the greedy outcome taking over,
   * `lastFit`, `topUp`, `lastPart`, or the most votes on a question that was still open.
   */
  readonly by: (typeof FUNDED_BY)[number];
  /** Money per unit of utility; under `lexicographic`, the most that a voter at `depth` pays. */
  readonly price?: Ratio;
  /** On ranked ballots, the lowest position whose voters pay. */
  readonly depth?: number;
  /**
   * The part of a divisible project that is funded. It is bought in slices, often thousands, and
   * one step stands for all of them: `price`, `payers` and `tiedWith` are those of the first.
   */
  readonly fraction?: Ratio;
  /** The price of a divisible project's last slice. */
  readonly lastPrice?: Ratio;
  /** In `countCake`, the stretch of a divisible project that this step funds. */
  readonly interval?: { readonly from: Ratio; readonly to: Ratio };
  /** Under `ees`, `fres` and `gmes`, how many voters paid. */
  readonly payers?: number;
  /** Under `bos`, the part of the cost that the price was set for, when it is below 1. */
  readonly covered?: Ratio;
  /** Under `phragmen`, the money that each supporter has carried in all after this step. */
  readonly load?: Ratio;
  /** Under `ear`, the part of their balance that each backer paid. */
  readonly portion?: Ratio;
  /** Under `pav` and `seq-pav`, what this seat adds to the score of the seats before it. */
  readonly gain?: Ratio;
  /** Projects exactly as good at this step, which the tie order put behind. */
  readonly tiedWith?: readonly string[];
}

/** A project that a limit, and not the voters' money, kept out. */
export interface Exclusion {
  readonly project: string;
  /** `substitute`: every supporter already has so many of its substitutes that the factor is 0. */
  readonly reason: (typeof EXCLUSIONS)[number];
  /** The category that was full, or the group member that won. */
  readonly cause?: string;
}

/** How the share was raised to use up the budget. */
export interface ShareRaise {
  readonly from: Ratio;
  readonly fundedAtStart: readonly string[];
  readonly stoppedBy: 'all-funded' | 'exhaustive' | 'overspend' | 'highest' | 'no-increase';
}

export interface ComparisonStep {
  readonly preferRule: number;
  readonly preferGreedy: number;
  readonly replaced: boolean;
  /** What the rule had funded, when the greedy outcome replaced it. */
  readonly fundedByRule?: readonly string[];
}

/**
 * A count's whole record, as plain JSON. It depends on the election and the options alone:
 * never on the order of the ballots or on how the count was sped up.
 */
export interface CountResult {
  readonly options: CountOptions;
  readonly ballots: number;
  /** In order of selection. */
  readonly funded: readonly string[];
  /** With two decimals, or as many as the costs have. It includes `reserve`. */
  readonly spent: Amount;
  /** Under `lastFit`, what the winners cost beyond the budget. */
  readonly reserve?: Amount;
  /** Where `greedy` stops, the first project that did not fit. */
  readonly stoppedAt?: string;
  /** Each voter's final share. */
  readonly share: Ratio;
  readonly fractions?: Readonly<Record<string, Ratio>>;
  readonly steps: readonly Step[];
  readonly excluded: readonly Exclusion[];
  readonly raise?: ShareRaise;
  readonly comparison?: ComparisonStep;
}

/** Where a long count stands. */
export interface CountProgress {
  /** An estimate from 0 to 1 that never falls. */
  readonly done: number;
  /** The share being tried, rounded to cents, while the share is raised. */
  readonly share?: Amount;
}

export interface CountHooks {
  /** May be called thousands of times a second. Throwing from it cancels the count. */
  readonly onProgress?: (progress: CountProgress) => void;
}
