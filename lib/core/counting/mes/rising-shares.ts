import type Fraction from 'fraction.js';
import type { PreparedElection } from '../prepared-election';
import { CountError } from '../errors';
import { add1SharesOf } from '../add1-shares';
import type { EqualSharesRunner, Run } from './equal-shares-run';
import { createSpendingBounds, type SpendingBounds } from './spending-bounds';
import { haveSameOrder, linesHoldBetween, marginsHoldBetween } from './skip';

const MAX_RUNS = 500_000;
/** The exact proof costs about this many runs for each winner, so shorter gaps are halved. */
const RUNS_PER_EXACT_STEP = 64n;
/** A spending bound costs a few runs, so it has to save more than that. */
const MIN_BOUNDED_GAP = 8n;
/** How many tried are taken before a bounded gap is tried again. */
const FIRST_RETRY_AFTER = 8;
const MAX_RETRY_AFTER = 128;

interface IndexedRun {
  readonly index: bigint;
  readonly run: Run;
}

/**
 * The runs at rising shares. Shares are left out only on a proof that the raise cannot end there.
 * A *bounded gap* passes shares whose spending a spending bound bounds. Where forecasts fail, a *gap* passes
 * shares that have the same winners as its two ends; it is halved until that is proven.
 */
export function* runsAtRisingShares(
  prepared: PreparedElection,
  runner: EqualSharesRunner,
): Generator<Run, never> {
  const { first, increment } = add1SharesOf(prepared);
  const boundSpending = createSpendingBounds(prepared, runner.balances);
  let low: IndexedRun = { index: 0n, run: runner.run(first) };
  let runs = 1;

  const shareAbove = (gap: bigint): Fraction => first.add(increment.mul(low.index + gap));
  const runAbove = (gap: bigint, below?: Run): IndexedRun => {
    if (++runs > MAX_RUNS) {
      const message = `The count gave up after trying ${MAX_RUNS} shares. Use a larger increment.`;
      throw new CountError('limit-exceeded', message, 'increment');
    }
    return { index: low.index + gap, run: runner.run(shareAbove(gap), below) };
  };
  const runToCompare = (gap: bigint): IndexedRun => runAbove(gap, gap > 1n ? low.run : undefined);

  let boundedGap = first.div(increment).div(16).floor().n;
  let orderGap = 1n;
  let retryAfter = FIRST_RETRY_AFTER;
  yield low.run;
  for (;;) {
    if (boundedGap < MIN_BOUNDED_GAP * orderGap) boundedGap = MIN_BOUNDED_GAP * orderGap;
    for (let hasFailed = false; boundSpending && boundedGap >= MIN_BOUNDED_GAP * orderGap;) {
      const passes = cannotStopWithin(
        prepared,
        boundSpending(shareAbove(1n), shareAbove(boundedGap)),
      );
      if (passes) {
        yield (low = runAbove(boundedGap)).run;
        retryAfter = FIRST_RETRY_AFTER;
      }
      if (!passes) boundedGap /= 2n;
      else if (!hasFailed) boundedGap *= 2n;
      hasFailed = !passes;
    }

    for (let tried = 0; tried < retryAfter; tried++) {
      const ahead = [runToCompare(orderGap)];
      orderGap = haveSameOrder(low.run, ahead[0].run) ? orderGap * 2n : (orderGap + 1n) / 2n;
      for (let high = ahead.pop(); high; high = ahead.pop()) {
        if (isAlikeBetween(prepared, low, high)) yield (low = high).run;
        else ahead.push(high, runToCompare((high.index - low.index) / 2n));
      }
    }
    retryAfter = Math.min(2 * retryAfter, MAX_RETRY_AFTER);
  }
}

/** Whether no share of a spending bound's range can end the raise or, below its top, be its result. */
function cannotStopWithin(
  { options, costs, budget }: PreparedElection,
  spending: SpendingBounds,
): boolean {
  const { spentAtLeast, spentAtMost, losers } = spending;
  if (spentAtMost > budget) return options.stop === 'highest' && spentAtLeast > budget;
  return losers.some(
    (project) => options.stop !== 'exhaustive' || spentAtMost + costs[project] <= budget,
  );
}

function isAlikeBetween(prepared: PreparedElection, low: IndexedRun, high: IndexedRun): boolean {
  const gap = high.index - low.index;
  if (gap === 1n) return true;
  if (!haveSameOrder(low.run, high.run)) return false;
  if (marginsHoldBetween(low.run, high.run)) return true;
  const isWorthIt = gap > RUNS_PER_EXACT_STEP * BigInt(low.run.fundedSet.funded.length);
  return isWorthIt && linesHoldBetween(prepared, low.run, high.run);
}
