import type { Transaction } from '@/lib/platform/db/transaction';
import { withConnection } from '@/lib/platform/db/with-connection';
import type { ElectionBudget } from './election-definition';
import { CELL_SEPARATOR, type SealedBallots, type SealedPage } from './sealed-election';

type Row = SealedPage & { size: number };
type Query = (sql: string, values: unknown[]) => Promise<Row[]>;

const MORE_MEMORY = `SET LOCAL work_mem = '128MB'`;

/**
 * In tracker order, unless that would undo the separation of trackers; then in the order of their
 * content. A few long texts cost this thread almost nothing, where a row a ballot would stall it.
 * Pages keep each text within what a string can hold. The close reads them in its own `tx`.
 */
export async function readSealed(
  budget: ElectionBudget,
  separateTrackers = false,
  { ballotsPerPage = 500_000, tx }: { ballotsPerPage?: number; tx?: Transaction } = {},
): Promise<SealedBallots> {
  const columns = separateTrackers ? ['vote', 'points', 'tracker'] : ['tracker'];
  const order = `ORDER BY ${columns.map((column) => `${column} COLLATE "C"`)}`;
  async function read(query: Query): Promise<SealedBallots> {
    const pages: SealedPage[] = [];
    for (let size = ballotsPerPage; size === ballotsPerPage;) {
      const [page] = await query(
        `SELECT count(*)::int AS size, string_agg(tracker, $2::text ${order}) AS trackers,
           string_agg(vote, $2 ${order}) AS votes, string_agg(coalesce(points, ''), $2 ${order}) AS points
         FROM (SELECT * FROM "SealedBallot" WHERE "budgetId" = $1::uuid ${order} LIMIT $3 OFFSET $4) page`,
        [budget.rowId, CELL_SEPARATOR, ballotsPerPage, pages.length * ballotsPerPage],
      );
      ({ size } = page);
      if (size > 0) pages.push(page);
    }
    return { budget, separateTrackers, pages };
  }
  if (tx) {
    await tx.$executeRawUnsafe(MORE_MEMORY);
    return read((sql, values) => tx.$queryRawUnsafe<Row[]>(sql, ...values));
  }
  return withConnection(async (client) => {
    await client.query(`BEGIN; ${MORE_MEMORY}`);
    return read(async (sql, values) => (await client.query<Row>(sql, values)).rows);
  });
}
