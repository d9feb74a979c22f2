import Fraction from 'fraction.js';
import type { Basket } from './basket';
import { costOf, type Contest } from './contest';
import { toFraction } from './exact';
import { isUnlimited } from './limits';

/** The shares that `add1` tries, in units: `first`, `first + increment`, and so on. */
export interface Ladder {
  readonly first: Fraction;
  readonly increment: Fraction;
}

export function ladderOf({ options, share, unit }: Contest): Ladder {
  return {
    first: options.start === 'whole' ? new Fraction((share.n / (share.d * unit)) * unit) : share,
    increment: toFraction(options.increment).mul(unit),
  };
}

/** What decides, at one share, whether the raise goes on. */
export interface Standing {
  readonly overspends: boolean;
  /** Every supported project is funded or has dropped out. */
  readonly allFunded: boolean;
  /** No further project can be added. */
  readonly exhaustive: boolean;
}

export function standingOf({ candidates, budget }: Contest, basket: Basket): Standing {
  return {
    overspends: basket.spent > budget,
    allFunded: !candidates.some((project) => basket.isOpen(project)),
    exhaustive: !candidates.some((project) => basket.isOpen(project) && basket.fits(project)),
  };
}

/**
 * Whether this share and all higher ones overspend. If a project loses, its supporters have spent
 * all but its cost. Where that alone is over the budget, the project has to win.
 */
export function alwaysOverspendsFrom(contest: Contest, share: Fraction): boolean {
  const { candidates, supporters, costs, budget, limits } = contest;
  const mustWin = candidates.filter(
    (project) =>
      isUnlimited(limits, project) &&
      BigInt(supporters[project].voters) * share.n > (budget + costs[project]) * share.d,
  );
  return costOf(contest, mustWin) > budget;
}
