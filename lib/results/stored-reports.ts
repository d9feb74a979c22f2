import type { BoxBudget } from '@/lib/ballots/ballot-box';
import { readSealed } from '@/lib/ballots/read-sealed';
import type { CountResult } from '@/lib/counting/result';
import { db } from '@/lib/db/client';
import type { Transaction } from '@/lib/db/transaction';
import { REPORT_FORMAT, type Report } from '@/lib/explain/report';
import { askWorker } from '@/lib/jobs/ask-worker';
import type { ReportOrder } from './report.worker';

export async function storeReport(
  tx: Transaction,
  budgetId: string,
  report: string,
): Promise<void> {
  const data = { budgetId, format: REPORT_FORMAT, report };
  await tx.resultReport.createMany({ data, skipDuplicates: true });
}

/** For counted budgets, in the same order. Ask `maySeeResults` first. */
export async function storedReports(budgets: readonly BoxBudget[]): Promise<Report[]> {
  const rows = await db().resultReport.findMany({
    where: { format: REPORT_FORMAT, budgetId: { in: budgets.map(({ rowId }) => rowId) } },
  });
  const reports = [];
  for (const budget of budgets) {
    const stored = rows.find(({ budgetId }) => budgetId === budget.rowId)?.report;
    reports.push(JSON.parse(stored ?? (await rebuildOnce(budget))) as Report);
  }
  return reports;
}

const underWay = new Map<string, Promise<string>>();

/** After an upgrade, the first reader starts the work and the others wait for it. */
function rebuildOnce(budget: BoxBudget): Promise<string> {
  const work =
    underWay.get(budget.rowId) ?? rebuild(budget).finally(() => underWay.delete(budget.rowId));
  underWay.set(budget.rowId, work);
  return work;
}

async function rebuild(budget: BoxBudget): Promise<string> {
  const budgetId = budget.rowId;
  const { record } = await db().budgetResult.findUniqueOrThrow({ where: { budgetId } });
  const report = await askWorker<ReportOrder, string>('report', async () => ({
    ballots: await readSealed(budget),
    result: JSON.parse(record) as CountResult,
  }));
  await storeReport(db(), budgetId, report);
  return report;
}
