import BaseDecimal from 'decimal.js';
import type { Amount } from '@/lib/core/counting/election';

/** decimal.js rounds to 20 digits by default; sums of money must never round. */
export const Decimal = BaseDecimal.clone({ precision: 200 });

type Money = Amount | { toFixed(): string };

const decimalOf = (money: Money): BaseDecimal =>
  new Decimal(typeof money === 'string' ? money : money.toFixed());

/** Money as JSON carries it: two decimals, or more where it has them. */
export function toAmount(money: Money): Amount {
  const decimal = decimalOf(money);
  return decimal.toFixed(Math.max(2, decimal.decimalPlaces()));
}

export function sumAmounts(amounts: readonly Money[]): BaseDecimal {
  return amounts.reduce<BaseDecimal>((sum, money) => sum.plus(decimalOf(money)), new Decimal(0));
}
