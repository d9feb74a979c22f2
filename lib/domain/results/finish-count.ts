import { SCHEDULE } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';

/** Moves a locked round on, if every budget has a result or is set aside. */
export async function finishCount(tx: Transaction, round: Round): Promise<boolean> {
  const where = { roundId: round.id, result: null, id: { notIn: round.setAsideBudgets } };
  if ((await tx.budget.count({ where })) > 0) return false;
  await tx.round.update({ where: { id: round.id }, data: { phase: 'counted' } });
  await logAction(tx, SCHEDULE, 'round.counted', round.id);
  return true;
}
