// Exact sums of decimal strings, and the rounding of fractions for display.
import type Fraction from 'fraction.js';
import type { Amount } from '@/lib/core/counting/election';
import {
  compareIntegers,
  fromUnits,
  mostDecimals,
  toRatio,
  toUnits,
} from '@/lib/core/counting/exact';
import type { Figure } from './report';

function aligned(amounts: readonly Amount[]): [units: bigint[], decimals: number] {
  const decimals = mostDecimals(amounts);
  return [amounts.map((amount) => toUnits(amount, decimals)), decimals];
}

export function sum(amounts: readonly Amount[]): Amount {
  const [units, decimals] = aligned(amounts);
  return fromUnits(
    units.reduce((total, part) => total + part, 0n),
    decimals,
  );
}

/** Without trailing zeros, as every amount of a report is. */
export const plain = (amount: Amount): Amount => sum([amount]);

/** How far `amount` is above `less`, or 0. */
export function minus(amount: Amount, less: Amount): Amount {
  const [[a, b], decimals] = aligned([amount, less]);
  return fromUnits(a > b ? a - b : 0n, decimals);
}

export function compareAmounts(first: Amount, second: Amount): number {
  const [[a, b]] = aligned([first, second]);
  return compareIntegers(a, b);
}

export const isBelow = (first: Amount, second: Amount): boolean =>
  compareAmounts(first, second) < 0;

export const isZero = (amount: Amount): boolean => !/[1-9]/.test(amount);

/** For the length of a bar or a percentage, never for money. */
export const partOf = (part: Amount | number, whole: Amount | number): number =>
  Number(part) / Number(whole) || 0;

type Quotient = Pick<Fraction, 'n' | 'd'>;

export function roundDown({ n, d }: Quotient, decimals: number): Amount {
  return fromUnits((n * 10n ** BigInt(decimals)) / d, decimals);
}

export function roundNearest({ n, d }: Quotient, decimals: number): Amount {
  return fromUnits((2n * n * 10n ** BigInt(decimals) + d) / (2n * d), decimals);
}

/** Two, or more where a small value needs them to show so many digits. */
export function decimalsToShow({ n, d }: Quotient, digits: number): number {
  let decimals = 2;
  while (n > 0n && decimals < 18 && n * 10n ** BigInt(decimals - digits + 1) < d) decimals++;
  return decimals;
}

/** One voter's amount, which among many voters can be far below a cent. */
export function voterFigure(value: Fraction, digits = 2): Figure {
  return { rounded: roundNearest(value, decimalsToShow(value, digits)), exact: toRatio(value) };
}

export const SHARE_DIGITS = 3;
