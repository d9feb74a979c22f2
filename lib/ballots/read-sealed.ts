import { withConnection } from '@/lib/db/with-connection';
import type { BoxBudget } from './ballot-box';
import { CELL_SEPARATOR, type SealedBallots } from './sealed-election';

/**
 * In tracker order, unless that would undo the separation of trackers; then in the order of their
 * content. A few long texts cost this thread almost nothing, where a row a ballot would stall it.
 */
export function readSealed(
  budget: BoxBudget,
  separateTrackers = false,
  ballotsPerPage = 100_000,
): Promise<SealedBallots> {
  const order = separateTrackers ? 'vote COLLATE "C", points COLLATE "C"' : 'tracker COLLATE "C"';
  return withConnection(async (client) => {
    await client.query(`BEGIN; SET LOCAL work_mem = '64MB'`);
    const { rows } = await client.query<{ cells: string }>(
      `SELECT string_agg(cells, $2 ORDER BY place) AS cells
       FROM (
         SELECT concat_ws($2, tracker, vote, coalesce(points, '')) AS cells,
           row_number() OVER (ORDER BY ${order}) - 1 AS place
         FROM "SealedBallot" WHERE "budgetId" = $1
       ) ballot
       GROUP BY place / $3 ORDER BY place / $3`,
      [budget.rowId, CELL_SEPARATOR, ballotsPerPage],
    );
    return { budget, separateTrackers, pages: rows.map(({ cells }) => cells) };
  });
}
