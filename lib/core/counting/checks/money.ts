import type { PreparedElection } from '../prepared-election';
import type { Amount } from '../election';
import { toFixedDown } from '../exact';

/** `value / denominator` of the currency, rounded down to the count's decimals, at least two. */
export function writeMoney({ unit }: PreparedElection, value: bigint, denominator = unit): Amount {
  return toFixedDown({ n: value, d: denominator }, Math.max(2, String(unit).length - 1));
}
