import Fraction from 'fraction.js';
import type { Amount, Ratio } from './election';

// Thirty digits a side keep every product that the count forms far inside the range of a double.
const AMOUNT = /^\d{1,30}(\.\d{1,30})?$/;
const RATIO = /^\d{1,30}\/(?!0+$)\d{1,30}$/;

export const isAmount = (value: unknown): value is Amount =>
  typeof value === 'string' && AMOUNT.test(value);

export const isRatio = (value: unknown): value is Ratio =>
  typeof value === 'string' && RATIO.test(value);

/** The decimals that an amount needs: one for `"2.50"`. */
export function decimalsOf(amount: Amount): number {
  return (amount.split('.')[1] ?? '').replace(/0+$/, '').length;
}

/** The decimals that all of these amounts can be written with, and no fewer than `least`. */
export function mostDecimals(amounts: readonly Amount[], least = 0): number {
  return amounts.reduce((most, amount) => Math.max(most, decimalsOf(amount)), least);
}

/** An amount times `10 ** decimals`, where `decimals` is at least `decimalsOf(amount)`. */
export function toUnits(amount: Amount, decimals: number): bigint {
  const [whole, part = ''] = amount.split('.');
  return BigInt(whole + part.padEnd(decimals, '0').slice(0, decimals));
}

/** `units / 10 ** decimals`, without trailing zeros. */
export function fromUnits(units: bigint | number, decimals: number): Amount {
  if (decimals === 0) return String(units);
  const digits = String(units).padStart(decimals + 1, '0');
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`.replace(/\.?0*$/, '');
}

/** Reads an amount or a ratio. */
export function toFraction(value: Amount | Ratio): Fraction {
  const [numerator, denominator] = value.split('/');
  if (denominator !== undefined) return new Fraction(BigInt(numerator), BigInt(denominator));
  const decimals = decimalsOf(value);
  return new Fraction(toUnits(value, decimals), 10n ** BigInt(decimals));
}

export function toRatio(value: Fraction): Ratio {
  return `${value.s * value.n}/${value.d}`;
}

/** A non-negative value with so many decimals (one or more), rounded down. */
export function toFixedDown(value: Pick<Fraction, 'n' | 'd'>, decimals: number): Amount {
  const digits = String((value.n * 10n ** BigInt(decimals)) / value.d).padStart(decimals + 1, '0');
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

export const compareIntegers = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}
