import {
  type BallotFigures,
  ballotFiguresIn,
  FIGURE_ACTIONS,
} from '@/lib/core/bundle/ballot-figures';
import { db } from '@/lib/platform/db/client';

/** Public at any time, and the same as `verify` later finds in the bundle. */
export async function ballotFiguresOf(roundId: string): Promise<BallotFigures> {
  const entries = await db().logEntry.findMany({
    where: { chain: roundId, action: { in: FIGURE_ACTIONS } },
  });
  return ballotFiguresIn(entries.map((entry) => ({ ...entry, at: entry.at.toISOString() })));
}
