import { once } from 'node:events';
import { loadBallotBox } from '@/lib/ballots/ballot-box';
import type { CountResult } from '@/lib/counting/result';
import type { Transaction } from '@/lib/db/transaction';
import { startWorker } from '@/lib/jobs/start-worker';
import { readChain } from '@/lib/log/read-log';
import type { Round } from '@/lib/models';
import { amendmentsOf } from '@/lib/rounds/amend-round';
import { sha256 } from '@/lib/secrets';
import type { BundleOrder } from './bundle.worker';
import { toPublicAmendment } from './manifest';
import { publicKey } from './signing-key';

/** Part of publishing, so that no result is ever public without its bundle. */
export async function storeBundle(tx: Transaction, round: Round): Promise<void> {
  const worker = startWorker('bundle', await orderFor(tx, round));
  const [zip] = (await once(worker, 'message')) as [Uint8Array<ArrayBuffer>];
  const facts = { sha256: sha256(zip).toString('hex'), publicKey: publicKey(), size: zip.length };
  await tx.auditBundle.createMany({ data: { roundId: round.id, ...facts, zip } });
}

export async function orderFor(tx: Transaction, round: Round): Promise<BundleOrder> {
  const { budgets, settings, fingerprint } = (await loadBallotBox(round, tx))!;
  const results = [];
  for (const { id, rowId: budgetId } of budgets) {
    const { record } = await tx.budgetResult.findUniqueOrThrow({ where: { budgetId } });
    results.push({ id, ...(JSON.parse(record) as CountResult) });
  }
  return {
    budgets,
    round: {
      fingerprint,
      settings,
      amendments: (await amendmentsOf(round.id, tx)).map(toPublicAmendment),
      closedAt: round.closedAt!.toISOString(),
      publishedAt: round.publishedAt!.toISOString(),
      results,
      log: await readChain(round.id, tx),
    },
  };
}
