import type { Contest } from '../contest';
import { CountError } from '../errors';
import { toAmount } from '../exact';
import { alwaysOverspendsFrom, ladderOf, standingOf } from '../ladder';
import type { CountHooks, ShareRaise } from '../result';
import type { Auction, Run } from './auction';
import { haveSameOrder, linesHoldBetween, marginsHoldBetween } from './skip';

const MAX_RUNS = 500_000;
/** The exact proof costs about this many runs for each winner, so shorter gaps are halved. */
const RUNS_PER_EXACT_STEP = 64n;

export interface Climb {
  readonly first: Run;
  readonly last: Run;
  readonly stoppedBy: ShareRaise['stoppedBy'];
}

/** The `add1` completion. */
export function climb(contest: Contest, auction: Auction, { onProgress }: CountHooks): Climb {
  const { stop } = contest.options;
  const runs = runsUpTheLadder(contest, auction);
  const first = runs.next().value;
  let last = first;
  let done = 0;
  for (let run = first; ; run = runs.next().value) {
    const { overspends, allFunded, exhaustive } = standingOf(contest, run.basket);
    if (!overspends) {
      last = run;
      if (allFunded) return { first, last, stoppedBy: 'all-funded' };
      if (exhaustive && stop === 'exhaustive') return { first, last, stoppedBy: 'exhaustive' };
      const toSpend = Number(contest.budget - first.basket.spent);
      done = Math.max(done, Number(run.basket.spent - first.basket.spent) / toSpend || 0);
    } else if (stop !== 'highest') return { first, last, stoppedBy: 'overspend' };
    else if (allFunded || alwaysOverspendsFrom(contest, run.share)) {
      return { first, last, stoppedBy: 'highest' };
    }
    onProgress?.({ done, share: toAmount(run.share.div(contest.unit), 2) });
  }
}

/**
 * The runs at rising shares. A share is left out only where it is proven to have the same winners
 * as the runs on both sides of it. No share is counted twice, so a failed proof costs nothing.
 */
function* runsUpTheLadder(contest: Contest, auction: Auction): Generator<Run, never> {
  const { first, increment } = ladderOf(contest);
  let low = { rung: 0n, run: auction.run(first) };
  let runs = 1;
  const above = (gap: bigint): typeof low => {
    if (++runs > MAX_RUNS) {
      const message = `The count gave up after trying ${MAX_RUNS} shares. Use a larger increment.`;
      throw new CountError('limit-exceeded', message, 'increment');
    }
    const rung = low.rung + gap;
    const share = first.add(increment.mul(rung));
    return { rung, run: auction.run(share, gap > 1n ? low.run : undefined) };
  };
  const isAlikeUpTo = ({ rung, run }: typeof low): boolean =>
    haveSameOrder(low.run, run) &&
    (marginsHoldBetween(low.run, run) ||
      (rung - low.rung > RUNS_PER_EXACT_STEP * BigInt(run.basket.funded.length) &&
        linesHoldBetween(contest, low.run, run)));

  yield low.run;
  for (let stride = 1n; ;) {
    const ahead = [above(stride)];
    stride = haveSameOrder(low.run, ahead[0].run) ? stride * 2n : (stride + 1n) / 2n;
    for (let high = ahead.pop(); high; high = ahead.pop()) {
      const gap = high.rung - low.rung;
      if (gap > 1n && !isAlikeUpTo(high)) ahead.push(high, above(gap / 2n));
      else yield (low = high).run;
    }
  }
}
