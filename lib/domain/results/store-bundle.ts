import type { CountResult } from '@/lib/core/counting/result';
import { asCounted } from '@/lib/core/election/fallback';
import { withReceived } from '@/lib/core/election/leftovers';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { readSealed } from '@/lib/domain/ballots/read-sealed';
import { amendmentsOf, toPublicAmendment } from '@/lib/domain/rounds/list-amendments';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { sha256 } from '@/lib/platform/env/secrets';
import { publicKey } from '@/lib/platform/env/signing-key';
import { runInWorker } from '@/lib/platform/jobs/run-in-worker';
import { readChain } from '@/lib/platform/log/read-log';
import type { BundleTask } from './bundle.worker';
import { leftoversOf } from './leftovers';

/** Part of publishing, so that no result is ever public without its bundle. */
export async function storeBundle(tx: Transaction, round: Round): Promise<void> {
  const zip = await runInWorker<BundleTask, Uint8Array<ArrayBuffer>>('bundle', () =>
    orderFor(tx, round),
  );
  await tx.$executeRaw`
    INSERT INTO "AuditBundle" ("roundId", sha256, "publicKey", size, zip)
    VALUES (${round.id}::uuid, ${sha256(zip).toString('hex')}, ${publicKey()}, ${zip.length}, ${zip})`;
}

export async function orderFor(tx: Transaction, round: Round): Promise<BundleTask> {
  const definition = (await loadElectionDefinition(round, tx))!;
  const { budgets, settings, fingerprint } = definition;
  const { transfers } = await leftoversOf(definition, tx);
  const results = [];
  const ballots = [];
  for (const frozen of budgets) {
    const stored = await tx.budgetResult.findUnique({ where: { budgetId: frozen.rowId } });
    const result = stored && (JSON.parse(stored.record) as CountResult);
    if (result) results.push({ id: frozen.id, ...result });
    const budget = withReceived(result ? asCounted(frozen, result.options) : frozen, transfers);
    ballots.push(await readSealed(budget, settings.separateTrackers));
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
