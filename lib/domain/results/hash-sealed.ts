import type { ElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { readSealed } from '@/lib/domain/ballots/read-sealed';
import type { SealedBallots } from '@/lib/domain/ballots/sealed-election';
import type { Transaction } from '@/lib/platform/db/transaction';
import { runInWorker } from '@/lib/platform/jobs/run-in-worker';
import type { Digests } from './digests';

/** The hashes of each budget's sealed ballots, as this transaction sees them. */
export function hashSealed(
  tx: Transaction,
  { budgets, settings }: Pick<ElectionDefinition, 'budgets' | 'settings'>,
): Promise<Digests[]> {
  return runInWorker<SealedBallots[], Digests[]>('digests', async () => {
    const sealed = [];
    for (const budget of budgets) {
      sealed.push(await readSealed(budget, settings.separateTrackers, { tx }));
    }
    return sealed;
  });
}
