import Fraction from 'fraction.js';
import { raisesByIncrement } from '../catalog';
import type { Contest } from '../contest';
import { Auction, type Run } from '../mes/auction';
import { climb } from '../mes/climb';
import { Ledger } from '../mes/ledger';
import type { Outcome, Purchase } from '../outcome';
import type { CountHooks } from '../result';

/** The Method of Equal Shares. `reference/mes.ts` is the same rule, short and slow. */
export function mes(contest: Contest, hooks: CountHooks): Outcome {
  const auction = new Auction(contest);
  if (!raisesByIncrement(contest.options.completion)) {
    return { purchases: withExactPrices(contest, auction.run(contest.share)) };
  }
  const { first, last, stoppedBy } = climb(contest, auction, hooks);
  return {
    purchases: withExactPrices(contest, last),
    share: last.share,
    raise: { from: first.share, fundedAtStart: first.basket.funded, stoppedBy },
  };
}

function withExactPrices(contest: Contest, { share, basket, closeCalls }: Run): Purchase[] {
  const ledger = new Ledger(contest, share);
  return basket.funded.map((project, step) => {
    const { depth, n, d } = ledger.replay(project).price;
    const tiedWith = closeCalls.get(step)?.tiedWith;
    return { project, price: new Fraction(n, d), depth: depth || undefined, tiedWith };
  });
}
