import { count, type Amount, type CountResult, type Election } from '@/lib/core/counting';
import { fromUnits, toFraction } from '@/lib/core/counting/exact';
import { FundedSet } from '@/lib/core/counting/funded-set';
import { afterTheCount } from '@/lib/core/counting/last-steps';
import type { CountOptions } from '@/lib/core/counting/options';
import { indexesOf, prepareElection } from '@/lib/core/counting/prepared-election';
import { Decimal, toAmount } from './amounts';
import { withFallback } from './fallback';
import type { FrozenBudget } from './frozen-settings';

/** One budget after its result, some of whose winners will not be built. */
export interface Reopened {
  /** With the options that the first result was counted by. */
  readonly budget: Pick<FrozenBudget, 'options' | 'fallback'>;
  readonly first: Pick<CountResult, 'funded' | 'fractions'>;
  /** A leftover that went to another budget, and is not there to spend again. */
  readonly passedOn?: Amount;
  /** The winners of earlier addenda. */
  readonly added: readonly string[];
  /** Now or earlier. */
  readonly abandoned: readonly string[];
}

export interface Refill {
  /** What the winners that stay leave of the budget. */
  readonly available: Amount;
  /** The new winners, in order of selection. */
  readonly funded: readonly string[];
  readonly spent: Amount;
}

/**
 * What the same ballots fund beside the winners that stay. The whole budget is counted again without
 * the abandoned projects, so their supporters get their shares back. A new winner that does not
 * fit beside those that stay is left out too, and the count is repeated.
 */
export function refill(
  counted: Election,
  { budget, first, passedOn = '0', added, abandoned }: Reopened,
  countBy: typeof count = count,
): Refill {
  const election = { ...counted, budget: new Decimal(counted.budget).minus(passedOn).toFixed() };
  const prepared = prepareElection(election, budget.options);
  const costOf = (id: string): bigint => prepared.costs[indexesOf(prepared, [id])[0]];
  const staying = [...first.funded, ...added].filter((id) => !abandoned.includes(id));
  const parts = new Map(Object.entries(first.fractions ?? {}));
  const left = staying.reduce((rest, id) => {
    const { n, d } = toFraction(parts.get(id) ?? '1');
    return rest - (costOf(id) * n + d - 1n) / d;
  }, prepared.budget);
  const available = left > 0n ? left : 0n;
  const decimals = String(prepared.unit).length - 1;
  const money = (units: bigint): Amount => toAmount(fromUnits(units, decimals));

  for (const leftOut = [...abandoned]; ;) {
    const result = withFallback(budget, (options) =>
      countBy(election, wholeOnly(options, leftOut)),
    );
    const funded = result.funded.filter((id) => !staying.includes(id));
    const beside = new FundedSet(afterTheCount(prepared), indexesOf(prepared, staying));
    let spent = 0n;
    const misfit = funded.find((id) => {
      const [project] = indexesOf(prepared, [id]);
      spent += costOf(id);
      if (spent > available || beside.exclusion(project)) return true;
      beside.add(project);
      return false;
    });
    if (misfit === undefined) return { available: money(available), funded, spent: money(spent) };
    leftOut.push(misfit);
  }
}

/** No reserve pays a second time, and nothing new is funded in part. */
function wholeOnly(
  { lastFit, lastPart, ...options }: CountOptions,
  leftOut: readonly string[],
): CountOptions {
  return {
    ...options,
    ...(lastFit !== undefined && { misfit: 'stop' }),
    withdrawn: [...new Set([...(options.withdrawn ?? []), ...leftOut])],
  };
}
