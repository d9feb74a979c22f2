import Fraction from 'fraction.js';
import { raisesByIncrement } from '../catalog';
import type { PreparedElection } from '../prepared-election';
import { EqualSharesRunner, type Run } from '../mes/equal-shares-run';
import { add1 } from '../mes/add1';
import { ExactBalances } from '../mes/exact-balances';
import type { Outcome, Purchase } from '../outcome';
import type { CountHooks } from '../result';

/** The Method of Equal Shares. `reference/mes.ts` is the same rule, short and slow. */
export function mes(prepared: PreparedElection, hooks: CountHooks): Outcome {
  const runner = new EqualSharesRunner(prepared);
  if (!raisesByIncrement(prepared.options.completion)) {
    return { purchases: withExactPrices(prepared, runner.run(prepared.share)) };
  }
  const { first, last, stoppedBy } = add1(prepared, runner, hooks);
  return {
    purchases: withExactPrices(prepared, last),
    share: last.share,
    raise: { from: first.share, fundedAtStart: first.fundedSet.funded, stoppedBy },
  };
}

function withExactPrices(
  prepared: PreparedElection,
  { share, fundedSet, exactSteps }: Run,
): Purchase[] {
  const exactBalances = new ExactBalances(prepared, share);
  return fundedSet.funded.map((project, step) => {
    const { depth, n, d } = exactBalances.replay(project).price;
    const tiedWith = exactSteps.get(step)?.tiedWith;
    return { project, price: new Fraction(n, d), depth: depth || undefined, tiedWith };
  });
}
