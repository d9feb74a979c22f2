import type { Contest } from '../contest';
import { toFixedDown } from '../exact';
import { alwaysOverspendsFrom, standingOf } from '../ladder';
import type { CountHooks, ShareRaise } from '../result';
import type { Auction, Run } from './auction';
import { runsUpTheLadder } from './rungs';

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
    else if (alwaysOverspendsFrom(contest, run.share)) return { first, last, stoppedBy: 'highest' };
    onProgress?.({ done, share: toFixedDown(run.share.div(contest.unit), 2) });
  }
}
