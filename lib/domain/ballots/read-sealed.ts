import { withConnection } from '@/lib/platform/db/with-connection';
import type { ElectionBudget } from './election-definition';
import { CELL_SEPARATOR, type SealedBallots, type SealedPage } from './sealed-election';

/**
 * In tracker order, unless that would undo the separation of trackers; then in the order of their
 * content. A few long texts cost this thread almost nothing, where a row a ballot would stall it.
 * Pages keep each text within what a string can hold.
 */
export function readSealed(
  budget: ElectionBudget,
  separateTrackers = false,
  ballotsPerPage = 500_000,
): Promise<SealedBallots> {
  const columns = separateTrackers ? ['vote', 'points', 'tracker'] : ['tracker'];
  const order = `ORDER BY ${columns.map((column) => `${column} COLLATE "C"`)}`;
  return withConnection(async (client) => {
    await client.query(`BEGIN; SET LOCAL work_mem = '128MB'`);
    const pages: SealedPage[] = [];
    for (let size = ballotsPerPage; size === ballotsPerPage;) {
      const { rows } = await client.query<SealedPage & { size: number }>(
        `SELECT count(*)::int AS size, string_agg(tracker, $2 ${order}) AS trackers,
           string_agg(vote, $2 ${order}) AS votes, string_agg(coalesce(points, ''), $2 ${order}) AS points
         FROM (SELECT * FROM "SealedBallot" WHERE "budgetId" = $1 ${order} LIMIT $3 OFFSET $4) page`,
        [budget.rowId, CELL_SEPARATOR, ballotsPerPage, pages.length * ballotsPerPage],
      );
      ({ size } = rows[0]);
      if (size > 0) pages.push(rows[0]);
    }
    return { budget, separateTrackers, pages };
  });
}
