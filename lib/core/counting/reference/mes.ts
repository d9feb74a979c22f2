import { Basket } from '../basket';
import { raisesByIncrement } from '../catalog';
import type { Contest } from '../contest';
import { CountError } from '../errors';
import { toFixedDown } from '../exact';
import { alwaysOverspendsFrom, ladderOf, standingOf } from '../ladder';
import { projectsOf, type Outcome } from '../outcome';
import type { CountHooks, ShareRaise } from '../result';
import { equalSharesAt } from './equal-shares';

const MAX_SHARES = 200_000;

/** Equal shares with `add1` as it is defined: counts afresh at every share, and skips none. */
export function mesByReference(contest: Contest, { onProgress }: CountHooks): Outcome {
  const { completion, stop } = contest.options;
  if (!raisesByIncrement(completion)) return { purchases: equalSharesAt(contest, contest.share) };

  const { first, increment } = ladderOf(contest);
  let kept = { share: first, purchases: equalSharesAt(contest, first) };
  const fundedAtStart = projectsOf(kept.purchases);
  const stopped = (stoppedBy: ShareRaise['stoppedBy']): Outcome => ({
    ...kept,
    raise: { from: first, fundedAtStart, stoppedBy },
  });

  let { share, purchases } = kept;
  let done = 0;
  for (let tried = 1; tried <= MAX_SHARES; tried++) {
    const basket = new Basket(contest, projectsOf(purchases));
    const { overspends, allFunded, exhaustive } = standingOf(contest, basket);
    if (!overspends) {
      kept = { share, purchases };
      if (allFunded) return stopped('all-funded');
      if (exhaustive && stop === 'exhaustive') return stopped('exhaustive');
      done = Math.max(done, Number(basket.spent) / Number(contest.budget) || 0);
    } else if (stop !== 'highest') return stopped('overspend');
    else if (alwaysOverspendsFrom(contest, share)) return stopped('highest');

    share = share.add(increment);
    onProgress?.({ done, share: toFixedDown(share.div(contest.unit), 2) });
    purchases = equalSharesAt(contest, share);
  }
  throw new CountError(
    'limit-exceeded',
    `The reference count tries every share in turn, and gives up after ${MAX_SHARES} of them.`,
    'increment',
  );
}
