import Fraction from 'fraction.js';

const MAX_DENOMINATOR = 10n ** 30n;

/**
 * The fraction nearest to `numerator / denominator` whose own denominator is at most 10^30, by
 * continued fractions. Unlike decimal rounding it leaves every short fraction as it is.
 */
export function nearestSimple(numerator: bigint, denominator: bigint): Fraction {
  let [earlierN, earlierD, latestN, latestD] = [0n, 1n, 1n, 0n];
  let [n, d] = [numerator, denominator];
  while (d !== 0n) {
    const whole = n / d;
    const nextD = earlierD + whole * latestD;
    if (nextD > MAX_DENOMINATOR) break;
    [earlierN, earlierD, latestN, latestD] = [latestN, latestD, earlierN + whole * latestN, nextD];
    [n, d] = [d, n - whole * d];
  }
  if (d === 0n) return new Fraction(latestN, latestD);

  // The value lies between the last convergent and the largest step that fits toward the next.
  const steps = (MAX_DENOMINATOR - earlierD) / latestD;
  const [otherN, otherD] = [earlierN + steps * latestN, earlierD + steps * latestD];
  return 2n * d * otherD <= denominator
    ? new Fraction(latestN, latestD)
    : new Fraction(otherN, otherD);
}
