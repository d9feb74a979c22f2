import Fraction from 'fraction.js';
import type { Contest } from '../../contest';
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
export class Screen {
  private readonly floors: Float64Array;

  /** `estimatePrice` is Infinity for a project with no price; `floorOf` is never above it. */
  constructor(
    projects: number,
    private readonly estimatePrice: (project: number) => number,
    floorOf: (project: number) => number = () => 0,
  ) {
    this.floors = new Float64Array(projects).map((_, project) => floorOf(project));
  }

  /** In the order of `open`. */
  contenders(open: readonly number[]): number[] {
    if (open.length === 0) return [];
    const { floors } = this;
    let ceiling = Number.MAX_VALUE;
    const refresh = (project: number): void => {
      floors[project] = this.estimatePrice(project);
      ceiling = Math.min(ceiling, floors[project] * MARGIN);
    };
    const first = open.reduce((a, b) => (floors[b] < floors[a] ? b : a));
    if (floors[first] > ceiling) return [];
    refresh(first);
    const rivals = open.filter((project) => floors[project] <= ceiling);
    for (const project of rivals.toSorted((a, b) => floors[a] - floors[b])) {
      if (floors[project] > ceiling) break;
      if (project !== first) refresh(project);
    }
    return rivals.filter((project) => floors[project] <= ceiling);
  }
}

export interface Least<T> {
  readonly best: T;
  readonly tiedWith: number[];
}

/** The least of some offers that come in tie order, with the projects that tie with it. */
export function least<T extends { readonly project: number }>(
  offers: readonly T[],
  compare: (a: T, b: T) => number,
): Least<T> {
  let pick: Least<T> = { best: offers[0], tiedWith: [] };
  for (const offer of offers.slice(1)) {
    const order = compare(offer, pick.best);
    if (order < 0) pick = { best: offer, tiedWith: [] };
    if (order === 0) pick.tiedWith.push(offer.project);
  }
  return pick;
}

/** Every rule starts with the supported projects that cost nothing. */
export function freePurchases({ candidates, costs }: Contest, price?: Fraction): Purchase[] {
  const free = candidates.filter((project) => costs[project] === 0n);
  return free.map((project, at) => ({ project, price, tiedWith: free.slice(at + 1) }));
}

export const NOTHING = new Fraction(0);

/** The candidates that have a cost, in tie order. */
export function pricedCandidates({ candidates, costs }: Contest): number[] {
  return candidates.filter((project) => costs[project] > 0n);
}
