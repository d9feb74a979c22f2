import { FundedSet } from '../funded-set';
import { raisesByIncrement } from '../catalog';
import type { PreparedElection } from '../prepared-election';
import { CountError } from '../errors';
import { toFixedDown } from '../exact';
import { alwaysOverspendsFrom, add1SharesOf, stopConditionsOf } from '../add1-shares';
import { projectsOf, type Outcome } from '../outcome';
import type { CountHooks, ShareRaise } from '../result';
import { equalSharesAt } from './equal-shares';

const MAX_SHARES = 200_000;

/** Equal shares with `add1` as it is defined: counts afresh at every share, and skips none. */
export function mesByReference(prepared: PreparedElection, { onProgress }: CountHooks): Outcome {
  const { completion, stop } = prepared.options;
  if (!raisesByIncrement(completion)) return { purchases: equalSharesAt(prepared, prepared.share) };

  const { first, increment } = add1SharesOf(prepared);
  let kept = { share: first, purchases: equalSharesAt(prepared, first) };
  const fundedAtStart = projectsOf(kept.purchases);
  const stopped = (stoppedBy: ShareRaise['stoppedBy']): Outcome => ({
    ...kept,
    raise: { from: first, fundedAtStart, stoppedBy },
  });

  let { share, purchases } = kept;
  let done = 0;
  for (let tried = 1; tried <= MAX_SHARES; tried++) {
    const fundedSet = new FundedSet(prepared, projectsOf(purchases));
    const { overspends, allFunded, exhaustive } = stopConditionsOf(prepared, fundedSet);
    if (!overspends) {
      kept = { share, purchases };
      if (allFunded) return stopped('all-funded');
      if (exhaustive && stop === 'exhaustive') return stopped('exhaustive');
      done = Math.max(done, Number(fundedSet.spent) / Number(prepared.budget) || 0);
    } else if (stop !== 'highest') return stopped('overspend');
    else if (alwaysOverspendsFrom(prepared, share)) return stopped('highest');

    share = share.add(increment);
    onProgress?.({ done, share: toFixedDown(share.div(prepared.unit), 2) });
    purchases = equalSharesAt(prepared, share);
  }
  throw new CountError(
    'limit-exceeded',
    `The reference count tries every share in turn, and gives up after ${MAX_SHARES} of them.`,
    'increment',
  );
}
