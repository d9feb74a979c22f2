import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { sha256Hex } from '@/lib/core/basics/hash';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Amount } from '@/lib/core/counting/election';
import { receivedBy, withReceived } from '@/lib/core/election/leftovers';
import {
  loadElectionDefinition,
  type ElectionDefinition,
  type ElectionBudget,
} from '@/lib/domain/ballots/election-definition';
import { readSealed } from '@/lib/domain/ballots/read-sealed';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { hasReached } from '@/lib/domain/rounds/phases';
import { SCHEDULE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { transaction } from '@/lib/platform/db/transaction';
import { withLock } from '@/lib/platform/db/with-lock';
import { logAction } from '@/lib/platform/log/log-action';
import { countInWorker } from './count-in-worker';
import type { Counted } from './count.worker';
import { finishCount } from './finish-count';
import { leftoversOf } from './leftovers';
import { storeReport } from './stored-reports';
import { RESULT_FORMAT } from './stored-results';

/**
 * Counts every budget of a closed round that has no result yet. Any number of processes may call
 * it at once: they take turns, and the turn of one that dies passes to the next.
 */
export function countRound(roundId: string, signal?: AbortSignal): Promise<Result> {
  return withLock(`count:${roundId}`, async () => {
    const round = await db().round.findUniqueOrThrow({ where: { id: roundId } });
    const definition = await loadElectionDefinition(round);
    if (!definition || !hasReached(round, 'counting')) return refuse('wrong-phase');

    const { order, receivers } = await leftoversOf(definition);
    const outcomes = [];
    const keptWaiting = new Set<string | undefined>();
    for (const budget of order.filter(({ rowId }) => !round.setAsideBudgets.includes(rowId))) {
      // A receiver cannot be counted without its givers' results.
      if (keptWaiting.has(budget.id)) {
        const where = { budgetId: budget.rowId, status: 'queued' } as const;
        await db().countRun.updateMany({ where, data: { status: 'cancelled' } });
      }
      const outcome = keptWaiting.has(budget.id)
        ? refuse('count-cancelled')
        : await countBudget(
            definition,
            budget,
            [...receivers.values()].includes(budget.id),
            signal,
          );
      if (!outcome.ok) keptWaiting.add(receivers.get(budget.id));
      outcomes.push(outcome);
    }
    return outcomes.find((outcome) => !outcome.ok) ?? ok();
  });
}

async function countBudget(
  definition: ElectionDefinition,
  budget: ElectionBudget,
  receives: boolean,
  signal?: AbortSignal,
): Promise<Result> {
  const budgetId = budget.rowId;
  const keepGoing = async (progress: number): Promise<boolean> => {
    signal?.throwIfAborted();
    const run = await db().countRun.updateMany({
      where: { budgetId, status: { in: ['queued', 'running'] } },
      data: { status: 'running', progress },
    });
    return run.count === 1;
  };

  const transfers = receives ? (await leftoversOf(definition)).transfers : [];
  const ballots = () =>
    readSealed(withReceived(budget, transfers), definition.settings.separateTrackers);
  const answer = (await keepGoing(0)) && (await countInWorker(ballots, keepGoing));
  if (answer && 'result' in answer) {
    return storeResult(definition.roundId, budget, answer, receivedBy(budget.id, transfers));
  }
  if (answer) {
    await db().countRun.update({
      where: { budgetId },
      data: { status: 'failed', failure: answer.refusal },
    });
  }
  const { status, failure } = await db().countRun.findUniqueOrThrow({ where: { budgetId } });
  if (status === 'done') return ok();
  return failure
    ? refuse('count-failed', { budget: budget.name, reason: failure })
    : refuse('count-cancelled');
}

function storeResult(
  roundId: string,
  budget: ElectionBudget,
  { result, report, digests }: Counted,
  received?: Amount,
): Promise<Result> {
  const budgetId = budget.rowId;
  return transaction(async (tx) => {
    const round = (await lockRound(tx, roundId))!;
    // A database crash frees the count's lock, so another process may have counted meanwhile.
    if (await tx.budgetResult.count({ where: { budgetId } })) return ok();
    const record = canonicalJson(result);
    await tx.budgetResult.create({ data: { budgetId, format: RESULT_FORMAT, record } });
    if (report) await storeReport(tx, budgetId, report);
    await logAction(tx, SCHEDULE, 'budget.counted', roundId, {
      ...digests,
      received,
      resultSha256: sha256Hex(record),
    });
    await tx.countRun.update({ where: { budgetId }, data: { status: 'done', progress: 1 } });
    await finishCount(tx, round);
    return ok();
  });
}
