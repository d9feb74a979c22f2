import { ok, type Result } from '@/lib/core/basics/result';
import type { Choice } from '@/lib/core/counting/election';
import { allowanceLeft, refuseAllowance, sizeOf, type Allowance } from './across-budgets';
import { checkBallot, type BallotRules } from './check-ballot';
import { checkMarks, isMarked, marksOn, type Marks } from './marks';

/** The ballots that a voter fills in one after another, reviews once, and casts together. */
export interface Sitting<Rules extends BallotRules = BallotRules> {
  readonly ballots: readonly (Rules & { readonly id: string })[];
  /** Those of them that the voter has cast before. */
  readonly replaces: readonly string[];
  readonly allowance?: Allowance;
  readonly currency: string;
}

interface FilledBallot {
  readonly budget: string;
  readonly choices: readonly Choice[];
}

/** An empty ballot is not cast, unless an earlier one would go on using up the allowance. */
export function isCastIfEmpty({ allowance, replaces }: Sitting, budget: string): boolean {
  return replaces.includes(budget) && Boolean(allowance?.budgets.includes(budget));
}

/** The ballots to cast, or what is wrong with the marks on those up to `step`. */
export function checkSitting(
  sitting: Sitting,
  marks: Marks,
  step = Infinity,
): Result<FilledBallot[]> {
  const { ballots, allowance, currency } = sitting;
  const filled: FilledBallot[] = [];
  for (const ballot of ballots.slice(0, step + 1)) {
    const own = marksOn(ballot, marks);
    const isLastChance =
      ballot === ballots.at(-1) && filled.every(({ choices }) => !choices.length);
    const needsMarks = isLastChance || [...own.values()].some(isMarked);
    if (!needsMarks && !isCastIfEmpty(sitting, ballot.id)) continue;
    const choices = needsMarks
      ? checkMarks(ballot, own, currency)
      : checkBallot(ballot, [], currency);
    if (!choices.ok) return choices;
    filled.push({ budget: ballot.id, choices: choices.value });
  }
  const sizes = filled.map(({ budget, choices }) => ({
    budget: { id: budget },
    ...sizeOf(choices),
  }));
  return allowance && allowanceLeft(allowance, sizes) < 0 ? refuseAllowance(allowance) : ok(filled);
}
