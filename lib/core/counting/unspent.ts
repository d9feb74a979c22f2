import type { Amount } from './election';
import { fromUnits, mostDecimals, toUnits } from './exact';
import type { CountResult } from './result';

/** What a count leaves of its budget. What a reserve pays is no debt, so this is never below 0. */
export function unspentOf(budget: Amount, { spent }: Pick<CountResult, 'spent'>): Amount {
  const decimals = mostDecimals([budget, spent]);
  const left = toUnits(budget, decimals) - toUnits(spent, decimals);
  return fromUnits(left > 0n ? left : 0n, decimals);
}
