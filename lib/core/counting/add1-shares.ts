import Fraction from 'fraction.js';
import type { FundedSet } from './funded-set';
import { costOf, type PreparedElection } from './prepared-election';
import { toFraction } from './exact';
import { isUnlimited } from './limits';

/** The shares that `add1` tries, in units: `first`, `first + increment`, and so on. */
export interface Add1Shares {
  readonly first: Fraction;
  readonly increment: Fraction;
}

export function add1SharesOf({ options, share, unit }: PreparedElection): Add1Shares {
  return {
    first: options.start === 'whole' ? new Fraction((share.n / (share.d * unit)) * unit) : share,
    increment: toFraction(options.increment).mul(unit),
  };
}

/** What decides, at one share, whether the raise goes on. */
export interface StopConditions {
  readonly overspends: boolean;
  /** Every supported project is funded or has dropped out. */
  readonly allFunded: boolean;
  /** No further project can be added. */
  readonly exhaustive: boolean;
}

export function stopConditionsOf(
  { candidates, budget }: PreparedElection,
  fundedSet: FundedSet,
): StopConditions {
  return {
    overspends: fundedSet.spent > budget,
    allFunded: !candidates.some((project) => fundedSet.isOpen(project)),
    exhaustive: !candidates.some((project) => fundedSet.isOpen(project) && fundedSet.fits(project)),
  };
}

/**
 * Given that this share overspends, whether all higher ones do. A project's supporters have spent
 * all but its cost if it loses; where that alone is over the budget, the project has to win.
 * And once each voter can pay for everything alone, no higher share changes anything.
 */
export function alwaysOverspendsFrom(prepared: PreparedElection, share: Fraction): boolean {
  const { candidates, supporters, costs, budget, limits } = prepared;
  const mustWin = candidates.filter(
    (project) =>
      isUnlimited(limits, project) &&
      BigInt(supporters[project].voters) * share.n > (budget + costs[project]) * share.d,
  );
  return costOf(prepared, mustWin) > budget || share.gte(costOf(prepared, candidates));
}
