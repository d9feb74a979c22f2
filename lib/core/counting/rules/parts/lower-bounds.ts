import Fraction from 'fraction.js';
import type { PreparedElection } from '../../prepared-election';
import type { Purchase } from '../../outcome';

/**
 * Two estimates closer than this ratio decide nothing. An estimate is a sum of up to 2^26 positive
 * doubles and a few products, which errs by less than a quarter of the margin.
 */
export const MARGIN = 1 + 2 ** -24;

/**
 * Finds the projects that may be cheapest, for exact arithmetic to choose among. Prices never fall,
 * so a project whose last estimate is above the best is not estimated again.
 */
export class LowerBounds {
  private readonly bounds: Float64Array;

  /** `estimatePrice` is Infinity for a project with no price; `boundOf` is never above it. */
  constructor(
    projects: number,
    private readonly estimatePrice: (project: number) => number,
    boundOf: (project: number) => number = () => 0,
  ) {
    this.bounds = new Float64Array(projects).map((_, project) => boundOf(project));
  }

  /** In the order of `open`. */
  mayBeCheapest(open: readonly number[]): number[] {
    if (open.length === 0) return [];
    const { bounds } = this;
    let ceiling = Number.MAX_VALUE;
    const refresh = (project: number): void => {
      bounds[project] = this.estimatePrice(project);
      ceiling = Math.min(ceiling, bounds[project] * MARGIN);
    };
    const first = open.reduce((a, b) => (bounds[b] < bounds[a] ? b : a));
    if (bounds[first] > ceiling) return [];
    refresh(first);
    const rivals = open.filter((project) => bounds[project] <= ceiling);
    for (const project of rivals.toSorted((a, b) => bounds[a] - bounds[b])) {
      if (bounds[project] > ceiling) break;
      if (project !== first) refresh(project);
    }
    return rivals.filter((project) => bounds[project] <= ceiling);
  }
}

export interface Least<T> {
  readonly best: T;
  readonly tiedWith: number[];
}

/** The least of some pricings that come in tie order, with the projects that tie with it. */
export function least<T extends { readonly project: number }>(
  pricings: readonly T[],
  compare: (a: T, b: T) => number,
): Least<T> {
  let pick: Least<T> = { best: pricings[0], tiedWith: [] };
  for (const pricing of pricings.slice(1)) {
    const order = compare(pricing, pick.best);
    if (order < 0) pick = { best: pricing, tiedWith: [] };
    if (order === 0) pick.tiedWith.push(pricing.project);
  }
  return pick;
}

/** Every rule starts with the supported projects that cost nothing. */
export function freePurchases(
  { candidates, costs }: PreparedElection,
  price?: Fraction,
): Purchase[] {
  const free = candidates.filter((project) => costs[project] === 0n);
  return free.map((project, at) => ({ project, price, tiedWith: free.slice(at + 1) }));
}

export const NOTHING = new Fraction(0);

/** The candidates that have a cost, in tie order. */
export function pricedCandidates({ candidates, costs }: PreparedElection): number[] {
  return candidates.filter((project) => costs[project] > 0n);
}
