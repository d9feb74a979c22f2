import type { CountResult } from '@/lib/core/counting/result';
import { withReceived } from '@/lib/core/election/leftovers';
import { REPORT_FORMAT, type Report } from '@/lib/core/explain/report';
import type { ElectionBudget, ElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { readSealed } from '@/lib/domain/ballots/read-sealed';
import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';
import { runInWorker } from '@/lib/platform/jobs/run-in-worker';
import { leftoversOf } from './leftovers';
import type { ReportTask } from './report.worker';

export async function storeReport(
  tx: Transaction,
  budgetId: string,
  report: string,
): Promise<void> {
  const data = { budgetId, format: REPORT_FORMAT, report };
  await tx.resultReport.createMany({ data, skipDuplicates: true });
}

/** For counted budgets, in the same order. Ask `maySeeResults` first. */
export async function storedReports(
  definition: ElectionDefinition,
  budgets: readonly ElectionBudget[],
): Promise<Report[]> {
  const rows = await db().resultReport.findMany({
    where: { format: REPORT_FORMAT, budgetId: { in: budgets.map(({ rowId }) => rowId) } },
  });
  const reports = [];
  for (const budget of budgets) {
    const stored = rows.find(({ budgetId }) => budgetId === budget.rowId)?.report;
    reports.push(JSON.parse(stored ?? (await rebuildOnce(definition, budget))) as Report);
  }
  return reports;
}

const underWay = new Map<string, Promise<string>>();

/** After an upgrade, the first reader starts the work and the others wait for it. */
function rebuildOnce(definition: ElectionDefinition, budget: ElectionBudget): Promise<string> {
  const work =
    underWay.get(budget.rowId) ??
    rebuild(definition, budget).finally(() => underWay.delete(budget.rowId));
  underWay.set(budget.rowId, work);
  return work;
}

async function rebuild(definition: ElectionDefinition, budget: ElectionBudget): Promise<string> {
  const budgetId = budget.rowId;
  const { record } = await db().budgetResult.findUniqueOrThrow({ where: { budgetId } });
  const report = await runInWorker<ReportTask, string>('report', async () => ({
    ballots: await readSealed(withReceived(budget, (await leftoversOf(definition)).transfers)),
    result: JSON.parse(record) as CountResult,
  }));
  await storeReport(db(), budgetId, report);
  return report;
}
