import type { PreparedElection } from '../prepared-election';
import { compareIntegers } from '../exact';

/** An exact price, not reduced. Depth is 0 except under `lexicographic`, where it comes first. */
export interface Price {
  readonly depth: number;
  readonly n: bigint;
  readonly d: bigint;
}

export function comparePrices(a: Price, b: Price): number {
  return a.depth - b.depth || compareIntegers(a.n * b.d, b.n * a.d);
}

/** The price at which a project costs `n / d` units of money for each whole utility. */
export function priceOf(
  prepared: PreparedElection,
  project: number,
  n: bigint,
  d: bigint,
  depth = 0,
): Price {
  const scale = prepared.scales[project];
  const denominator = prepared.limits.substitutes[project]?.denominator ?? 1n;
  return { depth, n: n * scale.d * denominator, d: d * scale.n };
}

const FITS_A_DOUBLE = 1n << 1000n;
const SCALE = 1n << 500n;

/** `n / d`, which is below 2^500, to within three roundings or else to within 2^-500. */
export function approximate(n: bigint, d: bigint): number {
  if (n < FITS_A_DOUBLE && d < FITS_A_DOUBLE) return Number(n) / Number(d);
  return Number((n * SCALE) / d) / Number(SCALE);
}
