import Fraction from 'fraction.js';
import type { Contest } from '../contest';
import type { Amount } from '../election';
import { toAmount } from '../exact';

/** `value / denominator` of the currency, rounded down to the count's decimals, at least two. */
export function writeMoney({ unit }: Contest, value: bigint, denominator = unit): Amount {
  const decimals = Math.max(2, String(unit).length - 1);
  const scale = 10n ** BigInt(decimals);
  return toAmount(new Fraction((value * scale) / denominator, scale), decimals);
}
