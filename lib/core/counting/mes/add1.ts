import type { PreparedElection } from '../prepared-election';
import { toFixedDown } from '../exact';
import { alwaysOverspendsFrom, stopConditionsOf } from '../add1-shares';
import type { CountHooks, ShareRaise } from '../result';
import type { EqualSharesRunner, Run } from './equal-shares-run';
import { runsAtRisingShares } from './rising-shares';

export interface Add1Outcome {
  readonly first: Run;
  readonly last: Run;
  readonly stoppedBy: ShareRaise['stoppedBy'];
}

/** The `add1` completion. */
export function add1(
  prepared: PreparedElection,
  runner: EqualSharesRunner,
  { onProgress }: CountHooks,
): Add1Outcome {
  const { stop } = prepared.options;
  const runs = runsAtRisingShares(prepared, runner);
  const first = runs.next().value;
  let last = first;
  let done = 0;
  for (let run = first; ; run = runs.next().value) {
    const { overspends, allFunded, exhaustive } = stopConditionsOf(prepared, run.fundedSet);
    if (!overspends) {
      last = run;
      if (allFunded) return { first, last, stoppedBy: 'all-funded' };
      if (exhaustive && stop === 'exhaustive') return { first, last, stoppedBy: 'exhaustive' };
      const toSpend = Number(prepared.budget - first.fundedSet.spent);
      done = Math.max(done, Number(run.fundedSet.spent - first.fundedSet.spent) / toSpend || 0);
    } else if (stop !== 'highest') return { first, last, stoppedBy: 'overspend' };
    else if (alwaysOverspendsFrom(prepared, run.share))
      return { first, last, stoppedBy: 'highest' };
    onProgress?.({ done, share: toFixedDown(run.share.div(prepared.unit), 2) });
  }
}
