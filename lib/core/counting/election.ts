/** A non-negative decimal such as `"1070000.50"`. Money is never a `number`. */
export type Amount = string;

/** An exact value as a reduced `"numerator/denominator"`. */
export type Ratio = string;

export const BALLOT_TYPES = ['approval', 'cardinal', 'ranked'] as const;
export type BallotType = (typeof BALLOT_TYPES)[number];

export interface Project {
  readonly id: string;
  readonly cost: Amount;
  readonly name?: string;
  readonly categories?: readonly string[];
  /** The question that it is an option of. Only a count of `decisions` reads it. */
  readonly question?: string;
}

/**
 * All ballots in flat arrays, so that a million of them fit in a few megabytes.
 * Ballot `b` holds the marks from `starts[b]` up to `starts[b + 1]`, best first when ranked,
 * and names no project twice. There are `starts.length - 1` ballots, blank ones included.
 */
export interface Ballots {
  readonly starts: Uint32Array;
  /** For each mark, an index into `Election.projects`. */
  readonly projects: Uint32Array;
  /** Cardinal only: each mark's points times `10 ** pointDecimals`, a safe whole number, 0 or more. */
  readonly points?: Float64Array;
  /** 0 when absent. */
  readonly pointDecimals?: number;
}

export interface Election {
  readonly budget: Amount;
  readonly ballotType: BallotType;
  /** In the order that the `listed` tie-break follows. */
  readonly projects: readonly Project[];
  readonly ballots: Ballots;
}

/** One mark on a ballot, as people and the API write it. */
export interface Choice {
  readonly project: string;
  readonly points?: number;
}
