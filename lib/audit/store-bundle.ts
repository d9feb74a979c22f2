import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { readSealed } from '@/lib/ballots/read-sealed';
import type { CountResult } from '@/lib/counting/result';
import type { Transaction } from '@/lib/db/transaction';
import { askWorker } from '@/lib/jobs/ask-worker';
import { readChain } from '@/lib/log/read-log';
import type { Round } from '@/lib/models';
import { amendmentsOf } from '@/lib/rounds/list-amendments';
import { sha256 } from '@/lib/secrets';
import type { BundleOrder } from './bundle.worker';
import { toPublicAmendment } from './manifest';
import { publicKey } from './signing-key';

/** Part of publishing, so that no result is ever public without its bundle. */
export async function storeBundle(tx: Transaction, round: Round): Promise<void> {
  const zip = await askWorker<BundleOrder, Uint8Array<ArrayBuffer>>('bundle', () =>
    orderFor(tx, round),
  );
  await tx.$executeRaw`
    INSERT INTO "AuditBundle" ("roundId", sha256, "publicKey", size, zip)
    VALUES (${round.id}::uuid, ${sha256(zip).toString('hex')}, ${publicKey()}, ${zip.length}, ${zip})`;
}

export async function orderFor(tx: Transaction, round: Round): Promise<BundleOrder> {
  const { budgets, settings, fingerprint } = (await loadBallotBox(round, tx))!;
  const results = [];
  const ballots = [];
  for (const budget of budgets) {
    const { id, rowId: budgetId } = budget;
    ballots.push(await readSealed(budget, settings.separateTrackers));
    const { record } = await tx.budgetResult.findUniqueOrThrow({ where: { budgetId } });
    results.push({ id, ...(JSON.parse(record) as CountResult) });
  }
  return {
    budgets: ballots,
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
