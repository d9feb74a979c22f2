import type Fraction from 'fraction.js';
import type { Contest } from '../contest';
import { CountError } from '../errors';
import { ladderOf } from '../ladder';
import type { Auction, Run } from './auction';
import { createForecaster, type Forecast } from './forecast';
import { haveSameOrder, linesHoldBetween, marginsHoldBetween } from './skip';

const MAX_RUNS = 500_000;
/** The exact proof costs about this many runs for each winner, so shorter gaps are halved. */
const RUNS_PER_EXACT_STEP = 64n;
/** A forecast costs a few runs, so it has to save more than that. */
const SHORTEST_LEAP = 8n;
/** How many strides are taken before a leap is tried again. */
const FIRST_PATIENCE = 8;
const MAX_PATIENCE = 128;

interface Rung {
  readonly index: bigint;
  readonly run: Run;
}

/**
 * The runs at rising shares. Shares are left out only on a proof that the raise cannot end there.
 * A *leap* passes shares whose spending a forecast bounds. Where forecasts fail, a *stride* passes
 * shares that have the same winners as its two ends; it is halved until that is proven.
 */
export function* runsUpTheLadder(contest: Contest, auction: Auction): Generator<Run, never> {
  const { first, increment } = ladderOf(contest);
  const forecast = createForecaster(contest, auction.purses);
  let low: Rung = { index: 0n, run: auction.run(first) };
  let runs = 1;

  const shareAbove = (gap: bigint): Fraction => first.add(increment.mul(low.index + gap));
  const rungAbove = (gap: bigint, below?: Run): Rung => {
    if (++runs > MAX_RUNS) {
      const message = `The count gave up after trying ${MAX_RUNS} shares. Use a larger increment.`;
      throw new CountError('limit-exceeded', message, 'increment');
    }
    return { index: low.index + gap, run: auction.run(shareAbove(gap), below) };
  };
  const strideBy = (gap: bigint): Rung => rungAbove(gap, gap > 1n ? low.run : undefined);

  let leap = first.div(increment).div(16).floor().n;
  let stride = 1n;
  let patience = FIRST_PATIENCE;
  yield low.run;
  for (;;) {
    if (leap < SHORTEST_LEAP * stride) leap = SHORTEST_LEAP * stride;
    for (let hasFailed = false; forecast && leap >= SHORTEST_LEAP * stride;) {
      const passes = isUneventful(contest, forecast(shareAbove(1n), shareAbove(leap)));
      if (passes) {
        yield (low = rungAbove(leap)).run;
        patience = FIRST_PATIENCE;
      }
      if (!passes) leap /= 2n;
      else if (!hasFailed) leap *= 2n;
      hasFailed = !passes;
    }

    for (let strides = 0; strides < patience; strides++) {
      const ahead = [strideBy(stride)];
      stride = haveSameOrder(low.run, ahead[0].run) ? stride * 2n : (stride + 1n) / 2n;
      for (let high = ahead.pop(); high; high = ahead.pop()) {
        if (isAlikeBetween(contest, low, high)) yield (low = high).run;
        else ahead.push(high, strideBy((high.index - low.index) / 2n));
      }
    }
    patience = Math.min(2 * patience, MAX_PATIENCE);
  }
}

/** Whether no share of a forecast's range can end the raise or, below its top, be its result. */
function isUneventful({ options, costs, budget }: Contest, forecast: Forecast): boolean {
  const { spentAtLeast, spentAtMost, losers } = forecast;
  if (spentAtMost > budget) return options.stop === 'highest' && spentAtLeast > budget;
  return losers.some(
    (project) => options.stop !== 'exhaustive' || spentAtMost + costs[project] <= budget,
  );
}

function isAlikeBetween(contest: Contest, low: Rung, high: Rung): boolean {
  const gap = high.index - low.index;
  if (gap === 1n) return true;
  if (!haveSameOrder(low.run, high.run)) return false;
  if (marginsHoldBetween(low.run, high.run)) return true;
  const isWorthIt = gap > RUNS_PER_EXACT_STEP * BigInt(low.run.basket.funded.length);
  return isWorthIt && linesHoldBetween(contest, low.run, high.run);
}
