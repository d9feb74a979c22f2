import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { districtsChosen, type AcrossBudgets } from '@/lib/core/election/across-budgets';
import type { BallotStatus } from './ballot-status';
import { comesWith } from './open-budgets';

/** As many receipts as fit into a cookie, which a browser drops above 4 kB. */
export const MAX_SITTING = 8;

/** One budget, or every ballot still to cast with those of the districts that were ticked. */
type Request = { readonly budget: string } | { readonly districts: readonly string[] };

/**
 * The ballots to fill in now. Those that share an allowance always come together, so that a voter
 * can move marks between them and is never told how many an earlier ballot holds. The ballots
 * of `barred` budgets stand as they are, like those on paper.
 */
export function planSitting(
  { maxDistricts = Infinity, allowance }: AcrossBudgets,
  statuses: readonly BallotStatus[],
  request: Request,
  barred: readonly string[] = [],
): Result<BallotStatus[]> {
  const named = statuses.filter(({ budget }) =>
    'budget' in request
      ? budget.id === request.budget
      : budget.district !== null && request.districts.includes(budget.district),
  );
  const own = statuses.filter(
    ({ budget, isChosen }) => isChosen || named.some((other) => comesWith(other.budget, budget)),
  );
  if (districtsChosen(own.map(({ budget }) => budget)).length > maxDistricts) {
    return refuse('too-many-districts', { limit: maxDistricts });
  }
  const open = own.filter(({ cast, budget }) => cast !== 'paper' && !barred.includes(budget.id));
  const asked = open.filter((status) =>
    'budget' in request ? named.includes(status) : status.cast === 'no',
  );
  const shares = ({ budget }: BallotStatus): boolean =>
    Boolean(allowance?.budgets.includes(budget.id));
  const sharing = asked.some(shares) ? open.filter(shares) : [];
  const together = [...new Set([...asked, ...sharing])].slice(0, MAX_SITTING);
  return ok(open.filter((status) => together.includes(status)));
}
