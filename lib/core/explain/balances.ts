import Fraction from 'fraction.js';
import type { Payments } from '@/lib/core/counting/checks/payments';
import type { Amount } from '@/lib/core/counting/election';
import { fromUnits, toRatio } from '@/lib/core/counting/exact';
import { minus } from './amounts';
import type { Figure, SupportersBalance } from './report';

/**
 * Rounding the running total, and not each payment, keeps every payment within a cent of its
 * exact value, and never makes a balance that is short of a cost look sufficient.
 */
export function supportersBalanceOf(
  { denominator, share, steps }: Payments,
  project: number,
  supporters: number,
  decimals: number,
): SupportersBalance {
  const scale = 10n ** BigInt(decimals);
  const cents = (value: bigint): bigint => (value * scale) / denominator;
  const figure = (value: bigint): Figure => ({
    rounded: fromUnits(cents(value), decimals),
    exact: toRatio(new Fraction(value, denominator)),
  });

  const start = share * BigInt(supporters);
  const spent: [number, Amount][] = [];
  let held = start;
  let shown = cents(start);
  for (const [at, step] of steps.entries()) {
    if (step.project === project) break;
    const paid = step.paidBySupportersOf[project];
    if (paid === 0n) continue;
    held -= paid;
    const before = shown;
    shown = cents(held);
    spent.push([at + 1, fromUnits(before - shown, decimals)]);
  }
  return { start: figure(start), spent, left: figure(held) };
}

/** What is in a balance once so many steps are done. */
export function heldAfter(
  { start, spent }: { start: Pick<Figure, 'rounded'>; spent: SupportersBalance['spent'] },
  steps: number,
): Amount {
  return spent.reduce(
    (held, [step, amount]) => (step <= steps ? minus(held, amount) : held),
    start.rounded,
  );
}
