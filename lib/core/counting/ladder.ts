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
 * Given that this share overspends, whether all higher ones do. A project's supporters have spent
 * all but its cost if it loses; where that alone is over the budget, the project has to win.
 * And once each voter can pay for everything alone, no higher share changes anything.
 */
export function alwaysOverspendsFrom(contest: Contest, share: Fraction): boolean {
  const { candidates, supporters, costs, budget, limits } = contest;
  const mustWin = candidates.filter(
    (project) =>
      isUnlimited(limits, project) &&
      BigInt(supporters[project].voters) * share.n > (budget + costs[project]) * share.d,
  );
  return costOf(contest, mustWin) > budget || share.gte(costOf(contest, candidates));
}
